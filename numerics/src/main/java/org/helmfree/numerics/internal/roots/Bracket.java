package org.helmfree.numerics.internal.roots;

import java.util.function.DoublePredicate;

/**
 * An interval that holds a root, or the place where a test changes its answer.
 *
 * @param low an end at which the test holds
 * @param high the other end, at which it fails
 */
public record Bracket(double low, double high) {
    /** Halves the interval so many times. The test says whether a point is below the root; the ends are not tested. */
    public Bracket bisect(int halvings, DoublePredicate isBelow) {
        double below = low;
        double above = high;
        for (int i = 0; i < halvings; i++) {
            double middle = (below + above) / 2;
            if (isBelow.test(middle)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return new Bracket(below, above);
    }

    /** The point halfway between the ends. */
    public double middle() {
        return (low + high) / 2;
    }
}
