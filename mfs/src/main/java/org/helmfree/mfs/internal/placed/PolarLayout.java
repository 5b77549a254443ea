package org.helmfree.mfs.internal.placed;

import java.util.Map;
import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.spi.Formula;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** Sources on a polar curve. */
public final class PolarLayout extends BuiltInProvider implements SourceLayout {
    private static final Parameter<Formula> RADIUS =
            Parameter.formula("radius", "the distance from the centre, in theta", "theta");

    @Override
    public Map<String, Object> example() {
        return Map.of("radius", (Formula) angle -> 5 - Math.cos(6 * angle[0]));
    }

    public PolarLayout() {
        super(
                "polar",
                NAMED_ONLY,
                "at evenly spaced angles on a polar curve, from angle 0",
                COUNT,
                RADIUS,
                CircleLayout.CENTER);
    }

    @Override
    public Optional<Points> sources(Domain domain, Settings settings, int count) {
        return Optional.of(
                CircleLayout.around(CircleLayout.centre(domain, settings, true), settings.get(RADIUS), count));
    }
}
