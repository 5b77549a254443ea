package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.internal.geometry.space.Patches;

/** The feet of seeds on a piece of the boundary: where its flux may have a spot. */
final class SeedProjection {
    /** A seed that is further from a piece than this share of its size spreads its flux over several nodes. */
    private static final double NEAR = 0.1;

    /** The starts along each parameter, by the number of parameters. */
    private static final int[] STARTS = {0, 32, 12};

    private static final int STEPS = 12;

    /** From the parameters to the position, followed by its derivative along each. */
    private final UnaryOperator<double[]> piece;

    private final int dimension;
    private final List<Start> starts = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Start(double[] parameters, double[] at) {}

    private SeedProjection(int dimension, UnaryOperator<double[]> piece) {
        this.dimension = dimension;
        this.piece = piece;
        int count = STARTS[dimension - 1];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < (dimension == 2 ? 1 : count); j++) {
                double[] parameters = {(i + 0.5) / count, (j + 0.5) / count};
                starts.add(new Start(parameters, piece.apply(parameters)));
            }
        }
    }

    /** Pairs, of which the first is the curve's parameter. */
    static List<double[]> on(Curve curve, Points seeds) {
        return seeds.size() == 0 ? List.of() : new SeedProjection(2, t -> Curves.at(curve, t[0])).of(seeds);
    }

    /** The patch's parameters. */
    static List<double[]> on(Patch patch, Points seeds) {
        return seeds.size() == 0 ? List.of() : new SeedProjection(3, uv -> Patches.at(patch, uv[0], uv[1])).of(seeds);
    }

    private List<double[]> of(Points seeds) {
        double[] first = starts.get(0).at();
        double size = starts.stream()
                .mapToDouble(start -> distance(start.at(), first))
                .max()
                .orElseThrow();
        List<double[]> feet = new ArrayList<>();
        for (int s = 0; s < seeds.size(); s++) {
            double[] seed = seeds.get(s);
            if (distance(first, seed) < 2 * size) {
                double[] foot = foot(seed);
                if (distance(piece.apply(foot), seed) < NEAR * size) {
                    feet.add(foot);
                }
            }
        }
        return feet;
    }

    /** Gauss–Newton steps from the nearest start, along one parameter after the other. */
    private double[] foot(double[] seed) {
        double[] foot = starts.stream()
                .min(Comparator.comparingDouble(start -> distance(start.at(), seed)))
                .orElseThrow()
                .parameters()
                .clone();
        for (int step = 0; step < STEPS * (dimension - 1); step++) {
            int parameter = step % (dimension - 1);
            double[] at = piece.apply(foot);
            double along = 0;
            double speed = Double.MIN_NORMAL;
            for (int axis = 0; axis < dimension; axis++) {
                double slope = at[(parameter + 1) * dimension + axis];
                along += slope * (seed[axis] - at[axis]);
                speed += slope * slope;
            }
            foot[parameter] = Math.max(0, Math.min(1, foot[parameter] + along / speed));
        }
        return foot;
    }

    private double distance(double[] a, double[] b) {
        double square = 0;
        for (int axis = 0; axis < dimension; axis++) {
            square += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(square);
    }
}
