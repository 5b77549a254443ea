package org.helmfree.timeint.internal.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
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
import org.jspecify.annotations.Nullable;

/**
 * States for a particular method that the user named: each step is the next one's source. A state starts with its head,
 * which is all that a step reads of it; see {@link Handover}. Then comes what it is made of: the head of the data in it,
 * and for each resolvent the coefficients of the particular solutions and of the boundary fit.
 */
final class NodalStates implements StateSpace {
    /** Times this close, relative to the last, are one: a scheme may reach a time by two different sums. */
    private static final double SAME_TIME = 1e-13;

    /** One application of a resolvent, as heads. */
    private record Applied(double lambdaSquared, Vector source, Vector result, double time) {}

    private final Task task;
    private final SourceSpace space;
    private final Handover handover;
    private final double tolerance;
    private final int count;
    private final List<Fields> bases = new ArrayList<>();
    private final Map<Double, org.helmfree.timeint.Resolvent> resolvents = new HashMap<>();
    private final Map<Data, State> starts = new HashMap<>();
    private Optional<String> lastLayout = Optional.empty();
    private @Nullable Applied last;
    private int size;

    NodalStates(Task task, SourceSpace space, double tolerance) {
        this.task = task;
        this.space = space;
        this.tolerance = tolerance;
        handover = Handover.of(task, space);
        count = handover.size();
        size = 2 * count;
    }

    /** A line each on the method and on the last boundary fit. */
    List<String> describe() {
        return Stream.concat(Stream.of(space.describe()), lastLayout.stream()).toList();
    }

    @Override
    public State of(Data data, double time) {
        if (data.isZero()) {
            return withHead(Vector.zeros(count));
        }
        return of(data.evaluateFinite(Sample.of(nodes()).withTime(time)));
    }

    @Override
    public State initial(Data data) {
        return starts.computeIfAbsent(
                data,
                key -> withHead(handover.initialHead(
                        data.evaluateFinite(Sample.of(nodes()).withTime(0)))));
    }

    @Override
    public State of(Vector values) {
        return withHead(handover.head(values));
    }

    private State withHead(Vector head) {
        return placed(head, 0).plus(placed(head, count));
    }

    private Vector head(State state) {
        return window(state.coordinates(), 0, count);
    }

    @Override
    public Points nodes() {
        return space.nodes();
    }

    @Override
    public Vector atNodes(State state) {
        return handover.values(head(state));
    }

    /** Free and exact for the result of the last step, which is what most schemes ask about. */
    @Override
    public State laplacian(State u, double time, double lambdaSquared) {
        Applied known = last;
        Vector head = head(u);
        if (known == null
                || Math.abs(known.time() - time) > SAME_TIME * Dynamics.of(task).lastTime()
                || known.result().minus(head).maxAbs() != 0) {
            double shift = known != null
                    ? known.lambdaSquared()
                    : resolvents.keySet().stream().max(Double::compare).orElse(lambdaSquared);
            org.helmfree.timeint.Resolvent resolvent = resolvent(shift);
            State source = ResolventInverse.sourceOf(
                    (f, when) -> new State(head(resolvent.apply(f, when))), new State(head), time);
            known = new Applied(shift, source.coordinates(), head, time);
            last = known;
        }
        return withHead(head.minus(known.source()).times(known.lambdaSquared()));
    }

    @Override
    public org.helmfree.timeint.Resolvent resolvent(double lambdaSquared) {
        return resolvents.computeIfAbsent(lambdaSquared, this::build);
    }

    private org.helmfree.timeint.Resolvent build(double lambdaSquared) {
        Fields solutions = space.solutions(Complex.of(-lambdaSquared));
        Resolvent resolvent = refined(lambdaSquared, solutions);
        lastLayout = Optional.of(resolvent.layout().describe());
        Handover.Step step = handover.step(resolvent, solutions, lambdaSquared);
        int first = size;
        bases.addAll(List.of(solutions, resolvent.homogeneous()));
        size += solutions.size() + resolvent.homogeneous().size();
        return (f, time) -> {
            task.checkpoint();
            Vector source = head(f);
            Handover.Solved u = step.apply(source, resolvent.nodes().values(time));
            last = new Applied(lambdaSquared, source, u.head(), time);
            return placed(u.head(), 0)
                    .plus(placed(u.particular(), first))
                    .plus(placed(u.homogeneous(), first + solutions.size()));
        };
    }

    /** On the user's layout, or on one that is refined for a step from the initial state. */
    private Resolvent refined(double lambdaSquared, Fields solutions) {
        double end = Dynamics.of(task).lastTime();
        double stepOfSource = 1 / (task.equation().laplacianFactor() * lambdaSquared);
        Vector start = head(of(task.initial(), 0)
                .plus(of(task.velocity(), 0))
                .plus(stepOfSource, of(task.equation().sourceTerm(), end)));
        Resolvent first = Resolvent.shifted(task, lambdaSquared, Targets.at(task.samples()), tolerance);
        Forcing step = first.forcing(nodes -> nodes.values(end))
                .plusField(solutions.combine(handover.coefficients(start).times(-lambdaSquared)));
        return first.apply(step, 0, tolerance).resolvent();
    }

    /** The states as fields. */
    Fields fields(List<State> states) {
        Fields sum = space.sources()
                .combine(columns(states.stream()
                        .map(state -> handover.coefficients(window(state.coordinates(), count, count)))
                        .toList()));
        int offset = 2 * count;
        for (Fields basis : bases) {
            int from = offset;
            List<Vector> parts = states.stream()
                    .map(state -> window(state.coordinates(), from, basis.size()))
                    .toList();
            sum = new FieldSum(sum, basis.combine(columns(parts)));
            offset += basis.size();
        }
        return sum;
    }

    private static Matrix columns(List<Vector> parts) {
        boolean complex = parts.stream().anyMatch(Vector::isComplex);
        Matrix columns = Matrix.zeros(parts.get(0).size(), parts.size(), complex);
        for (int n = 0; n < parts.size(); n++) {
            columns.setColumn(n, parts.get(n));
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
