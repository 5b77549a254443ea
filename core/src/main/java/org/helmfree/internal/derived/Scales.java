package org.helmfree.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.helmfree.Equation;
import org.helmfree.geometry.Frame;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Task;

/** The sizes that quadrature of a solution must reckon with. */
final class Scales {

    /** Quadrature need not do better than this share of the error that the fields bring with them. */
    static final double UNNOTICED = 0.1;

    private static final int BISECTIONS = 50;

    private Scales() {}

    /** The inverse of the thinnest layer or the shortest wave that the equation itself makes. */
    static double rate(Task task) {
        Equation equation = task.equation();
        if (equation.timeOrder() == 1 && !task.times().isEmpty()) {
            return 1 / Math.sqrt(equation.laplacianFactor() * task.times().get(0));
        }
        return equation.steadyOperator().isPresent()
                ? equation.steadyOperator().get().rate()
                : 0;
    }

    /** A length near half the domain's size: 1, unless a plugin's equation keeps the problem in the user's units. */
    static double unit(Task task) {
        return task.frame().equals(Frame.IDENTITY) ? Frame.of(task.domain()).unit() : 1;
    }

    /** Whether the left side of the equation is Δu. */
    static boolean isLaplace(Task task) {
        return task.equation().steadyOperator().isPresent() && rate(task) == 0;
    }

    /** Multiplies each row of a matrix by its weight, in place. */
    static Matrix weighted(Matrix values, double[] weights) {
        double[][] im = values.im();
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < values.columns(); j++) {
                values.re()[i][j] *= weights[i];
                if (im != null) {
                    im[i][j] *= weights[i];
                }
            }
        }
        return values;
    }

    /** A map of [0, 1] onto itself that crowds towards both ends like a cube. */
    static double crowded(double t) {
        return t * t * t * (10 + t * (6 * t - 15));
    }

    /** Where a rising function on [0, 1] comes nearest a value. */
    static double inverse(DoubleUnaryOperator rising, double value) {
        double t = 0.5;
        for (int i = 2; i < BISECTIONS; i++) {
            t += Math.scalb(rising.applyAsDouble(t) < value ? 1.0 : -1.0, -i);
        }
        return t;
    }

    /** The inverse of {@link #crowded}. */
    static double uncrowded(double t) {
        return inverse(Scales::crowded, t);
    }

    /** The derivative of {@link #crowded}. */
    static double crowding(double t) {
        return 30 * t * t * (1 - t) * (1 - t);
    }
}
