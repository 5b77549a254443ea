package org.helmfree.particular.internal.polynomial;

import java.util.Arrays;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.AxisBasis;

/** 1, s, s², … for s = (x − centre)/half. */
record Powers(double centre, double half, int size) implements AxisBasis {
    @Override
    public double[][] values(double[] coordinates) {
        double[][] rows = new double[size][coordinates.length];
        Arrays.fill(rows[0], 1);
        for (int p = 0; size > 1 && p < coordinates.length; p++) {
            rows[1][p] = (coordinates[p] - centre) / half;
        }
        for (int power = 2; power < size; power++) {
            Loops.addProduct(rows[power], rows[power - 1], rows[1]);
        }
        return rows;
    }

    @Override
    public double[][] slopes(double[] coordinates) {
        double[][] rows = values(coordinates);
        for (int power = size - 1; power > 0; power--) {
            rows[power] = rows[power - 1];
            Loops.scale(rows[power], power / half);
        }
        rows[0] = new double[coordinates.length];
        return rows;
    }
}
