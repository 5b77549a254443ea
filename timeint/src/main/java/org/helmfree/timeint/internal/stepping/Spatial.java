package org.helmfree.timeint.internal.stepping;

import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.geometry.Points;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;

/** A scheme's iterates for a number of steps, with the error that space adds to them. */
interface Spatial {
    /** The iterates at the task's times. */
    Fields fields();

    /** The largest |u|. */
    double magnitude();

    /** Where to compare them with those for another number of steps. */
    Points places();

    /** Their distance from the scheme's exact iterates. */
    ErrorPart error();

    /** The iterates for another number of steps, in the same space. */
    Spatial withSteps(int steps);

    /** The iterates in a finer space, if there is one. */
    Optional<Spatial> finer(double target);

    /** The methods used in space, a line each. */
    List<String> methods();

    /** The size of the space. */
    int unknowns();

    /** A boundary fit to show. */
    default Optional<FitReport> fit() {
        return Optional.empty();
    }
}
