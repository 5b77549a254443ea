package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.Outputs;
import org.helmfree.ProblemException;
import org.helmfree.internal.derived.Estimated;
import org.helmfree.internal.derived.FieldRange;

/**
 * How far a gradient, a flux or an integral is from its tolerance. Each is judged on its own scale, so an offset of u
 * does not loosen it.
 *
 * @param result its name, for advice
 * @param factor by which its error must fall
 * @param vanishes whether it cannot be told from zero, so that it has no scale of its own to miss
 */
record Shortfall(String result, double factor, boolean vanishes) {
    /** Derived results may be this many times less accurate than values, or the second at loose tolerances. */
    private static final double SLACK = 100;

    private static final double LOOSE_SLACK = 10;
    private static final double LOOSE = 1e-4;

    /** A fit counts a gradient's error times a twentieth of the domain's size as an error of u: 100 over 20. */
    private static final double GRADIENT_SLACK = 5;

    /**
     * A result that seems to vanish is sought until the error of u is this share of the tolerance, beside its variation,
     * and one that is tiny but does not vanish, until it is this share of that...
     */
    private static final double BELOW_VARIATION = 1e-2;

    /** ...or, if it hardly varies, beside its size, but not below rounding. */
    private static final double BELOW_SIZE = 1e-6;

    private static final double ROUNDING = 1e-13;

    /** A result cannot be told from zero within this many estimates, which is what they promise. */
    private static final double DOUBT = 10;

    /** The relative error allowed in a derived result. */
    static double allowed(double tolerance) {
        return tolerance * (tolerance < LOOSE ? SLACK : LOOSE_SLACK);
    }

    /** The results that miss their tolerance, the worst first. */
    static List<Shortfall> of(Outputs outputs, Totals totals, double tolerance) {
        List<Shortfall> found = new ArrayList<>();
        for (String part : outputs.fluxes()) {
            finiteFlux(totals, part)
                    .ifPresent(flux -> found.add(of("the flux through " + part, flux, totals, tolerance)));
        }
        if (outputs.integral()) {
            found.add(of("the integral", totals.integrals(), totals, tolerance));
        }
        if (outputs.gradient() && totals.approximation().eigenvalues().isEmpty()) {
            double error = totals.approximation().error();
            FieldRange extent = totals.extent();
            double allowed = Math.max(GRADIENT_SLACK * tolerance * extent.variation(), least(extent, tolerance));
            // Without an offset, the tolerance of u covers the gradient already.
            boolean offset = GRADIENT_SLACK * extent.variation() < extent.largest();
            found.add(new Shortfall("the gradient", offset ? error / allowed : 0, extent.variation() <= DOUBT * error));
        }
        found.removeIf(shortfall -> !(shortfall.factor > 1));
        found.sort(Comparator.comparingDouble(Shortfall::factor).reversed());
        return found;
    }

    /** An infinite flux is refused when it is read, and the rest of the solution stands. */
    private static Optional<Estimated> finiteFlux(Totals totals, String part) {
        try {
            return Optional.of(totals.fluxes(part));
        } catch (ProblemException infinite) {
            return Optional.empty();
        }
    }

    private static Shortfall of(String result, Estimated total, Totals totals, double tolerance) {
        double error = total.errors().maxAbs();
        boolean vanishes = total.values().maxAbs() <= DOUBT * error;
        double least = least(totals.extent(), tolerance * (vanishes ? 1 : BELOW_VARIATION));
        double allowed = Math.max(allowed(tolerance) * total.scale(), total.sensitivity() * least);
        return new Shortfall(
                result, error / Math.max(allowed, Double.MIN_NORMAL), vanishes && isSettled(totals, tolerance));
    }

    /** Whether u is known well enough, beside its variation, for a result that seems to vanish to be believed. */
    private static boolean isSettled(Totals totals, double tolerance) {
        double error = totals.approximation().error();
        double variation = totals.extent().variation();
        return error <= allowed(tolerance) * variation || variation <= DOUBT * error;
    }

    /** The smallest error of u worth reaching for the sake of a result that is next to nothing. */
    private static double least(FieldRange extent, double tolerance) {
        double scale = Math.max(BELOW_VARIATION * extent.variation(), BELOW_SIZE * extent.largest());
        return Math.max(tolerance * scale, ROUNDING * extent.largest());
    }
}
