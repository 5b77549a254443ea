package org.helmfree.timeint.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.resolvent.BatchResolvent;
import org.helmfree.internal.resolvent.FieldSum;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.timeint.State;
import org.helmfree.timeint.internal.space.Dynamics;

/**
 * States for a particular method that the user named, stepped as in the paper: each step's values at the method's nodes
 * are the next step's source. A state holds its values at the nodes and then what it is made of: the values of the data
 * in it, and for each resolvent the coefficients of the particular solutions and of the boundary fit.
 */
final class NodalStates implements StateSpace {
    private final Task task;
    private final SourceSpace space;
    private final double tolerance;
    private final int count;
    private final List<Fields> bases = new ArrayList<>();
    private Optional<String> lastLayout = Optional.empty();
    private int size;

    NodalStates(Task task, SourceSpace space, double tolerance) {
        this.task = task;
        this.space = space;
        this.tolerance = tolerance;
        count = space.nodes().size();
        size = 2 * count;
    }

    /** A line each on the method and on the last boundary fit. */
    List<String> describe() {
        return Stream.concat(Stream.of(space.describe()), lastLayout.stream()).toList();
    }

    @Override
    public State of(Data data, double time) {
        return of(data.evaluateFinite(Sample.of(nodes()).withTime(time)));
    }

    @Override
    public State of(Vector values) {
        return placed(values, 0).plus(placed(values, count));
    }

    @Override
    public Points nodes() {
        return space.nodes();
    }

    @Override
    public Vector atNodes(State state) {
        return window(state.coordinates(), 0, count);
    }

    @Override
    public org.helmfree.timeint.Resolvent resolvent(double lambdaSquared) {
        Fields solutions = space.solutions(Complex.of(-lambdaSquared));
        Resolvent resolvent = refined(lambdaSquared, solutions);
        lastLayout = Optional.of(resolvent.layout().describe());
        task.reserve((double) Double.BYTES
                * (count + resolvent.nodes().size())
                * (solutions.size() + resolvent.homogeneous().size()));
        BatchResolvent batch = resolvent.batch(solutions);
        int first = size;
        List<Matrix> basesAtNodes = new ArrayList<>();
        for (Fields basis : batch.bases()) {
            bases.add(basis);
            basesAtNodes.add(basis.evaluate(nodes(), null));
            size += basis.size();
        }
        return (f, time) -> {
            Vector weights = space.coefficients(atNodes(f)).times(-lambdaSquared);
            List<Vector> parts = batch.coefficients(weights, resolvent.nodes().values(time));
            State u = new State(Vector.zeros(count));
            for (int n = 0, offset = first;
                    n < parts.size();
                    offset += parts.get(n++).size()) {
                u = u.plus(placed(basesAtNodes.get(n).times(parts.get(n)), 0)).plus(placed(parts.get(n), offset));
            }
            return u;
        };
    }

    /** On the user's layout, or on one that is refined for a step from the initial state. */
    private Resolvent refined(double lambdaSquared, Fields solutions) {
        Vector start = atNodes(of(task.initial(), 0).plus(of(task.velocity(), 0)));
        double last = Dynamics.of(task).lastTime();
        Resolvent first = Resolvent.shifted(task, lambdaSquared, Targets.at(task.samples()), tolerance);
        Forcing step = first.forcing(nodes -> nodes.values(last))
                .plusField(solutions.combine(space.coefficients(start).times(-lambdaSquared)));
        return first.apply(step, 0, tolerance).resolvent();
    }

    /** The states as fields. */
    Fields fields(List<State> states) {
        Fields sum = space.sources().combine(space.coefficients(columns(states, count, count)));
        int offset = 2 * count;
        for (Fields basis : bases) {
            sum = new FieldSum(sum, basis.combine(columns(states, offset, basis.size())));
            offset += basis.size();
        }
        return sum;
    }

    private static Matrix columns(List<State> states, int from, int length) {
        boolean complex = states.stream().anyMatch(state -> state.coordinates().isComplex());
        Matrix columns = Matrix.zeros(length, states.size(), complex);
        for (int n = 0; n < states.size(); n++) {
            columns.setColumn(n, window(states.get(n).coordinates(), from, length));
        }
        return columns;
    }

    /** A range of a vector's entries, with zeros wherever it reaches beyond either end. */
    private static Vector window(Vector all, int from, int length) {
        double[] im = all.im();
        return Vector.of(window(all.re(), from, length), im == null ? null : window(im, from, length));
    }

    private static double[] window(double[] all, int from, int length) {
        double[] part = new double[length];
        int start = Math.max(0, from);
        int end = Math.min(all.length, from + length);
        if (start < end) {
            System.arraycopy(all, start, part, start - from, end - start);
        }
        return part;
    }

    /** A state that is zero but for these coordinates, from an offset on. */
    private static State placed(Vector part, int offset) {
        return new State(window(part, -offset, offset + part.size()));
    }
}
