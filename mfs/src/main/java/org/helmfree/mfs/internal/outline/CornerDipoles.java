package org.helmfree.mfs.internal.outline;

import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Targets;

/**
 * Dipoles that crowd towards a joint along its bisector, as in the lightning method of Gopal and Trefethen. At a depth
 * u = ln(reach / r), rungs δ apart in u leave an error of exp(−π·opening/δ) times the singular part's size there. So
 * they thin out as that size, and its effect on the targets, shrink, and they end where it no longer matters.
 *
 * @param joint the joint
 * @param reach the distance of the farthest dipole
 * @param logAccuracy −ln of the relative error wanted at that distance
 * @param exponent the power of r with which the singular part is believed to shrink
 * @param targetDistance the distance within which no target lies
 */
record CornerDipoles(Joint joint, double reach, double logAccuracy, double exponent, double targetDistance) {
    // These constants are empirical. STEP_SHARE and SERVED come from a search over some hundreds of polygon problems.

    /** Coordinates in the frame resolve nothing much nearer than this. */
    private static final double NEAREST = 2e-13;

    /** The share of the ideal step that is taken. */
    private static final double STEP_SHARE = 0.83;

    /** The longest step in ln r between rungs. */
    private static final double LONGEST_STEP = 1.5;

    /** The last rung serves down to this share of its distance. */
    private static final double SERVED = 0.2;

    /** A cusp would need endless rungs; it gets those of a wedge of this angle. */
    private static final double NARROWEST = 0.05;

    /** A flux feels the residual beside its part's end in full, but may be a hundred times less accurate. */
    private static final double FLUX_WEIGHT = 0.02;

    private static final double MOST_LOG_ACCURACY = 60;

    static CornerDipoles at(Joint joint, double reach, double logAccuracy, LayoutRequest request) {
        Targets targets = request.targets();
        double targetDistance = Math.min(reach, joint.point().distanceTo(targets.points()));
        if (targets.everywhere()) {
            targetDistance = Math.min(
                    targetDistance, Targets.MARGIN * request.task().domain().size());
        }
        return new CornerDipoles(joint, reach, Math.max(1, logAccuracy), joint.exponent(), targetDistance);
    }

    /** The share of a residual at this distance that reaches the targets. */
    double targetWeight(double distance) {
        if (distance >= targetDistance || joint.shielding() == 0) {
            return 1;
        }
        return Math.max(joint.endsFlux() ? FLUX_WEIGHT : 0, Math.pow(distance / targetDistance, joint.shielding()));
    }

    private double logAccuracyAt(double distance) {
        return logAccuracy + exponent * Math.log(distance / reach) + Math.log(targetWeight(distance));
    }

    /** The step in ln r between rungs at this distance. */
    double step(double distance) {
        double ideal = Math.PI * Math.max(NARROWEST, joint.opening()) / Math.max(1, logAccuracyAt(distance));
        return Math.min(LONGEST_STEP, STEP_SHARE * ideal);
    }

    /** The dipoles' distances, from the farthest inwards. */
    double[] rungs() {
        DoubleList rungs = new DoubleList();
        double distance = reach;
        rungs.add(distance);
        while (logAccuracyAt(SERVED * distance) > 0 && distance > NEAREST) {
            distance *= Math.exp(-step(distance));
            rungs.add(distance);
        }
        return rungs.toArray();
    }

    /**
     * With a higher logAccuracy.
     *
     * @param gain how much more accurate it must be, as a natural logarithm
     * @param tipResidual the relative residual at the joint, if it is there that the error lies; otherwise 0
     */
    CornerDipoles raised(double gain, double tipResidual) {
        double[] rungs = rungs();
        double depth = Math.log(reach / rungs[rungs.length - 1]);
        // What is left at the tip is the singular part at the last rung, which shows how fast that really shrinks.
        double seen = tipResidual > 0 && depth > 1 ? Math.max(0, -Math.log(3 * tipResidual) / depth) : exponent;
        double next = Math.min(exponent, seen);
        double raise = Math.min(Math.max(8, logAccuracy), Math.max(0, gain - (exponent - next) * depth));
        return new CornerDipoles(joint, reach, Math.min(MOST_LOG_ACCURACY, logAccuracy + raise), next, targetDistance);
    }
}
