package org.helmfree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * The answer to a problem: one {@link Snapshot} for each time in the order given, or for each mode, or a single one if
 * the problem is steady. Immutable and safe to share between threads. Not for users to implement.
 *
 * <p>Its results do not change when a variable that one of the problem's lambdas captured does. It keeps the results
 * that the {@link Outputs} name, and copies of the boundary conditions. But an initial state at time 0 and an incident
 * field are part of u and cannot be copied, so away from the probes their lambdas are called again; and so are those
 * of conditions too rough to copy, for a flux that was not named. If such a lambda is then seen to have changed, the
 * call throws an {@link IllegalStateException}. The lambdas of a shape must never change.
 */
public interface Solution {
    /** Whether the tolerance was met. */
    enum Status {
        /** It was. */
        OK,
        /** It was not: this is the best answer found, and {@link #advice} says why. */
        TOLERANCE_NOT_MET
    }

    /** Whether the tolerance was met: by u, and by each gradient, flux and integral that the problem asks for. */
    Status status();

    /**
     * The largest absolute error expected in u at the problem's {@link Outputs}, or in the eigenvalues. The true error
     * is not above ten times this, whatever the status. For other points, see {@link #valueErrors}.
     */
    double errorEstimate();

    /** What the tolerance is relative to: the largest |u| found, or the largest eigenvalue. */
    double magnitude();

    /** If the tolerance was not met, the likely cause and what to try. */
    Optional<String> advice();

    /** What else the user should know. */
    List<String> warnings();

    /** The methods used, a line each. */
    List<String> methods();

    /** The rounds of refinement. */
    List<Step> steps();

    /** The last boundary fit, if there was one. */
    Optional<FitReport> fit();

    /** The eigenvalues in ascending order; empty unless the problem asks for modes. */
    List<Double> eigenvalues();

    /** The number of snapshots. */
    int size();

    /** A snapshot by its number. */
    Snapshot snapshot(int index);

    /** The snapshot at one of the problem's times. */
    Snapshot at(double time);

    /** The solution of a steady problem. */
    default Snapshot steady() {
        return snapshot(0);
    }

    /** Whether u has an imaginary part. */
    boolean isComplex();

    /** u, with a row for each point and a column for each snapshot. The rows of points outside the domain are NaN. */
    Matrix values(Points points);

    /**
     * The absolute error expected in each of {@link #values}, at any points, under the promise of {@link
     * #errorEstimate}. That estimate holds only at the problem's {@link Outputs}, and elsewhere the error may be far
     * larger. There this one solves the problem again: once for the whole field, and in each call for the points
     * beside corners and edges, so ask for those together. It is infinite where nothing is known: at a corner or an
     * edge itself, for a mode beside one, and after a lambda of the problem has changed. A mode's is its distance from
     * the nearest true mode with that eigenvalue.
     */
    default Matrix valueErrors(Points points) {
        double[][] errors = new double[points.size()][];
        Arrays.setAll(errors, point -> unknown());
        return errors.length == 0 ? Matrix.real(0, size()) : Matrix.of(errors);
    }

    /** The derivative of u along an axis, laid out like {@link #values}. */
    Matrix derivatives(Points points, int axis);

    /** The integral of ∂u/∂n over a named part of the boundary, for each snapshot. */
    Vector fluxes(String part);

    /** The integral of u over the domain, for each snapshot. */
    Vector integrals();

    /**
     * The absolute error expected in each of {@link #fluxes}, under the promise of {@link #errorEstimate}. It is
     * infinite unless the problem's {@link Outputs} ask for a flux or for the whole field, since the solve then looked
     * at its points alone.
     */
    default double[] fluxErrors(String part) {
        return unknown();
    }

    /** The same for {@link #integrals}: infinite unless the {@link Outputs} ask for them or for the whole field. */
    default double[] integralErrors() {
        return unknown();
    }

    private double[] unknown() {
        double[] errors = new double[size()];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
        return errors;
    }
}
