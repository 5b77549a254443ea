package org.helmfree.internal.derived;

import org.helmfree.Equation;
import org.helmfree.geometry.Frame;
import org.helmfree.solver.Task;

/** The sizes that quadrature of a solution must reckon with. */
final class Scales {

    /** Quadrature need not do better than this share of the error that the fields bring with them. */
    static final double UNNOTICED = 0.1;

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
}
