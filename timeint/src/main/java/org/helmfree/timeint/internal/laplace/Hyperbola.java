package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.roots.Bracket;

/**
 * Nodes on a hyperbola round the negative real axis, for all ages from the last time down to a share of it. With
 * θ = (k + ½)·h, they are {@code s·last = vertex − bend·(cosh θ − 1)/h² + i·spacing·sinh θ/h}.
 *
 * <p>The ten coefficients aim at the least misfit times the square of the weights' sum: a small weight lets a Helmholtz
 * solve be less accurate, which saves more than a node does. The program that found them was not kept.
 * {@code bench/contour/run} fits them afresh. It finds other values, which lower that cost by a factor of 1.4.
 *
 * @param last the last time
 * @param span the last time over the youngest age
 * @param count the number of nodes in its upper half
 */
record Hyperbola(double last, double span, int count) {
    private static final int BISECTIONS = 24;

    /** The steps h among which to seek the one that puts the last node at the {@link #height}. */
    private static final Bracket STEPS = new Bracket(0.01, 4);

    /** One with about enough nodes for these digits. */
    static Hyperbola of(double last, double span, double digits) {
        return new Hyperbola(last, span, Math.max(2, (int) Math.round(digits * nodesPerDigit(span))));
    }

    private static double nodesPerDigit(double span) {
        return 0.64 + 0.3 * Math.log(span);
    }

    /** With more nodes, or fewer. */
    Hyperbola plus(int more) {
        return new Hyperbola(last, span, count + more);
    }

    /** The imaginary part of the last node. */
    double height() {
        double digits = count / nodesPerDigit(span);
        return span / last * (1.44 * digits / span + 0.23 * digits * digits * (1 - 1 / span));
    }

    /** The nodes of the upper half, from the real axis outwards. */
    List<Complex> nodes() {
        double digits = count / nodesPerDigit(span);
        double narrow = 1 / Math.sqrt(span);
        double vertex = digits * (0.2 + 0.172 * narrow);
        double spacing = 0.83 + 1.29 * narrow;
        double bend = (0.81 + 4.95 * narrow * Math.sqrt(narrow)) / digits;
        double top = height() * last / spacing;
        double step = STEPS.bisect(BISECTIONS, h -> Math.sinh((count - 0.5) * h) / h < top)
                .low();
        List<Complex> nodes = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double angle = (k + 0.5) * step;
            double re = vertex - bend * (Math.cosh(angle) - 1) / (step * step);
            nodes.add(new Complex(re / last, spacing * Math.sinh(angle) / step / last));
        }
        return nodes;
    }
}
