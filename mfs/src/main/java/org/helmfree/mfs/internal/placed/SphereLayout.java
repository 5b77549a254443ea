package org.helmfree.mfs.internal.placed;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.spi.Settings;

/** Sources on a sphere, along Fibonacci's spiral. */
public final class SphereLayout extends BuiltInProvider implements SourceLayout {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    public SphereLayout() {
        super("sphere", NAMED_ONLY, "evenly spread on a sphere", COUNT, CircleLayout.RADIUS, CircleLayout.CENTER);
    }

    @Override
    public Optional<Points> sources(Domain domain, Settings settings, int count) {
        Optional<Double> given = settings.find(CircleLayout.RADIUS);
        double radius = given.orElse(domain.size());
        double[] centre = Arrays.copyOf(CircleLayout.centre(domain, settings, given.isPresent()), 3);
        double[][] axes = new double[3][count];
        for (int i = 0; i < count; i++) {
            double height = 1 - (2 * i + 1.0) / count;
            double ring = radius * Math.sqrt(1 - height * height);
            axes[0][i] = centre[0] + ring * Math.cos(i * GOLDEN_ANGLE);
            axes[1][i] = centre[1] + ring * Math.sin(i * GOLDEN_ANGLE);
            axes[2][i] = centre[2] + radius * height;
        }
        return Optional.of(Points.ofAxes(axes));
    }
}
