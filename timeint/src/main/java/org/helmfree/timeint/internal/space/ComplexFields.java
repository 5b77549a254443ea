package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** Complex fields, as their real and imaginary parts. */
record ComplexFields(Fields re, Fields im) implements Fields {
    /** Applies a real linear map, which takes two matrices of columns, to two lists of vectors that may be complex. */
    static Fields apply(List<Vector> first, List<Vector> second, BiFunction<Matrix, Matrix, Fields> map) {
        Fields re = map.apply(columns(first, false), columns(second, false));
        for (int n = 0; n < first.size(); n++) {
            if (first.get(n).isComplex() || second.get(n).isComplex()) {
                return new ComplexFields(re, map.apply(columns(first, true), columns(second, true)));
            }
        }
        return re;
    }

    /** The same for one matrix and one list. */
    static Fields apply(List<Vector> vectors, Function<Matrix, Fields> map) {
        return apply(vectors, vectors, (columns, same) -> map.apply(columns));
    }

    /** One part of each vector, as a column. */
    static Matrix columns(List<Vector> vectors, boolean imaginary) {
        double[][] rows = new double[vectors.size()][];
        for (int n = 0; n < rows.length; n++) {
            double[] part = imaginary ? vectors.get(n).im() : vectors.get(n).re();
            rows[n] = part == null ? new double[vectors.get(n).size()] : part;
        }
        return Matrix.of(rows).transpose();
    }

    @Override
    public int size() {
        return re.size();
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        return Matrix.of(
                re.evaluate(points, directions).re(),
                im.evaluate(points, directions).re());
    }
}
