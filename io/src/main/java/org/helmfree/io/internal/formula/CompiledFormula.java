package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.JetSample;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.spi.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A formula ready to evaluate: as {@link Data} if its scope is one of {@link Scope#space}, or as a {@link Formula} of
 * the variables of {@link Scope#of}. It is immutable. A real formula gives NaN where it is not defined.
 */
public final class CompiledFormula implements Data, Formula, Enclosable {
    private static final double[] ZERO_EVERYWHERE = {0};

    private final String text;
    private final String key;
    private final Term term;
    private final Program program;
    private final Evaluator evaluator;
    private final Encloser encloser;
    /** Found on first use. Threads that race find equal lists. */
    private volatile @Nullable List<Data> switches;

    CompiledFormula(String text, String key, Term term) {
        this.text = text;
        this.key = key;
        this.term = term;
        this.program = new Program(term);
        this.evaluator = new Evaluator(program);
        this.encloser = new Encloser(program);
    }

    @Override
    public double at(double... variables) {
        return evaluator.value(variables);
    }

    @Override
    public Vector evaluate(Sample sample) {
        double[][] variables = new double[JetSample.SLOTS][];
        for (int axis = 0; axis < 3; axis++) {
            variables[JetSample.POSITION + axis] = component(sample.points(), axis);
            variables[JetSample.NORMAL + axis] = component(sample.normals(), axis);
        }
        double[] times = sample.times();
        double[] solution = sample.solution();
        variables[JetSample.TIME] = times == null || !dependsOnTime() ? ZERO_EVERYWHERE : oneIfAllEqual(times);
        variables[JetSample.SOLUTION] = solution == null ? ZERO_EVERYWHERE : solution;
        double[] re = new double[sample.size()];
        double[] im = isComplex() ? new double[re.length] : null;
        evaluator.run(variables, re, im);
        return Vector.of(re, im);
    }

    @Override
    public Vector evaluateFinite(Sample sample) {
        try {
            return Data.super.evaluateFinite(sample);
        } catch (ProblemException fault) {
            throw fault.under(key);
        }
    }

    @Override
    public Optional<Complex> constant() {
        return term.isConstant() ? Optional.of(new Complex(term.re.number, term.im.number)) : Optional.empty();
    }

    @Override
    public boolean isComplex() {
        return !term.isReal();
    }

    @Override
    public boolean dependsOnTime() {
        return (variables() & 1 << JetSample.TIME) != 0;
    }

    @Override
    public boolean dependsOnSpace() {
        return (variables() & (1 << JetSample.TIME) - 1) != 0;
    }

    @Override
    public List<Data> switches() {
        List<Data> found = switches;
        if (found == null) {
            found = compiled(Switches.of(program));
            switches = found;
        }
        return found;
    }

    @Override
    public Optional<List<Data>> exponents() {
        return Optional.of(compiled(Features.exponents(program)));
    }

    @Override
    public List<Data> terms() {
        return compiled(Features.summands(term));
    }

    @Override
    public boolean hasBounds() {
        return encloser.isComplete();
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        return encloser.run(cell);
    }

    @Override
    public Data depth(int id) {
        return new CompiledFormula(text, key, Term.real(Features.depth(program.steps.get(id).node)));
    }

    @Override
    public String toString() {
        return text;
    }

    private List<Data> compiled(List<Term> parts) {
        List<Data> all = new ArrayList<>();
        for (Term part : parts) {
            all.add(new CompiledFormula(text, key, part));
        }
        return List.copyOf(all);
    }

    private int variables() {
        return term.re.variables | term.im.variables;
    }

    private static double[] component(@Nullable Points points, int axis) {
        return points == null || axis >= points.dimension() ? ZERO_EVERYWHERE : points.axis(axis);
    }

    /** A factor such as sin(t) is then computed once for many points. */
    private static double[] oneIfAllEqual(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return values;
            }
        }
        return values.length > 1 ? new double[] {values[0]} : values;
    }

    /** Formulas are equal if they compute the same thing by the same steps, once their constants are filled in. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompiledFormula formula
                && program.re == formula.program.re
                && program.im == formula.program.im
                && program.steps.equals(formula.program.steps);
    }

    @Override
    public int hashCode() {
        return program.steps.hashCode();
    }
}
