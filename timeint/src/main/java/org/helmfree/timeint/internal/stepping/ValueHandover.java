package org.helmfree.timeint.internal.stepping;

import java.util.List;
import org.helmfree.internal.resolvent.BatchResolvent;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;

/** As in the paper: a step's values at the nodes are the next step's source. A step multiplies by dense matrices. */
record ValueHandover(Task task, SourceSpace space) implements Handover {
    @Override
    public int size() {
        return space.nodes().size();
    }

    @Override
    public Vector head(Vector values) {
        return values;
    }

    @Override
    public Vector values(Vector head) {
        return head;
    }

    @Override
    public Vector coefficients(Vector head) {
        return space.coefficients(head);
    }

    @Override
    public Step step(Resolvent resolvent, Fields solutions, double lambdaSquared) {
        task.reserve((double) Double.BYTES
                * (size() + resolvent.nodes().size())
                * (solutions.size() + resolvent.homogeneous().size()));
        BatchResolvent batch = resolvent.batch(solutions);
        List<Matrix> atNodes = batch.bases().stream()
                .map(basis -> basis.evaluate(space.nodes(), null))
                .toList();
        return (head, boundaryValues) -> {
            List<Vector> parts = batch.coefficients(coefficients(head).times(-lambdaSquared), boundaryValues);
            Vector values =
                    atNodes.get(0).times(parts.get(0)).plus(atNodes.get(1).times(parts.get(1)));
            return new Solved(values, parts.get(0), parts.get(1));
        };
    }
}
