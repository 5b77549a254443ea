package org.helmfree.internal.checks;

import java.util.List;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.particular.RadialSolution;
import org.helmfree.spi.Settings;

/** A radial basis function ends at its reach, has its stated order, and its particular solution is one. */
final class RbfChecks {
    private static final double LIMIT = 1e-5;
    private static final int SAMPLES = 4000;

    /** Up to where a function that does not decay is tested. */
    private static final double EXTENT = 2;

    /** Shares of the reach, clear of the origin and of the reach itself, where φ need not be smooth. */
    private static final double[] PLACES = {0.11, 0.37, 0.73, 1.3};

    private static final List<Complex> K2 = List.of(Complex.ZERO, Complex.of(-3), Complex.of(2), new Complex(-2, 1.5));

    private final RadialBasisFunction rbf;
    private final Trial trial;
    private final Settings settings;
    private final int dimension;
    private final double reach;
    private final double length;

    private RbfChecks(RadialBasisFunction rbf, Trial trial, int dimension) {
        this.rbf = rbf;
        this.trial = trial;
        this.settings = trial.settings(dimension);
        this.dimension = dimension;
        this.reach = rbf.reach(settings);
        this.length = Double.isFinite(reach) ? reach : EXTENT;
    }

    static void run(RadialBasisFunction rbf, Trial trial) {
        trial.inEachDimension(dimension -> new RbfChecks(rbf, trial, dimension).test());
    }

    private double phi(double r) {
        return r > reach ? 0 : rbf.value(r, dimension, settings);
    }

    private void test() {
        double peak = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            peak = Math.max(peak, Math.abs(phi(length * i / SAMPLES)));
        }
        boolean usable = reach > 0 && peak > 0 && Double.isFinite(peak);
        trial.require("it is finite, and not zero, from 0 to its reach", usable, "its largest value is " + peak);
        if (!usable) {
            return;
        }
        if (Double.isFinite(reach)) {
            trial.within("it falls to zero at its reach", Math.abs(phi(reach)) / peak, LIMIT, "in " + dimension + "D");
            for (int degree = 2; degree < rbf.order(settings); degree += 2) {
                trial.within("its moments below its order vanish", moment(degree), LIMIT, "at degree " + degree);
            }
        }
        for (Complex k2 : K2) {
            particular(k2, peak);
        }
    }

    /** Relative to the same moment of |φ|, by the midpoint rule. */
    private double moment(int degree) {
        double sum = 0;
        double size = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double r = length * (i + 0.5) / SAMPLES;
            double term = phi(r) * Math.pow(r, degree + dimension - 1);
            sum += term;
            size += Math.abs(term);
        }
        return Math.abs(sum) / size;
    }

    private void particular(Complex k2, double peak) {
        String where = "for k2 = " + Notation.format(k2) + " in " + dimension + "D";
        RadialSolution psi = RadialSolution.of(rbf, settings, dimension, k2, 2 * length);
        double step = 3e-3 * length;
        for (double place : PLACES) {
            double r = place * length;
            Differences d = Differences.of(h -> psi.value(r + h), step);
            Complex left = d.second().plus(d.first().times((dimension - 1) / r)).plus(k2.times(d.value()));
            double error = left.minus(Complex.of(phi(r))).abs()
                    / (peak + k2.times(d.value()).abs());
            trial.within("its particular solution satisfies its equation", error, LIMIT, where);
        }
        // A multiple of the fundamental solution would pass the test above, and shows as a flux out of the origin.
        double r = 1e-3 * length;
        double slope = Differences.of(h -> psi.value(r + h), r / 4).first().abs();
        double size = peak + k2.times(psi.value(r)).abs();
        trial.require("its particular solution is smooth at 0", slope <= 2 * size * r, where);
    }
}
