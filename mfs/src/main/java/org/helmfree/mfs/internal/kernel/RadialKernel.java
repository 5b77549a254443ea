package org.helmfree.mfs.internal.kernel;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.Sources;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.specialfunctions.RadialTable;
import org.jspecify.annotations.Nullable;

/**
 * A kernel f(r) with Δf = λ²f. With s = f′/r, its gradient at the offset d is s·d, and the derivative of that along n is
 * s·n + (λ²f − dimension·s)(n·d)·d/r².
 */
final class RadialKernel implements Kernel {
    /** Below this rate of decay none is scaled: even 20 units of the frame away, exp(−240) has a normal square. */
    private static final double SLOW_DECAY = 12;

    private final RadialTable table;
    private final Complex lambdaSquared;
    private final boolean scaled;
    private final boolean logarithmic;

    RadialKernel(RadialTable table, Complex lambdaSquared, double decay, boolean logarithmic) {
        this.table = table;
        this.lambdaSquared = lambdaSquared;
        this.scaled = decay > SLOW_DECAY;
        this.logarithmic = logarithmic;
    }

    @Override
    public boolean isComplex() {
        return table.isComplex();
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public void at(double[] offset, double[] re, double[] im) {
        Points one = Points.of(offset);
        double[] unscaled = {0};
        Vector[] gradient = dipoles(one, unscaled, null);
        for (int i = 0; i <= offset.length; i++) {
            Vector entry = i == 0 ? monopoles(one, unscaled, null) : gradient[i - 1];
            re[i] = entry.re(0);
            im[i] = entry.im(0);
        }
    }

    @Override
    public Vector monopoles(Points offsets, double[] clearances, double @Nullable [] direction) {
        double[] squares = squares(offsets);
        if (direction == null) {
            return lookUp(squares, clearances, false, squares);
        }
        Vector slopes = lookUp(squares, clearances, true, squares);
        return product(slopes, along(offsets, direction));
    }

    @Override
    public Vector[] dipoles(Points offsets, double[] clearances, double @Nullable [] direction) {
        double[] squares = squares(offsets);
        Vector slopes = lookUp(squares, clearances, true, new double[squares.length]);
        Vector[] dipoles = new Vector[offsets.dimension()];
        if (direction == null) {
            for (int axis = 0; axis < dipoles.length; axis++) {
                dipoles[axis] = product(slopes, offsets.axis(axis));
            }
            return dipoles;
        }
        Vector bend = slopes.times(-offsets.dimension());
        if (lambdaSquared.abs() > 0) {
            bend = bend.plus(lookUp(squares, clearances, false, new double[squares.length])
                    .times(lambdaSquared));
        }
        double[] turn = along(offsets, direction);
        for (int j = 0; j < turn.length; j++) {
            turn[j] /= squares[j];
        }
        bend = product(bend, turn);
        for (int axis = 0; axis < dipoles.length; axis++) {
            dipoles[axis] = product(bend, offsets.axis(axis)).plus(direction[axis], slopes);
        }
        return dipoles;
    }

    /** It works within the row, since for a small fit the arrays in between cost as much as the values. */
    @Override
    public void values(double[] point, Sources monopoles, Sources dipoles, double factor, Vector row) {
        double[] re = row.re();
        double[] im = row.im();
        if (dipoles.size() > 0) {
            writeSquares(point, dipoles.points(), re);
            table.slopes(re, scaled ? dipoles.clearances() : null, dipoles.size(), re, im);
            for (int axis = point.length - 1; axis >= 0; axis--) {
                int column = monopoles.size() + axis * dipoles.size();
                spread(point[axis], dipoles.points().axis(axis), factor, row, column);
            }
        }
        writeSquares(point, monopoles.points(), re);
        table.values(re, scaled ? monopoles.clearances() : null, monopoles.size(), re, im);
        KernelDefaults.scale(row, factor, monopoles.size());
    }

    private static void writeSquares(double[] point, Points sources, double[] squares) {
        double[] xs = sources.axis(0);
        double[] ys = sources.axis(1);
        double x = point[0];
        double y = point[1];
        for (int j = 0; j < xs.length; j++) {
            squares[j] = (x - xs[j]) * (x - xs[j]) + (y - ys[j]) * (y - ys[j]);
        }
        if (point.length == 3) {
            double[] zs = sources.axis(2);
            double z = point[2];
            for (int j = 0; j < zs.length; j++) {
                squares[j] += (z - zs[j]) * (z - zs[j]);
            }
        }
    }

    /** Multiplies the slopes at the row's start by the offsets. It runs backwards, since the two ranges may overlap. */
    private static void spread(double coordinate, double[] sources, double factor, Vector row, int column) {
        double[] re = row.re();
        double[] im = row.im();
        for (int j = sources.length - 1; j >= 0; j--) {
            double offset = factor * (coordinate - sources[j]);
            re[column + j] = offset * re[j];
            if (im != null) {
                im[column + j] = offset * im[j];
            }
        }
    }

    private Vector lookUp(double[] squares, double[] clearances, boolean slope, double[] re) {
        double[] im = table.isComplex() ? new double[re.length] : null;
        double[] shifts = scaled ? clearances : null;
        if (slope) {
            table.slopes(squares, shifts, re.length, re, im);
        } else {
            table.values(squares, shifts, re.length, re, im);
        }
        return Vector.of(re, im);
    }

    private static double[] squares(Points offsets) {
        double[] squares = new double[offsets.size()];
        for (int axis = 0; axis < offsets.dimension(); axis++) {
            Loops.addProduct(squares, offsets.axis(axis), offsets.axis(axis));
        }
        return squares;
    }

    private static double[] along(Points offsets, double[] direction) {
        double[] sums = new double[offsets.size()];
        for (int axis = 0; axis < direction.length; axis++) {
            Loops.add(sums, direction[axis], offsets.axis(axis));
        }
        return sums;
    }

    private static Vector product(Vector values, double[] factors) {
        double[] re = values.re().clone();
        double[] im = values.im();
        Loops.multiply(re, factors);
        if (im != null) {
            im = im.clone();
            Loops.multiply(im, factors);
        }
        return Vector.of(re, im);
    }
}
