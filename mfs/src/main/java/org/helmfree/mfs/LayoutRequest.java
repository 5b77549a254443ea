package org.helmfree.mfs;

import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/**
 * What a first layout is designed for. Experimental.
 *
 * @param task the problem
 * @param rate the inverse of the shortest length over which solutions oscillate or decay: |λ|
 * @param decay the part of the rate that is decay: Re λ, or less if there is drift
 * @param targets where the answer is wanted
 * @param tolerance the relative error to aim at
 * @param collocation whether the user asks for as many nodes as sources
 */
public record LayoutRequest(
        Task task, double rate, double decay, Targets targets, double tolerance, boolean collocation) {
    /** The time at which boundary data are examined: they may be zero, or undefined, at the start. */
    public double lastTime() {
        return task.times().isEmpty() ? 0 : task.times().get(task.times().size() - 1);
    }

    /** The part of the rate that is oscillation: |Im λ|. */
    public double oscillation() {
        return Math.sqrt(Math.max(0, rate * rate - decay * decay));
    }
}
