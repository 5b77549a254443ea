package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.numerics.internal.arrays.Masks;

/** Points spread evenly, and with no symmetry, over a domain or around the holes of an exterior one. */
public final class InteriorSamples {
    private static final int WANTED = 32;
    private static final int FIRST_DRAW = 56;
    private static final int MOST_DRAWN = 1 << 16;

    /** Roberts' additive sequences, from the roots of x³ = x + 1 for 2D and x⁴ = x + 1 for 3D. */
    private static final double[] GENERATORS = {1.324717957244746, 1.2207440846057596};

    private InteriorSamples() {}

    /** The same ones for a domain every time. */
    public static Points in(Domain domain) {
        List<Points> found = new ArrayList<>();
        int count = 0;
        for (int from = 0, to = FIRST_DRAW; count < WANTED && from < MOST_DRAWN; from = to, to *= 2) {
            Points drawn = draw(domain, from, to);
            Points inside = drawn.select(Masks.indices(domain.contains(drawn)));
            found.add(inside);
            count += inside.size();
        }
        if (count > 0) {
            return Points.join(found).slice(0, Math.min(count, WANTED));
        }
        Points nodes = domain.interior(1).points();
        int[] spread = new int[Math.min(WANTED, nodes.size())];
        for (int i = 0; i < spread.length; i++) {
            spread[i] = (int) ((i + 0.5) * nodes.size() / spread.length);
        }
        return nodes.select(spread);
    }

    private static Points draw(Domain domain, int from, int to) {
        double[] min = domain.min();
        double[] max = domain.max();
        double margin = domain.isExterior() ? domain.size() / 4 : 0;
        double[][] axes = new double[min.length][to - from];
        double step = 1;
        for (int axis = 0; axis < axes.length; axis++) {
            step /= GENERATORS[axes.length - 2];
            for (int i = from; i < to; i++) {
                double turn = 0.5 + (i + 1) * step;
                double share = turn - Math.floor(turn);
                axes[axis][i - from] = min[axis] - margin + share * (max[axis] - min[axis] + 2 * margin);
            }
        }
        return Points.ofAxes(axes);
    }
}
