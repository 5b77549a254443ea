package org.helmfree;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.ByValue;

/**
 * The results for which the tolerance must hold. With no points it holds throughout the domain; naming the points that
 * matter is often much faster. Immutable.
 */
public final class Outputs {
    /** The values of u throughout the domain. */
    public static final Outputs FIELD = new Outputs(Optional.empty(), true, false, List.of(), false);

    private final Optional<Points> points;
    private final boolean everywhere;
    private final boolean gradient;
    private final List<String> fluxes;
    private final boolean integral;

    private Outputs(
            Optional<Points> points, boolean everywhere, boolean gradient, List<String> fluxes, boolean integral) {
        this.points = points;
        this.everywhere = everywhere;
        this.gradient = gradient;
        this.fluxes = fluxes;
        this.integral = integral;
    }

    /** The values of u at these points alone. */
    public static Outputs at(Points points) {
        return new Outputs(Optional.of(points), false, false, List.of(), false);
    }

    /** With these points in place of its own, and in place of the field if that is all that it asks for. */
    Outputs withPoints(Points others) {
        return new Outputs(Optional.of(others), everywhere && !equals(FIELD), gradient, fluxes, integral);
    }

    /** Also the values throughout the domain, as for a picture. */
    public Outputs withField() {
        return new Outputs(points, true, gradient, fluxes, integral);
    }

    /** Also the gradient at the points. */
    public Outputs withGradient() {
        return new Outputs(points, everywhere, true, fluxes, integral);
    }

    /** Also the integral of ∂u/∂n over each of these parts. */
    public Outputs withFluxes(List<String> parts) {
        return new Outputs(points, everywhere, gradient, List.copyOf(parts), integral);
    }

    /** Also the integral of u over the domain. */
    public Outputs withIntegral() {
        return new Outputs(points, everywhere, gradient, fluxes, true);
    }

    /** The points, if any are named. */
    public Optional<Points> points() {
        return points;
    }

    /**
     * Whether values are wanted throughout the domain: at every point that is not within a thousandth of the domain's
     * size of a corner, an edge or a jump in the data.
     */
    public boolean everywhere() {
        return everywhere;
    }

    /** Whether gradients are wanted. */
    public boolean gradient() {
        return gradient;
    }

    /** The parts whose fluxes are wanted. */
    public List<String> fluxes() {
        return fluxes;
    }

    /** Whether the integral is wanted. */
    public boolean integral() {
        return integral;
    }

    boolean isSame(Outputs other) {
        return everywhere == other.everywhere
                && gradient == other.gradient
                && integral == other.integral
                && fluxes.equals(other.fluxes)
                && ByValue.same(points.orElse(null), other.points.orElse(null));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        if (everywhere) {
            text.add("u everywhere");
        }
        if (points.isPresent()) {
            text.add("u at " + points.get());
        }
        if (gradient) {
            text.add("the gradient");
        }
        for (String part : fluxes) {
            text.add("the flux through " + part);
        }
        return (integral ? text.add("the integral") : text).toString();
    }
}
