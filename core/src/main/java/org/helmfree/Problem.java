package org.helmfree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.domain.BodyDomain;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.arrays.Abridged;

/**
 * An equation on a domain, with its boundary conditions and, if it evolves, its initial state and times. Immutable:
 * each method that sets something returns a new problem. Every shape is a {@link Domain}.
 */
public final class Problem {
    private final Domain domain;
    private final Equation equation;
    private final List<Condition> conditions;
    private final Evolution evolution;
    private final Methods methods;
    private final Outputs outputs;

    private record Evolution(Data initial, Data velocity, List<Double> times) {}

    private Problem(
            Domain domain,
            Equation equation,
            List<Condition> conditions,
            Evolution evolution,
            Methods methods,
            Outputs outputs) {
        this.domain = domain;
        this.equation = equation;
        this.conditions = conditions;
        this.evolution = evolution;
        this.methods = methods;
        this.outputs = outputs;
    }

    /** Any equation. */
    public static Problem of(Domain domain, Equation equation) {
        Evolution atRest = new Evolution(Data.ZERO, Data.ZERO, List.of());
        return new Problem(domain, equation, List.of(), atRest, Methods.AUTOMATIC, Outputs.FIELD);
    }

    /** {@code Δu = 0}. */
    public static Problem laplace(Domain domain) {
        return helmholtz(domain, 0);
    }

    /** {@code Δu = source}. */
    public static Problem poisson(Domain domain, Data source) {
        return helmholtz(domain, Complex.ZERO, source);
    }

    /** {@code Δu + k2·u = 0}. */
    public static Problem helmholtz(Domain domain, double k2) {
        return helmholtz(domain, Complex.of(k2), Data.ZERO);
    }

    /** {@code Δu + k2·u = source}. */
    public static Problem helmholtz(Domain domain, Complex k2, Data source) {
        return of(domain, new Equation.Steady(new Operator.Helmholtz(k2), source, Data.ZERO));
    }

    /** {@code u_t = diffusivity·Δu}. */
    public static Problem diffusion(Domain domain, double diffusivity) {
        return of(domain, new Equation.Diffusion(diffusivity, Data.ZERO, Data.ZERO));
    }

    /** {@code u_tt = speed²·Δu}. */
    public static Problem wave(Domain domain, double speed) {
        return of(domain, new Equation.Wave(speed, 0, Data.ZERO));
    }

    /** The lowest {@code count} eigenvalues of −Δ, with their eigenfunctions. */
    public static Problem modes(Domain domain, int count) {
        return of(domain, new Equation.Modes(count));
    }

    /** With one more boundary condition. */
    public Problem boundary(Condition condition) {
        List<Condition> more = new ArrayList<>(conditions);
        more.add(condition);
        return new Problem(domain, equation, List.copyOf(more), evolution, methods, outputs);
    }

    /** With {@code u = value} wherever no other condition holds. */
    public Problem dirichlet(double value) {
        return boundary(Condition.dirichlet(Data.of(value)));
    }

    /** With {@code u = value} wherever no other condition holds. */
    public Problem dirichlet(ToDoubleFunction<Place> value) {
        return boundary(Condition.dirichlet(Data.of(value)));
    }

    /** With {@code ∂u/∂n = value} wherever no other condition holds. */
    public Problem neumann(double value) {
        return boundary(Condition.neumann(Data.of(value)));
    }

    /** With {@code ∂u/∂n = value} wherever no other condition holds. */
    public Problem neumann(ToDoubleFunction<Place> value) {
        return boundary(Condition.neumann(Data.of(value)));
    }

