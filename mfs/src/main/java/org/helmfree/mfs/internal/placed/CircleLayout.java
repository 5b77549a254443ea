package org.helmfree.mfs.internal.placed;

import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.spi.Formula;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** Sources on a circle. */
public final class CircleLayout extends BuiltInProvider implements SourceLayout {
    static final Parameter<Double> RADIUS = Parameter.number("radius", "the radius; by default, the domain's diagonal")
            .positive()
            .optional();
    static final Parameter<double[]> CENTER = Parameter.vector(
                    "center", "the centre; by default the origin or, with no radius either, the domain's middle")
            .optional();

    static double[] centre(Domain domain, Settings settings, boolean sized) {
        double[] centre = settings.find(CENTER).orElse(sized ? new double[domain.dimension()] : domain.centre());
        if (centre.length != domain.dimension()) {
            throw settings.refuse(CENTER, "center has " + centre.length + " coordinates", "give " + domain.dimension());
        }
        return centre;
    }

    static Points around(double[] centre, Formula radius, int count) {
        double[][] axes = new double[2][count];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            double distance = radius.at(angle > Math.PI ? angle - 2 * Math.PI : angle);
            axes[0][i] = centre[0] + distance * Math.cos(angle);
            axes[1][i] = centre[1] + distance * Math.sin(angle);
        }
        return Points.ofAxes(axes);
    }

    public CircleLayout() {
        super("circle", NAMED_ONLY, "evenly spaced on a circle, from angle 0", COUNT, RADIUS, CENTER);
    }

    @Override
    public Optional<Points> sources(Domain domain, Settings settings, int count) {
        Optional<Double> given = settings.find(RADIUS);
        double radius = given.orElse(domain.size());
        return Optional.of(around(centre(domain, settings, given.isPresent()), angle -> radius, count));
    }
}
