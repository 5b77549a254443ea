package org.helmfree.solver;

import java.util.Optional;
import org.helmfree.FitReport;

/** A solution of the homogeneous equation that was fitted to boundary values. */
public interface Fitted {
    /** The layout that it came from. */
    BoundaryFit fit();

    /** The solution. It does not keep the factorisation alive. */
    Field field();

    /** The absolute error expected at the targets. */
    double error();

    /** Its largest modulus on the boundary. */
    double magnitude();

    /**
     * The most by which the problem magnifies, at the targets, a disturbance of the boundary values that has the units
     * of u. It is about 1 where a maximum principle holds, and large near a resonance.
     */
    double amplification();

    /** A layout expected to bring the error down to {@code target}, or none if there is no better one. */
    Optional<BoundaryFit> refine(double target);

    /** The nodes, sources and residuals. */
    FitReport report();

    /** For each of the report's checks, how much its place is to blame for the error, on any scale. */
    default double[] blame() {
        return report().residuals();
    }
}
