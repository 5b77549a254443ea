package org.helmfree.mfs.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.solver.Targets;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a layout's checks in boxes that are smaller than any room which holds a target.
 *
 * <p>Beside a corner the residual of a flux is unbounded however good the fit, so it cannot be judged point by point.
 * Its mean over a box can, and a room that the basis does not see still fills a box with its walls.
 */
final class Neighbourhoods {
    /** The widest box, as a share of the domain's size. Empirical: below the cells of a layout that ignores corners. */
    private static final double WIDEST = 0.03;

    /** A target nearer to a wall than this share of the size is on it, and so says nothing of its room's size. */
    private static final double ON_WALL = 1e-7;

    private final Layout layout;

    /** For each check: the distance to the nearest target, or 0 if any point may be one; its box's width; its box. */
    private final double[] distances;

    private final double[] widths;
    private final int[] boxes;
    private final double[] measures;

    /** Its own methods are much quicker than a record's, above all in a fresh JVM. */
    private record Box(int exponent, long x, long y, long z) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Box box && exponent == box.exponent && x == box.x && y == box.y && z == box.z;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(((x * 92_821 + y) * 92_821 + z) * 31 + exponent);
        }
    }

    Neighbourhoods(FitContext context, Layout layout) {
        this.layout = layout;
        Points points = layout.checks().nodes().points();
        distances = new double[points.size()];
        widths = new double[points.size()];
        measure(context, points);
        boxes = new int[points.size()];
        measures = new double[points.size()];
        Map<Box, Integer> numbers = new HashMap<>(2 * boxes.length);
        for (int i = 0; i < boxes.length; i++) {
            int exponent = Math.getExponent(widths[i]);
            widths[i] = Math.scalb(1.0, exponent);
            long[] place = new long[3];
            for (int axis = 0; axis < points.dimension(); axis++) {
                place[axis] = (long) Math.floor(points.axis(axis)[i] / widths[i]);
            }
            int first = i;
            boxes[i] = numbers.computeIfAbsent(new Box(exponent, place[0], place[1], place[2]), box -> first);
            measures[boxes[i]] += layout.checks().nodes().weights()[i];
        }
    }

    /** Finds the distances and widths. In 3D every box is the widest, since narrow ones would refine the edges. */
    private void measure(FitContext context, Points points) {
        Domain domain = context.task().domain();
        Targets wanted = context.targets();
        double widest = WIDEST * domain.size();
        double margin = domain.dimension() == 2 ? Targets.MARGIN * domain.size() : widest;
        // With many targets, any room may hold one.
        boolean few = wanted.points().size() <= AdjointWeights.MOST_TARGETS;
        boolean anywhere = wanted.everywhere() || !few || wanted.points().size() == 0;
        Points targets = few ? wanted.points() : Points.none(domain.dimension());
        List<Double> floors = new ArrayList<>();
        for (double distance : domain.signedDistance(targets)) {
            floors.add(domain.dimension() == 2 && -distance > ON_WALL * domain.size() ? 0 : margin);
        }
        for (int i = 0; i < widths.length; i++) {
            widths[i] = anywhere ? margin : widest;
            distances[i] = anywhere || !wanted.fluxes().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
            for (int t = 0; t < targets.size(); t++) {
                double squares = 0;
                for (int axis = 0; axis < points.dimension(); axis++) {
                    double offset = points.axis(axis)[i] - targets.axis(axis)[t];
                    squares += offset * offset;
                }
                distances[i] = Math.min(distances[i], Math.sqrt(squares));
                widths[i] = Math.min(widths[i], Math.max(floors.get(t), Math.sqrt(squares)));
            }
        }
    }

    /** How far a check is from wherever an answer is wanted. */
    double distance(int check) {
        return distances[check];
    }

    /**
     * Raises each cell's value to those at its checks: in full if the cell is wider than its box, and otherwise no
     * higher than their mean over the box.
     */
    void raise(double[] cells, double[] atChecks) {
        Sites checks = layout.checks();
        boolean plane = checks.nodes().points().dimension() == 2;
        double[] sums = new double[atChecks.length];
        for (int i = 0; i < atChecks.length; i++) {
            // A check that falls beside an edge speaks only for a strip as narrow as its cell's length.
            double strip = layout.length(checks.cell(i)) * (plane ? 1 : widths[i]);
            sums[boxes[i]] += Math.min(strip, checks.nodes().weights()[i]) * atChecks[i];
        }
        for (int i = 0; i < atChecks.length; i++) {
            int cell = checks.cell(i);
            double mean = sums[boxes[i]] / Math.max(measures[boxes[i]], plane ? widths[i] : widths[i] * widths[i]);
            double value = layout.length(cell) > widths[i] ? atChecks[i] : Math.min(atChecks[i], mean);
            cells[cell] = Math.max(cells[cell], value);
        }
    }
}
