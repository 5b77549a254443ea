package org.helmfree.timeint.internal.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.Operator;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.resolvent.FieldSum;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Fields;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.timeint.Resolvent;
import org.helmfree.timeint.State;

/**
 * States for a particular method that the user named, stepped as in the paper: each step's values at the method's nodes
 * are the next step's source. A state holds its values at the nodes and then what it is made of: the values of the data
 * in it, and for each resolvent the coefficients of the particular solutions and of the boundary fit.
 */
final class NodalMedium implements Medium {
    private final Task task;
    private final SourceSpace space;
    private final double tolerance;
    private final int count;
    private final List<Fields> bases = new ArrayList<>();
    private final List<String> layouts = new ArrayList<>();
    private int size;

    NodalMedium(Task task, SourceSpace space, double tolerance) {
        this.task = task;
        this.space = space;
        this.tolerance = tolerance;
        count = space.nodes().size();
        size = 2 * count;
    }

    /** A line each on the method and on the last boundary fit. */
    List<String> describe() {
        return layouts.isEmpty()
                ? List.of(space.describe())
                : List.of(space.describe(), layouts.get(layouts.size() - 1));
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
        return range(state, 0, count);
    }

    @Override
    public Resolvent resolvent(double lambdaSquared) {
        Complex k2 = Complex.of(-lambdaSquared);
        Fields solutions = space.solutions(k2);
        BoundaryFit fit = layout(k2, solutions);
        task.reserve((double) Double.BYTES
                * (count + fit.nodes().size())
                * (solutions.size() + fit.basis().size()));
        Matrix traces = fit.nodes().trace(solutions);
        Matrix solutionsAtNodes = solutions.evaluate(nodes(), null);
        Matrix basisAtNodes = fit.basis().evaluate(nodes(), null);
        int offset = size;
        size += solutions.size() + fit.basis().size();
        bases.add(solutions);
        bases.add(fit.basis());
        layouts.add(fit.describe());
        return (f, time) -> {
            Vector particular = space.coefficients(atNodes(f)).times(-lambdaSquared);
            Vector fitted = fit.coefficients(fit.nodes().values(time).minus(traces.times(particular)));
            State values = placed(solutionsAtNodes.times(particular).plus(basisAtNodes.times(fitted)), 0);
            return values.plus(placed(particular, offset)).plus(placed(fitted, offset + solutions.size()));
        };
    }

    /** The user's layout, or one that is refined for a step from the initial state. */
    private BoundaryFit layout(Complex k2, Fields solutions) {
        Vector start = atNodes(of(task.initial(), 0).plus(of(task.velocity(), 0)));
        double last = task.times().get(task.times().size() - 1);
        BoundaryValues given = nodes -> nodes.values(last);
        BoundaryValues values =
                given.less(solutions.combine(space.coefficients(start).times(k2)));
        BoundaryFit first = task.fit(new Operator.Helmholtz(k2), Targets.at(task.samples()), tolerance);
        return task.refine(first, values, 0, tolerance).fit();
    }

    @Override
    public Fields fields(List<State> states, List<Double> times) {
        Fields sum = space.sources().combine(space.coefficients(columns(states, count, count)));
        int offset = 2 * count;
        for (Fields basis : bases) {
            sum = new FieldSum(sum, basis.combine(columns(states, offset, basis.size())));
            offset += basis.size();
        }
        return sum;
    }

    private static Matrix columns(List<State> states, int from, int length) {
        boolean complex = false;
        for (State state : states) {
            complex |= state.coordinates().isComplex();
        }
        Matrix columns = complex ? Matrix.complex(length, states.size()) : Matrix.real(length, states.size());
        for (int n = 0; n < states.size(); n++) {
            columns.setColumn(n, range(states.get(n), from, length));
        }
        return columns;
    }

    private static Vector range(State state, int from, int length) {
        double[] im = state.coordinates().im();
        return Vector.of(range(state.coordinates().re(), from, length), im == null ? null : range(im, from, length));
    }

    private static double[] range(double[] all, int from, int length) {
        return from > all.length ? new double[length] : Arrays.copyOfRange(all, from, from + length);
    }

    /** A state that is zero but for these coordinates, from an offset on. */
    private static State placed(Vector part, int offset) {
        double[] im = part.im();
        return new State(Vector.of(placed(part.re(), offset), im == null ? null : placed(im, offset)));
    }

    private static double[] placed(double[] part, int offset) {
        double[] all = new double[offset + part.length];
        System.arraycopy(part, 0, all, offset, part.length);
        return all;
    }
}