    /**
     * With other right-hand sides for the same conditions.
     *
     * @param values one for each of the {@link #conditions}, in their order
     */
    public Problem boundaryValues(Data... values) {
        if (values.length != conditions.size()) {
            throw new IllegalArgumentException("give one value for each condition: the problem has " + conditions.size()
                    + ", not " + values.length);
        }
        List<Condition> changed = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            changed.add(conditions.get(i).withValue(values[i]));
        }
        return new Problem(domain, equation, List.copyOf(changed), evolution, methods, outputs);
    }

    /** With another source, in an equation that has one. */
    public Problem source(Data source) {
        return with(equation.withSource(source), "equation.source", "source");
    }

    /** With another incident field, in a steady equation. */
    public Problem incident(Data field) {
        return with(equation.withIncident(field), "equation.incident", "incident field");
    }

    /** With this u at time 0. */
    public Problem initial(double value) {
        return initial(Data.of(value));
    }

    /** With this u at time 0. */
    public Problem initial(Data value) {
        return with(new Evolution(value, evolution.velocity, evolution.times));
    }

    /** u at time 0. */
    public Data initial() {
        return evolution.initial;
    }

    /** With this ∂u/∂t at time 0, for a wave. */
    public Problem velocity(Data value) {
        return with(new Evolution(evolution.initial, value, evolution.times));
    }

    /** ∂u/∂t at time 0. */
    public Data velocity() {
        return evolution.velocity;
    }

    /** With the times at which the solution is wanted, in any order. */
    public Problem at(double... times) {
        List<Double> list = new ArrayList<>(times.length);
        for (double time : times) {
            list.add(time);
        }
        return with(new Evolution(evolution.initial, evolution.velocity, List.copyOf(list)));
    }

    /** The times, as given. */
    public List<Double> times() {
        return evolution.times;
    }

    /**
     * With the tolerance held at these points, each {@code {x, y}} or {@code {x, y, z}}. They take the place of any
     * earlier points, and of the default, {@link Outputs#FIELD}. Whatever else the {@link #outputs} ask for stays.
     */
    public Problem probes(double[]... points) {
        return outputs(outputs.withPoints(Points.of(points)));
    }

    /** With the results for which the tolerance must hold. */
    public Problem outputs(Outputs wanted) {
        return new Problem(domain, equation, conditions, evolution, methods, wanted);
    }

    /** The results for which the tolerance must hold. */
    public Outputs outputs() {
        return outputs;
    }

    /** With methods named or pinned. */
    public Problem methods(Methods chosen) {
        return new Problem(domain, equation, conditions, evolution, chosen, outputs);
    }

    /** The methods named or pinned. */
    public Methods methods() {
        return methods;
    }

    /** The region. */
    public Domain domain() {
        return domain;
    }

    /** What holds inside. */
    public Equation equation() {
        return equation;
    }

    /** The boundary conditions, in the order given. */
    public List<Condition> conditions() {
        return conditions;
    }

    /**
     * Whether another problem is this one but for its boundary values, source, incident field and initial state, so
     * that it may gain from this one's being {@linkplain Helmfree#prepare prepared}. Shapes, numbers and formulas are
     * compared by value, and lambdas by identity.
     */
    public boolean differsOnlyInData(Problem other) {
        boolean same = conditions.size() == other.conditions.size()
                && times().equals(other.times())
                && withoutData(equation).equals(withoutData(other.equation))
                && outputs.isSame(other.outputs)
                && methods.isSame(other.methods);
        for (int i = 0; same && i < conditions.size(); i++) {
            same = conditions.get(i).differsOnlyInValue(other.conditions.get(i));
        }
        return same && BodyDomain.of(domain).isSame(BodyDomain.of(other.domain));
    }

    private static Equation withoutData(Equation equation) {
        Equation sourceless = equation.withSource(Data.ZERO).orElse(equation);
        return sourceless.withIncident(Data.ZERO).orElse(sourceless);
    }

    private Problem with(Optional<Equation> changed, String key, String term) {
        if (changed.isEmpty()) {
            throw new ProblemException(
                    key, "the equation " + equation + " takes no " + term, "remove it, or solve another equation");
        }
        return new Problem(domain, changed.get(), conditions, evolution, methods, outputs);
    }

    private Problem with(Evolution next) {
        return new Problem(domain, equation, conditions, next, methods, outputs);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("; ");
        text.add(equation + " in " + domain);
        for (Condition condition : conditions) {
            String parts = condition.parts().isEmpty() && condition.region().isEmpty() && conditions.size() > 1
                    ? " elsewhere"
                    : "";
            text.add(condition + parts);
        }
        if (equation.evolves()) {
            text.add("from u = " + initial() + (velocity().isZero() ? "" : " and u_t = " + velocity()));
            text.add("at t = " + Abridged.list(times().size(), i -> Notation.format(times().get(i))));
        }
        text.add("for " + outputs);
        return methods.isSame(Methods.AUTOMATIC) ? text.toString() : text + "; by " + methods;
    }
}
