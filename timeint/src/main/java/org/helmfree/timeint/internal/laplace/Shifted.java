package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.JetSample;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** Real data less a constant times a weight, which is read at time 0. */
final class Shifted implements Data, Enclosable {
    /** A difference below this share of what is taken away is rounding, and counts as zero. */
    private static final double ROUNDING = 1e-15;

    private final Data data;
    private final double level;
    private final Data weight;

    private Shifted(Data data, double level, Data weight) {
        this.data = data;
        this.level = level;
        this.weight = weight;
    }

    static Data of(Data data, double level, Data weight) {
        if (level == 0 || weight.isZero()) {
            return data;
        }
        Optional<Complex> value = data.constant();
        Optional<Complex> factor = weight.constant();
        return value.isPresent() && factor.isPresent()
                ? Data.of(less(value.get().re(), level * factor.get().re()))
                : new Shifted(data, level, weight);
    }

    private static double less(double value, double shift) {
        return Math.abs(value - shift) < ROUNDING * Math.abs(shift) ? 0 : value - shift;
    }

    @Override
    public Vector evaluate(Sample sample) {
        return shifted(data.evaluate(sample), sample);
    }

    @Override
    public Vector evaluateFinite(Sample sample) {
        return shifted(data.evaluateFinite(sample), sample);
    }

    private Vector shifted(Vector values, Sample sample) {
        Vector weights = weight.evaluate(sample.withTime(0));
        double[] left = new double[values.size()];
        for (int i = 0; i < left.length; i++) {
            left[i] = less(values.re(i), level * weights.re(i));
        }
        return Vector.of(left);
    }

    @Override
    public boolean dependsOnTime() {
        return data.dependsOnTime();
    }

    @Override
    public boolean dependsOnSpace() {
        return data.dependsOnSpace() || weight.dependsOnSpace();
    }

    @Override
    public List<Data> switches() {
        return data.switches();
    }

    @Override
    public Optional<List<Data>> exponents() {
        return data.exponents();
    }

    /** The data's terms that vary, and one for all that is constant. */
    @Override
    public List<Data> terms() {
        List<Data> terms = new ArrayList<>();
        double constant = 0;
        for (Data term : data.terms()) {
            if (term.constant().isPresent()) {
                constant += term.constant().get().re();
            } else {
                terms.add(term);
            }
        }
        Data rest = of(Data.of(constant), level, weight);
        if (!terms.isEmpty() && !rest.isZero()) {
            terms.add(rest);
        }
        return terms.size() < 2 ? List.of() : terms;
    }

    @Override
    public boolean hasBounds() {
        return Enclosable.of(data).isPresent() && Enclosable.of(weight).isPresent();
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        return ComplexJet.real(((Enclosable) data)
                .enclose(cell)
                .re()
                .among(0, 2)
                .plus(
                        -level,
                        ((Enclosable) weight).enclose(cell.withTime(0)).re().among(1, 2)));
    }

    @Override
    public Data depth(int id) {
        return ((Enclosable) (id % 2 == 0 ? data : weight)).depth(id / 2);
    }
}
