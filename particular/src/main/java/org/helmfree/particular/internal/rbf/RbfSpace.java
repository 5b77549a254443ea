package org.helmfree.particular.internal.rbf;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.survey.Distances;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** An RBF of one width at many points: φ(|x − centre|/width) for each. */
record RbfSpace(Task task, RbfProfile profile, Points points, double width) {
    Fields sources() {
        return new Translates(task, points, width, profile.table(extent()), 1);
    }

    /** Tabulates the particular solution, once for all centres. */
    Fields solutions(Complex k2) {
        double square = width * width;
        return new Translates(task, points, width, profile.solution(k2.times(square), extent()), square);
    }

    /** The greatest distance, in widths, from a centre to another or to a point of the bounding box. */
    private double extent() {
        double farthest =
                Vector.of(Distances.from(task.domain().centre(), points)).maxAbs();
        return (farthest + Math.max(farthest, task.domain().size() / 2)) / width;
    }
}
