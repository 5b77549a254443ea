package org.helmfree.particular.internal.rbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.particular.internal.polynomial.Polynomial;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** Interpolation by RBFs and a linear polynomial, to which their coefficients are orthogonal, as a thin plate needs. */
final class CollocationSpace extends RbfSpace {
    /** Wide RBFs make the system singular to rounding, so it is damped a few hundred roundings above that. */
    private static final double DAMPING = 1e-13;

    private final List<Polynomial> linear = new ArrayList<>();
    private final Fields sources;
    private final LeastSquares system;

    CollocationSpace(Task task, RbfProfile profile, Points centres, double width) {
        super("collocation with", task, profile, centres, width);
        AxisBox box = AxisBox.around(task.domain());
        for (int axis = -1; axis < box.dimension(); axis++) {
            int[] sizes = new int[box.dimension()];
            int raised = axis;
            Arrays.setAll(sizes, each -> each == raised ? 2 : 1);
            Tensor powers = new Tensor(false, sizes);
            powers.data()[powers.count() - 1] = 1;
            linear.add(new Polynomial(box, powers));
        }
        sources = new Joined(
                super.sources(),
                Fields.of(linear.stream().map(Polynomial::source).toList()));
        int count = nodes().size();
        double[][] rows = Arrays.copyOf(sources.evaluate(nodes(), null).re(), sources.size());
        for (int j = count; j < rows.length; j++) {
            rows[j] = new double[rows.length];
            for (int i = 0; i < count; i++) {
                rows[j][i] = rows[i][j];
            }
        }
        system = task.factor(Matrix.of(rows), DAMPING);
    }

    @Override
    public Vector coefficients(Vector values) {
        double[] im = values.im();
        int size = sources.size();
        return system.solve(Vector.of(Arrays.copyOf(values.re(), size), im == null ? null : Arrays.copyOf(im, size)));
    }

    @Override
    public Matrix coefficients(Matrix values) {
        Matrix zeros = Matrix.zeros(linear.size(), values.columns(), values.isComplex());
        return system.solve(Matrices.stack(List.of(values, zeros)));
    }

    @Override
    public Fields sources() {
        return sources;
    }

    @Override
    public Fields solutions(Complex k2) {
        return new Joined(
                super.solutions(k2),
                Fields.of(linear.stream().map(each -> each.solve(k2)).toList()));
    }

    /** Two sets of functions, one after the other. */
    private record Joined(Fields first, Fields second) implements Fields {
        @Override
        public int size() {
            return first.size() + second.size();
        }

        @Override
        public Matrix evaluate(Points points, @Nullable Points directions) {
            return Matrices.beside(first.evaluate(points, directions), second.evaluate(points, directions));
        }

        @Override
        public Field combine(Vector coefficients) {
            return first.combine(coefficients.select(Indices.range(0, first.size())))
                    .plus(second.combine(coefficients.select(Indices.range(first.size(), size()))));
        }
    }
}
