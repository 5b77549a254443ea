package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Fields;

/** The largest modulus of a solution's fields, by a compass search from the best of the problem's samples. */
final class MaximumSearch {
    /** The first and the last step, as shares of the domain's size. */
    private static final double FIRST_STEP = 1.0 / 8;

    private static final double LAST_STEP = 1e-7;
    private static final int MOST_STEPS = 80;

    /** The search ends on a top so flat that no neighbour is lower by this share. */
    private static final double FLAT = 1e-4;

    private static final int BLOCK = 256;

    /** No more than this many of the targets are read. */
    private static final int MOST_TARGETS = 4096;

    private final Fields fields;
    private double largest;
    private double lowest;
    private double[] place = {};

    private MaximumSearch(Fields fields) {
        this.fields = fields;
    }

    /** In an exterior domain it is sought at the targets alone, as the tolerance is defined. */
    static double of(FramedProblem problem, Fields fields) {
        MaximumSearch search = new MaximumSearch(fields);
        boolean exterior = problem.domain().isExterior();
        Points starts = exterior ? problem.targets().points() : problem.samples();
        for (int from = Math.max(0, starts.size() - MOST_TARGETS); from < starts.size(); from += BLOCK) {
            search.visit(starts.slice(from, Math.min(starts.size(), from + BLOCK)));
        }
        double step = FIRST_STEP;
        for (int i = 0; !exterior && search.largest > 0 && i < MOST_STEPS && step > LAST_STEP; i++) {
            Points around = search.around(step * problem.domain().size());
            Points inside = around.select(Masks.indices(problem.domain().contains(around)));
            if (!search.visit(inside)) {
                step = inside.size() == around.size() && search.lowest > (1 - FLAT) * search.largest ? 0 : step / 2;
            }
        }
        return search.largest;
    }

    private Points around(double step) {
        List<Points> points = new ArrayList<>();
        for (int side = 0; side < 2 * place.length; side++) {
            double[] point = place.clone();
            point[side / 2] += side % 2 == 0 ? step : -step;
            points.add(Points.of(point));
        }
        return Points.join(points);
    }

    /** Moves to the best of some points, and says whether that was a gain. */
    private boolean visit(Points points) {
        double before = largest;
        lowest = largest;
        Matrix values = fields.evaluate(points, null);
        for (int i = 0; i < points.size(); i++) {
            double here = values.row(i).maxAbs();
            lowest = Math.min(lowest, here);
            if (here > largest && Double.isFinite(here)) {
                largest = here;
                place = points.get(i);
            }
        }
        return largest > before;
    }
}
