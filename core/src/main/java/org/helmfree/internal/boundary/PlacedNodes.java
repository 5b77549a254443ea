package org.helmfree.internal.boundary;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** Nodes on a boundary, with the coefficients of their conditions. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, as the interface says.
record PlacedNodes(Points points, Points normals, double[] weights, int[] conditions, Vector a, Vector b, Values g)
        implements BoundaryNodes {
    /** Reads the right-hand sides at nodes. */
    interface Values {
        Vector at(Points points, Points normals, int[] conditions, double time);
    }

    @Override
    public Vector values(double time) {
        return g.at(points, normals, conditions, time);
    }

    @Override
    public Vector trace(Field field) {
        double[] re = new double[size()];
        double[] im = null;
        for (boolean slopes : new boolean[] {false, true}) {
            Vector factors = slopes ? b : a;
            int[] rows = nonZero(factors);
            if (rows.length == 0) {
                continue;
            }
            Vector term = field.evaluate(select(points, rows), slopes ? select(normals, rows) : null);
            im = im == null && (term.isComplex() || factors.isComplex()) ? new double[size()] : im;
            add(factors, rows, term, re, im);
        }
        return Vector.of(re, im);
    }

    @Override
    public Matrix trace(Fields fields) {
        int[] valueRows = nonZero(a);
        int[] slopeRows = nonZero(b);
        Matrix values = valueRows.length == 0 ? null : fields.evaluate(select(points, valueRows), null);
        if (values != null && slopeRows.length == 0 && isOne(a)) {
            return values;
        }
        Matrix slopes =
                slopeRows.length == 0 ? null : fields.evaluate(select(points, slopeRows), select(normals, slopeRows));
        boolean complex = a.isComplex()
                || b.isComplex()
                || (values != null && values.isComplex())
                || (slopes != null && slopes.isComplex());
        Matrix sum = complex ? Matrix.complex(size(), fields.size()) : Matrix.real(size(), fields.size());
        if (values != null) {
            addRows(a, valueRows, values, sum);
        }
        if (slopes != null) {
            addRows(b, slopeRows, slopes, sum);
        }
        return sum;
    }

    private static void addRows(Vector factors, int[] rows, Matrix terms, Matrix sum) {
        double[][] termsIm = terms.im();
        double[][] sumIm = sum.im();
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            addMultiple(factors.re(row), terms.re()[i], sum.re()[row]);
            if (sumIm != null) {
                addMultiple(factors.im(row), terms.re()[i], sumIm[row]);
            }
            if (sumIm != null && termsIm != null) {
                addMultiple(-factors.im(row), termsIm[i], sum.re()[row]);
                addMultiple(factors.re(row), termsIm[i], sumIm[row]);
            }
        }
    }

    private static void addMultiple(double factor, double[] term, double[] sum) {
        if (factor != 0) {
            Loops.add(sum, factor, term, 0, sum.length);
        }
    }

    private static void add(Vector factors, int[] rows, Vector term, double[] re, double @Nullable [] im) {
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            re[row] += factors.re(row) * term.re(i);
            if (im != null) {
                re[row] -= factors.im(row) * term.im(i);
                im[row] += factors.re(row) * term.im(i) + factors.im(row) * term.re(i);
            }
        }
    }

    private static boolean isOne(Vector factors) {
        boolean one = !factors.isComplex();
        for (int i = 0; one && i < factors.size(); i++) {
            one = factors.re(i) == 1;
        }
        return one;
    }

    private static int[] nonZero(Vector factors) {
        int[] rows = new int[factors.size()];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (factors.re(i) != 0 || factors.im(i) != 0) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private static Points select(Points all, int[] rows) {
        return rows.length == all.size() ? all : all.select(rows);
    }
}
