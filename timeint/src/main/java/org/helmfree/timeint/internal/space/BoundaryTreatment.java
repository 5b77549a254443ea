package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Spectrum;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;

/** How the boundary conditions are imposed on a basis, and the modes that follow. For one thread. */
interface BoundaryTreatment {
    /** Where boundary values are taken. */
    BoundaryNodes nodes();

    /** The modes in terms of the basis. */
    Spectrum modes();

    /** Each mode's eigenvalue of −Δ. */
    double[] eigenvalues();

    /** What boundary values add to the Laplacian, in modal coordinates. */
    Vector load(Vector values);

    /** The fields with these modal coordinates, and with the boundary values of these times. */
    Fields fields(List<Vector> states, List<Double> times);

    /** The errors of these modes' eigenvalues, judged by their residuals. */
    ModeResiduals residuals(List<Vector> states, double[] eigenvalues);

    /** One line on the method. */
    String describe();

    /** The boundary fit of a typical field, if there is one. */
    Optional<FitReport> report();
}
