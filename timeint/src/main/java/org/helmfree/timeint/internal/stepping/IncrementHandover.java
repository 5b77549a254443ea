package org.helmfree.timeint.internal.stepping;

import org.helmfree.internal.resolvent.BatchResolvent;
import org.helmfree.internal.resolvent.ConvolvedSpace;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * For a space that blurs: the source is kept, and only what a step changes in it is blurred, so the blur does not add
 * up over the steps. With the blur P and the true resolvent R, a step is 1 − P(1 − R). Both P and 1 − R are symmetric
 * with eigenvalues from 0 to 1, so the step's are real and in that range too, as a true resolvent's are. A scheme that
 * is stable at any step therefore stays so, as far as the boundary fit is accurate.
 */
record IncrementHandover(Task task, ConvolvedSpace space) implements Handover {
    @Override
    public int size() {
        return space.sources().size();
    }

    @Override
    public Vector head(Vector values) {
        return space.coefficients(values);
    }

    /**
     * A wave never forgets an error in its start, so that is fitted closely. Diffusion does forget it, whereas the finest
     * detail of a close fit, which the steps hardly move, would outlive the true one.
     */
    @Override
    public Vector initialHead(Vector values) {
        return task.equation().timeOrder() == 2 ? space.fit(values) : head(values);
    }

    @Override
    public Vector values(Vector head) {
        return space.atNodes(head);
    }

    @Override
    public Vector coefficients(Vector head) {
        return head;
    }

    @Override
    public Step step(Resolvent resolvent, Fields solutions, double lambdaSquared) {
        ConvolvedSpace fine = space.resolving(Math.sqrt(lambdaSquared));
        task.reserve((double) Double.BYTES
                * fine.nodes().size()
                * resolvent.homogeneous().size());
        Matrix homogeneous = resolvent.homogeneous().evaluate(fine.nodes(), null);
        return (head, boundaryValues) -> {
            Vector weights = head.times(-lambdaSquared);
            Vector fit = BatchResolvent.correction(resolvent, solutions.combine(weights), boundaryValues);
            Vector change = fine.atNodes(space.smoothed(head, lambdaSquared).minus(head))
                    .plus(homogeneous.times(fit));
            return new Solved(head.plus(fine.coefficients(change)), weights, fit);
        };
    }
}
