package org.helmfree.mfs.internal.fit;

import org.helmfree.ProblemException;
import org.helmfree.mfs.LayoutRequest;

/** Refuses, before anything is allocated, a wavelength or a boundary layer that no layout could resolve. */
final class ResolutionLimits {
    /** The most wavelengths along the domain's diagonal, in 2D and 3D: each needs some tens of thousands of sources. */
    private static final int[] MOST_WAVELENGTHS = {2000, 60};

    /** The thinnest layer, as a share of the diagonal. */
    private static final double THINNEST_LAYER = 1e-8;

    /** Over this many lengths of decay a wave falls to exp(−30), or 1e-13. */
    private static final double DECAY_LENGTHS = 30;

    private ResolutionLimits() {}

    static void check(LayoutRequest request) {
        double size = request.task().domain().size();
        // Waves that die out within a few wavelengths make a layer, however short they are.
        double wavelengths = Math.min(size, DECAY_LENGTHS / request.decay()) * request.oscillation() / (2 * Math.PI);
        int most = MOST_WAVELENGTHS[request.task().domain().dimension() - 2];
        if (wavelengths > most) {
            throw new ProblemException(
                    "equation",
                    "the problem is too large: the domain is " + Math.round(wavelengths)
                            + " wavelengths across, past the limit of " + most,
                    "check the units of the wavenumber and the domain");
        }
        if (request.rate() * size * THINNEST_LAYER > 1) {
            throw new ProblemException(
                    "equation",
                    "the boundary layer is thinner than the limit of 1e-8 of the domain",
                    "check the units of the coefficients, the times and the domain");
        }
    }
}
