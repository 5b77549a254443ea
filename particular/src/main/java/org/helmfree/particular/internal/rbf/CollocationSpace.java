package org.helmfree.particular.internal.rbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.polynomial.Polynomial;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** Interpolation by RBFs and a linear polynomial, to which their coefficients are orthogonal, as a thin plate needs. */
final class CollocationSpace implements SourceSpace {
    /** Wide RBFs make the system singular to rounding. */
    private static final double DAMPING = 1e-13;

    private final RbfSpace centres;
    private final List<Polynomial> linear = new ArrayList<>();
    private final Fields sources;
    private final LeastSquares system;

    CollocationSpace(RbfSpace centres) {
        this.centres = centres;
        Task task = centres.task();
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
                centres.sources(),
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
    public Points nodes() {
        return centres.points();
    }

    @Override
    public Vector coefficients(Vector values) {
        double[] im = values.im();
        int size = sources.size();
        return system.solve(Vector.of(Arrays.copyOf(values.re(), size), im == null ? null : Arrays.copyOf(im, size)));
    }

    @Override
    public Matrix coefficients(Matrix values) {
        double[][] im = values.im();
        return system.solve(Matrix.of(padded(values.re()), im == null ? null : padded(im)));
    }

    private double[][] padded(double[][] rows) {
        double[][] padded = Arrays.copyOf(rows, sources.size());
        Arrays.fill(padded, rows.length, padded.length, new double[rows[0].length]);
        return padded;
    }

    @Override
    public Fields sources() {
        return sources;
    }

    @Override
    public Fields solutions(Complex k2) {
        return new Joined(
                centres.solutions(k2),
                Fields.of(linear.stream().map(each -> each.solve(k2)).toList()));
    }

    @Override
    public String describe() {
        return "collocation with " + nodes().size() + " " + centres.profile().name() + " RBFs";
    }

    /** Two sets of functions, one after the other. */
    private record Joined(Fields first, Fields second) implements Fields {
        @Override
        public int size() {
            return first.size() + second.size();
        }

        @Override
        public Matrix evaluate(Points points, @Nullable Points directions) {
            Matrix left = first.evaluate(points, directions);
            Matrix right = second.evaluate(points, directions);
            boolean complex = left.isComplex() || right.isComplex();
            Matrix both = complex ? Matrix.complex(points.size(), size()) : Matrix.real(points.size(), size());
            place(left.re(), both.re(), 0);
            place(left.im(), both.im(), 0);
            place(right.re(), both.re(), first.size());
            place(right.im(), both.im(), first.size());
            return both;
        }

        private static void place(double @Nullable [][] from, double @Nullable [][] to, int column) {
            for (int i = 0; from != null && to != null && i < from.length; i++) {
                System.arraycopy(from[i], 0, to[i], column, from[i].length);
            }
        }

        @Override
        public Field combine(Vector coefficients) {
            return first.combine(slice(coefficients, 0, first.size()))
                    .plus(second.combine(slice(coefficients, first.size(), size())));
        }

        private static Vector slice(Vector vector, int from, int to) {
            double[] im = vector.im();
            return Vector.of(
                    Arrays.copyOfRange(vector.re(), from, to), im == null ? null : Arrays.copyOfRange(im, from, to));
        }
    }
}
