package org.helmfree.mfs.internal.outline;

import org.helmfree.linalg.Complex;
import org.helmfree.mfs.LayoutRequest;

/**
 * How a row of sources ripples on a straight wall. Sources h apart and d away leave a ripple of wavenumber ξ = 2π/h
 * and relative size exp(−d·(Re √(ξ² + λ²) − Re λ)). For small λ that makes d a few times h; for large λ it lets
 * the number of sources grow only like √λ.
 */
final class Aliasing {
    // These constants are empirical: they trade the number of sources against the number of rounds.

    /** Sources are stood off for a ripple of exp(−this). An uneven row reaches little over half of those digits. */
    private static final double LOG_ACCURACY = 45;

    /** Curved walls scatter waves into wavenumbers this many times their own. */
    private static final double WAVE_MARGIN = 1.2;

    /** Waves take (2 + logAccuracy/this)·WAVE_MARGIN sources to a wavelength, or more. */
    private static final double WAVE_LOG_ACCURACY = 25;

    private final double decay;
    private final double oscillation;

    /** The highest wavenumber along the wall that waves carry far, by which the ripple's own is lowered. */
    private final double carried;

    Aliasing(LayoutRequest request) {
        decay = request.decay();
        oscillation = request.oscillation();
        double loss = decay * request.task().domain().size() / LOG_ACCURACY;
        carried = WAVE_MARGIN * oscillation / (1 + loss * loss);
    }

    /** The offset for sources this far apart, if no other wall is in the way. */
    double offset(double spacing) {
        double ripple = 2 * Math.PI / spacing;
        Complex lambdaSquared = new Complex(decay * decay - oscillation * oscillation, 2 * decay * oscillation);
        double damping = lambdaSquared.plus(Complex.of(ripple * ripple)).sqrt().re() - decay;
        return LOG_ACCURACY / Math.max(damping, decay > 0 ? 1e-9 * ripple : ripple / 2);
    }

    /** The spacing at which sources with this offset leave a ripple of exp(−logAccuracy). */
    double spacing(double offset, double logAccuracy) {
        double re = decay + logAccuracy / offset;
        double im = decay * oscillation / re;
        double ripple = Math.sqrt(re * re - im * im - decay * decay + oscillation * oscillation);
        return 2 * Math.PI / (carried + Math.max(ripple, carried * (1 + logAccuracy / WAVE_LOG_ACCURACY)));
    }

    /** The spacing after the sources beyond those that the waves alone take are multiplied by a factor. */
    double closer(double spacing, double factor) {
        double ripple = 2 * Math.PI / spacing;
        double spare = Math.max(ripple - 2 * carried / WAVE_MARGIN, ripple / 3);
        return 2 * Math.PI / (ripple + (factor - 1) * spare);
    }
}
