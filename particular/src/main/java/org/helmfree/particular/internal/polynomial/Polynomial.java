package org.helmfree.particular.internal.polynomial;

import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.tensor.AxisBasis;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.tensor.TensorField;
import org.helmfree.solver.Field;

/**
 * A polynomial in a box's own coordinates, with two closed forms of its particular solution. The finite sum of
 * (−Δ)<sup>j</sup>f/k2<sup>j+1</sup> cancels badly when k2 is small. There the equation is integrated outwards from the
 * middle of an axis, as a power series that is entire in k2. The choice between them is empirical: it trades
 * cancellation against growth outside the box.
 */
public final class Polynomial implements Approximant {
    /** The finite sum cancels if it exceeds this many times |f|·half², the size of a solution at k2 = 0. */
    private static final double CANCELLATION = 20;

    /** The largest |k|·half for which a series along an axis is blended in; it grows like the exponential of that. */
    private static final double GROWTH = 2;

    /** The relative size of the last term of a series. */
    private static final double ROUNDING = 1e-17;

    private final AxisBox box;
    private final Tensor powers;

    /** The polynomial with these coefficients of the products of powers. */
    public Polynomial(AxisBox box, Tensor powers) {
        this.box = box;
        this.powers = powers;
    }

    /** The polynomial itself. */
    public Field source() {
        return field(powers);
    }

    @Override
    public Field solve(Complex k2) {
        int thinnest = 0;
        for (int axis = 1; axis < box.dimension(); axis++) {
            thinnest = box.half(axis) < box.half(thinnest) ? axis : thinnest;
        }
        double response = powers.maxAbs() * square(box.half(thinnest));
        if (k2.abs() * square(box.half(thinnest)) * CANCELLATION >= 1) {
            Tensor finite = finiteSum(k2);
            if (finite.maxAbs() <= CANCELLATION * response) {
                return field(finite);
            }
        }
        return blend(k2, thinnest);
    }

    /** Weights of 1/half² give a constant source the solution that is constant on the box's inscribed ellipse. */
    private Field blend(Complex k2, int thinnest) {
        double[] weights = new double[box.dimension()];
        double total = 0;
        for (int axis = 0; axis < weights.length; axis++) {
            boolean mild = k2.abs() * square(box.half(axis)) <= square(GROWTH) && isMildAlong(axis);
            weights[axis] = axis == thinnest || mild ? 1 / square(box.half(axis)) : 0;
            total += weights[axis];
        }
        Field sum = field(series(k2, thinnest, weights[thinnest] / total));
        for (int axis = 0; axis < weights.length; axis++) {
            if (axis != thinnest && weights[axis] > 0) {
                sum = sum.plus(field(series(k2, axis, weights[axis] / total)));
            }
        }
        return sum;
    }

    /** Integrating along an axis magnifies the source's curvature across a thinner one. */
    private boolean isMildAlong(int axis) {
        for (int other = 0; other < box.dimension(); other++) {
            if (powers.size(other) > 2 && box.half(other) < 0.9 * box.half(axis)) {
                return false;
            }
        }
        return true;
    }

    private Tensor finiteSum(Complex k2) {
        Complex inverse = Complex.ONE.over(k2);
        int[] sizes = powers.sizes();
        Vector term = powers.toVector().times(inverse);
        Vector sum = term;
        for (int j = degree() / 2; j > 0; j--) {
            term = laplacian(Tensor.of(term, sizes), -1).times(inverse.times(-1));
            sum = sum.plus(term);
        }
        return Tensor.of(sum, sizes);
    }

    /** The sum of (−I(Δ' + k2))<sup>j</sup>·I·f, where I integrates twice along the axis and Δ' leaves the axis out. */
    private Tensor series(Complex k2, int axis, double weight) {
        int terms = degree() / 2 + 1;
        double reach = k2.abs() * square(box.half(axis));
        double size = reach;
        for (int j = 1; size > ROUNDING; j++) {
            size *= reach / ((2 * j + 1) * (2 * j + 2));
            terms++;
        }
        int length = powers.size(axis) + 2 * terms;
        double[][] integral = new double[length][length];
        for (int power = 2; power < length; power++) {
            integral[power][power - 2] = square(box.half(axis)) / (power * (power - 1));
        }
        Tensor term = powers.along(axis, integral);
        int[] sizes = term.sizes();
        Vector sum = term.toVector();
        for (int j = 1; j < terms; j++) {
            Vector next = laplacian(term, axis).plus(term.toVector().times(k2));
            term = Tensor.of(next.times(-1), sizes).along(axis, integral);
            sum = sum.plus(term.toVector());
        }
        return Tensor.of(sum.times(weight), sizes);
    }

    private Vector laplacian(Tensor polynomial, int leftOut) {
        Vector sum = Vector.zeros(polynomial.count());
        for (int axis = 0; axis < box.dimension(); axis++) {
            int size = polynomial.size(axis);
            if (axis != leftOut && size > 2) {
                double[][] second = new double[size][size];
                for (int power = 2; power < size; power++) {
                    second[power - 2][power] = power * (power - 1) / square(box.half(axis));
                }
                sum = sum.plus(polynomial.along(axis, second).toVector());
            }
        }
        return sum;
    }

    /** The total degree. */
    public int degree() {
        double[] data = powers.data();
        int degree = 0;
        for (int at = 0; at < data.length; at++) {
            int sum = 0;
            for (int axis = 0; data[at] != 0 && axis < box.dimension(); axis++) {
                sum += powers.index(at, axis);
            }
            degree = Math.max(degree, sum);
        }
        return degree;
    }

    private Field field(Tensor coefficients) {
        AxisBasis[] axes = new AxisBasis[box.dimension()];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = new Powers(box.centre(axis), box.half(axis), coefficients.size(axis));
        }
        return new TensorField(axes, coefficients);
    }

    private static double square(double x) {
        return x * x;
    }

    @Override
    public String describe() {
        int degree = degree();
        return degree == 0 ? "closed form for a constant" : "closed form for a polynomial of degree " + degree;
    }
}
