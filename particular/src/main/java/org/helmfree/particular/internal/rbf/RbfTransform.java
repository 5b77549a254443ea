package org.helmfree.particular.internal.rbf;

import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.specialfunctions.Bessel;

/** The Fourier transform of an RBF of finite reach, scaled to unit mass. Wavenumbers are in units of 1/width. */
final class RbfTransform {
    // These constants are empirical. They leave the quadrature's error far below the waves that a lattice leaves out.

    private static final GaussRule RULE = GaussRule.of(12);
    private static final int LEAST_PANELS = 24;

    /** The most that a wave's phase turns across a panel. */
    private static final double PHASE = 6;

    /** Wavenumbers that are looked at, in each stretch of 1/reach. */
    private static final int LOOKS = 2;

    /** A band has ended if nothing follows it up to this multiple. */
    private static final double QUIET = 3;

    private final int dimension;
    private final double reach;
    private final double highest;
    private final double[] radii;
    private final double[] masses;

    /** For wavenumbers up to the highest along each axis. */
    RbfTransform(RbfProfile profile, int dimension, double highest) {
        this.dimension = dimension;
        this.highest = highest;
        reach = profile.reach();
        int panels = (int) Math.max(LEAST_PANELS, highest * Math.sqrt(dimension) * reach / PHASE);
        radii = new double[panels * RULE.size()];
        masses = new double[radii.length];
        double total = 0;
        for (int i = 0; i < radii.length; i++) {
            int panel = i / RULE.size();
            radii[i] = reach * (panel + RULE.node(i % RULE.size())) / panels;
            masses[i] = RULE.weight(i % RULE.size()) * profile.value(radii[i]) * Math.pow(radii[i], dimension - 1);
            total += masses[i];
        }
        Loops.scale(masses, 1 / total);
    }

    private double at(double wavenumber) {
        double sum = 0;
        for (int i = 0; i < radii.length; i++) {
            double x = wavenumber * radii[i];
            sum += masses[i] * (dimension == 2 ? Bessel.j0(x) : Math.sin(x) / x);
        }
        return sum;
    }

    /** The wavenumber beyond which it stays below a share of the mass; the highest, if that comes first. */
    double band(double share) {
        double stride = 1 / (LOOKS * reach);
        double band = stride;
        for (int look = 1; look * stride < Math.min(highest, QUIET * band); look++) {
            band = Math.abs(at(look * stride)) < share ? band : (look + 1) * stride;
        }
        return Math.min(band, highest);
    }

    /** A table up to a wavenumber. */
    RbfTable table(double extent) {
        return new RbfTable(wavenumber -> Complex.of(at(wavenumber)), false, extent, extent);
    }
}
