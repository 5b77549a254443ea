package org.helmfree.timeint.internal.waves;

import java.util.Arrays;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.timeint.internal.history.Signal;

/** A signal in powers of the local coordinate, on a piece of time where it is a polynomial. */
final class LocalPowers {
    /** A piece this much shorter than the whole time holds a jump or a kink, and has no frequency. Empirical. */
    static final double SHORTEST = 1e-6;

    /** One more than a signal's highest degree. */
    private static final int NODES = 16;

    /** A signal is about 1 in size, so a coefficient below this is rounding. */
    private static final double ROUNDING = 4e-15;

    private static final Chebyshev CHEBYSHEV = new Chebyshev(NODES);
    private static final Matrix ANALYSIS = Matrix.of(Chebyshev.analysis(NODES));

    private LocalPowers() {}

    /** The coefficients of the powers of x, which runs from −1 to 1: a row for each of the signal's functions. */
    static Matrix on(Signal signal, double from, double to) {
        double[][] values = new double[NODES][];
        Arrays.setAll(values, i -> signal.values(CHEBYSHEV.node(i, from, to)));
        Matrix series = ANALYSIS.times(Matrix.of(values));
        int terms = NODES;
        while (terms > 1 && series.row(terms - 1).maxAbs() < ROUNDING) {
            terms--;
        }
        return Matrix.of(Chebyshev.toPowers(terms))
                .times(Matrices.rows(series, 0, terms))
                .transpose();
    }
}
