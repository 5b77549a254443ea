package org.helmfree.particular;

import org.helmfree.linalg.Complex;
import org.helmfree.particular.internal.rbf.RbfProfile;
import org.helmfree.spi.Settings;

/** A function ψ of the distance r from a centre, with Δψ + k2·ψ = φ for a {@link RadialBasisFunction} φ. */
@FunctionalInterface
public interface RadialSolution {
    /** The table that the methods use, for r up to the extent: of the RBF's closed form, or else by quadrature. */
    static RadialSolution of(RadialBasisFunction rbf, Settings settings, int dimension, Complex k2, double extent) {
        return new RbfProfile(rbf, settings, dimension).solution(k2, extent);
    }

    /** ψ(r). */
    Complex value(double r);
}
