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
import org.helmfree.timeint.internal.history.DerivedData;

/** {@code data − offset·weight}, for real data and a weight that is read at time 0. */
final class OffsetData extends DerivedData {
    /** A difference below this share of what is taken away is rounding, and counts as zero. */
    private static final double ROUNDING = 1e-15;

    private final double offset;
    private final Data weight;

    private OffsetData(Data data, double offset, Data weight) {
        super(data);
        this.offset = offset;
        this.weight = weight;
    }

    static Data of(Data data, double offset, Data weight) {
        if (offset == 0 || weight.isZero()) {
            return data;
        }
        Optional<Complex> value = data.constant();
        Optional<Complex> factor = weight.constant();
        return value.isPresent() && factor.isPresent()
                ? Data.of(less(value.get().re(), offset * factor.get().re()))
                : new OffsetData(data, offset, weight);
    }

    private static double less(double value, double taken) {
        return Math.abs(value - taken) < ROUNDING * Math.abs(taken) ? 0 : value - taken;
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
            left[i] = less(values.re(i), offset * weights.re(i));
        }
        return Vector.of(left);
    }

    @Override
    public boolean dependsOnSpace() {
        return data.dependsOnSpace() || weight.dependsOnSpace();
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
        Data rest = of(Data.of(constant), offset, weight);
        if (!terms.isEmpty() && !rest.isZero()) {
            terms.add(rest);
        }
        return terms.size() < 2 ? List.of() : terms;
    }

    @Override
    public boolean hasBounds() {
        return super.hasBounds() && Enclosable.of(weight).isPresent();
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        return ComplexJet.real(((Enclosable) data)
                .enclose(cell)
                .re()
                .among(0, 2)
                .plus(
                        -offset,
                        ((Enclosable) weight).enclose(cell.withTime(0)).re().among(1, 2)));
    }

    @Override
    public Data depth(int id) {
        return ((Enclosable) (id % 2 == 0 ? data : weight)).depth(id / 2);
    }
}
