package org.helmfree.particular.internal.rbf;

import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;

/** An RBF of one width at many centres, φ(|x − centre|/width) for each. Subclasses find the coefficients. */
abstract class RbfSpace implements SourceSpace {
    private final Task task;
    private final RbfProfile profile;
    private final Points centres;
    private final double width;
    private final String origin;

    /** The origin starts the description. */
    RbfSpace(String origin, Task task, RbfProfile profile, Points centres, double width) {
        this.origin = origin;
        this.task = task;
        this.profile = profile;
        this.centres = centres;
        this.width = width;
    }

    @Override
    public final Points nodes() {
        return centres;
    }

    @Override
    public final String describe() {
        return origin + " " + centres.size() + " " + profile.name() + " RBFs";
    }

    @Override
    public Fields sources() {
        return new Translates(task, centres, width, profile.table(extent()), 1);
    }

    /** Tabulates the particular solution, once for all centres. */
    @Override
    public Fields solutions(Complex k2) {
        double square = width * width;
        return new Translates(task, centres, width, profile.solution(k2.times(square), extent()), square);
    }

    /** The greatest distance, in widths, from a centre to another or to a point of the bounding box. */
    private double extent() {
        double farthest =
                Vector.of(PointDistances.from(task.domain().centre(), centres)).maxAbs();
        return (farthest + Math.max(farthest, task.domain().size() / 2)) / width;
    }
}
