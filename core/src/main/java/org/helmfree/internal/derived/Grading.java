package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.numerics.internal.roots.Bracket;

/** The change of variable 10t³ − 15t⁴ + 6t⁵ on [0, 1]. It grades a rule towards both ends, where gradients are singular. */
final class Grading {
    /** Enough to reach rounding. */
    private static final int BISECTIONS = 48;

    private Grading() {}

    static double at(double t) {
        return t * t * t * (10 + t * (6 * t - 15));
    }

    static double derivative(double t) {
        return 30 * t * t * (1 - t) * (1 - t);
    }

    static double inverse(double value) {
        return inverse(Grading::at, value);
    }

    /** Where a rising function on [0, 1] comes nearest a value. */
    static double inverse(DoubleUnaryOperator rising, double value) {
        return new Bracket(0, 1)
                .bisect(BISECTIONS, t -> rising.applyAsDouble(t) < value)
                .middle();
    }

    /** The midpoints of a square grid on a patch, with equal weights, moved by a map of each parameter. */
    static List<Patches.Node> grid(int count, DoubleUnaryOperator u, DoubleUnaryOperator v) {
        List<Patches.Node> grid = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                grid.add(new Patches.Node(
                        u.applyAsDouble((i + 0.5) / count), v.applyAsDouble((j + 0.5) / count), 1.0 / (count * count)));
            }
        }
        return grid;
    }
}
