package org.helmfree.particular.internal.rbf;

import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.particular.RadialSolution;
import org.helmfree.particular.internal.tensor.Tensor;

/**
 * A function of the radius as a polynomial on each of many equal cells, so that a value costs a few nanoseconds. The
 * constants are empirical: they trade the time to build the table against the time to read it.
 */
public final class RbfTable implements RadialSolution {
    private static final int TERMS = 8;
    private static final int FIRST_CELLS = 32;
    private static final int MAX_CELLS = 1 << 13;

    /** The last term of a resolved cell, relative to the function. The error is a small share of that. */
    private static final double ACCURACY = 1e-12;

    private final double density;

    /** A row for each cell, with the coefficients of the powers of a variable that runs from −1 to 1 across it. */
    private final Tensor powers;

    /** Tabulates up to the extent, with a cell's end at the reach, where the function need not be smooth. */
    RbfTable(RadialSolution function, boolean complex, double reach, double extent) {
        double cell = reach < extent ? reach / Math.ceil(FIRST_CELLS * reach / extent) : extent / FIRST_CELLS;
        Tensor series = sample(function, complex, cell, (int) Math.ceil(extent / cell));
        while (!isResolved(series) && 2 * extent / cell <= MAX_CELLS) {
            cell /= 2;
            series = sample(function, complex, cell, (int) Math.ceil(extent / cell));
        }
        density = 1 / cell;
        powers = series.along(1, Chebyshev.toPowers(TERMS));
    }

    /** How far the last cell may reach. */
    static double covered(double extent) {
        return extent * (1 + 1.0 / FIRST_CELLS);
    }

    /** The Chebyshev series on each cell. */
    private static Tensor sample(RadialSolution function, boolean complex, double cell, int cells) {
        double[] nodes = Chebyshev.nodes(TERMS);
        double[] re = new double[cells * TERMS];
        double[] im = new double[cells * TERMS];
        for (int c = 0; c < cells; c++) {
            for (int i = 0; i < TERMS; i++) {
                Complex value = function.value(cell * (c + (nodes[i] + 1) / 2));
                re[c * TERMS + i] = value.re();
                im[c * TERMS + i] = value.im();
            }
        }
        return Tensor.of(Vector.of(re, complex ? im : null), cells, TERMS).along(1, Chebyshev.analysis(TERMS));
    }

    private static boolean isResolved(Tensor series) {
        double[] data = series.data();
        double largest = 0;
        double last = 0;
        for (int at = 0; at < data.length; at += TERMS) {
            largest = Math.max(largest, Math.abs(data[at]));
            last = Math.max(last, Math.abs(data[at + TERMS - 1]));
        }
        return last <= ACCURACY * largest;
    }

    boolean isComplex() {
        return powers.isComplex();
    }

    @Override
    public Complex value(double r) {
        double[][] values = new double[2][1];
        for (int part = 0; part < (isComplex() ? 2 : 1); part++) {
            values(part, new double[] {r}, values[part]);
        }
        return new Complex(values[0][0], values[1][0]);
    }

    /** The real (0) or imaginary (1) part at each radius. */
    void values(int part, double[] radii, double[] values) {
        double[] c = powers.data();
        int first = part * powers.count();
        int last = powers.size(0) - 1;
        for (int i = 0; i < radii.length; i++) {
            double place = radii[i] * density;
            int cell = Math.min(last, (int) place);
            double x = 2 * (place - cell) - 1;
            double square = x * x;
            int at = first + cell * TERMS;
            double low = c[at] + x * c[at + 1] + square * (c[at + 2] + x * c[at + 3]);
            double high = c[at + 4] + x * c[at + 5] + square * (c[at + 6] + x * c[at + 7]);
            values[i] = low + square * square * high;
        }
    }

    /** The same for the derivative. */
    void slopes(int part, double[] radii, double[] slopes) {
        double[] c = powers.data();
        int first = part * powers.count();
        int last = powers.size(0) - 1;
        for (int i = 0; i < radii.length; i++) {
            double place = radii[i] * density;
            int cell = Math.min(last, (int) place);
            double x = 2 * (place - cell) - 1;
            double sum = 0;
            for (int j = TERMS - 1; j > 0; j--) {
                sum = sum * x + j * c[first + cell * TERMS + j];
            }
            slopes[i] = 2 * density * sum;
        }
    }
}
