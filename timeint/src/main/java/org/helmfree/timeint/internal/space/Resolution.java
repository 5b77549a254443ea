package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Domain;

/**
 * What a modal space is built to represent.
 *
 * @param wavenumber the highest wavenumber of the fields
 * @param accuracy the relative error with which it represents them
 */
public record Resolution(double wavenumber, double accuracy) {
    // These constants are empirical. They trade the number of plane waves against the accuracy that they reach.

    /** Rounding leaves nothing to gain below this. */
    private static final double FINEST = 1e-12;

    /** A space that is any rougher costs no less. */
    private static final double ROUGHEST = 1e-3;

    /**
     * Plane waves fit a field to an accuracy ε once (their spare bandwidth) × (their box's spare length) is this many
     * times ln(1/ε). A smooth window would need 2.
     */
    private static final double SPARE = 0.8;

    /** A symmetric field uses every other degree, so two spaces that are any closer may share their error. */
    private static final double MORE_DEGREES = 2.5;

    /** Keeps the accuracy in its useful range. */
    public Resolution {
        accuracy = Math.max(FINEST, Math.min(ROUGHEST, accuracy));
    }

    /** The highest wavenumber of the plane waves: the one that needs the fewest of them on a domain this wide. */
    double band(double width) {
        return wavenumber + Math.sqrt(spare() * wavenumber / width);
    }

    /** By how much their period exceeds the domain. */
    double gap(double width) {
        return spare() / (band(width) - wavenumber);
    }

    private double spare() {
        return -SPARE * Math.log(accuracy);
    }

    /** The next in a sequence, each with about one and a half times the functions of the last. */
    Resolution finer(Domain domain, double finerAccuracy) {
        double least = degree(domain) + MORE_DEGREES;
        Resolution next = new Resolution(wavenumber * growth(domain.dimension()), finerAccuracy);
        while (next.degree(domain) < least) {
            next = new Resolution(1.02 * next.wavenumber, finerAccuracy);
        }
        return next;
    }

    /** The degree of the polynomials that are as many as the waves. */
    private double degree(Domain domain) {
        double count = FourierBasis.count(domain, this);
        return domain.dimension() == 2 ? Math.sqrt(2 * count) : Math.cbrt(6 * count);
    }

    /** One with fewer functions: less accurate if it can be, or else for longer waves. */
    Resolution coarser(int dimension) {
        return accuracy < ROUGHEST
                ? new Resolution(wavenumber, 3 * accuracy)
                : new Resolution(wavenumber / growth(dimension), accuracy);
    }

    private static double growth(int dimension) {
        return dimension == 2 ? 1.3 : 1.2;
    }
}
