package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Jet;
import org.helmfree.internal.search.JetSample;
import org.helmfree.linalg.Vector;

/** A weighted sum of what data are at a few fixed times. */
final class Snapshots extends DerivedData {
    private final double[] times;
    private final double[] weights;

    Snapshots(Data data, double[] times, double[] weights) {
        super(data);
        this.times = times;
        this.weights = weights;
    }

    @Override
    public Vector evaluate(Sample sample) {
        Vector sum = Vector.zeros(sample.size());
        for (int k = 0; k < times.length; k++) {
            if (weights[k] != 0) {
                sum = sum.plus(weights[k], data.evaluate(sample.withTime(times[k])));
            }
        }
        return sum;
    }

    @Override
    public boolean dependsOnTime() {
        return false;
    }

    @Override
    public boolean dependsOnSpace() {
        return true;
    }

    @Override
    public List<Data> switches() {
        return frozen(data.switches());
    }

    @Override
    public Optional<List<Data>> exponents() {
        return data.exponents().map(this::frozen);
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        Jet sum = cell.variable(0).constant(0);
        for (int k = 0; k < times.length; k++) {
            if (weights[k] != 0) {
                Jet one = ((Enclosable) data).enclose(cell.withTime(times[k])).re();
                sum = sum.plus(weights[k], one.among(k, times.length));
            }
        }
        return ComplexJet.real(sum);
    }

    @Override
    public Data depth(int id) {
        Data depth = ((Enclosable) data).depth(id / times.length);
        return new Snapshots(depth, new double[] {times[id % times.length]}, new double[] {1});
    }

    @Override
    public List<Data> terms() {
        List<Data> terms = new ArrayList<>();
        for (Data term : data.terms()) {
            terms.add(new Snapshots(term, times, weights));
        }
        return terms;
    }

    private List<Data> frozen(List<Data> functions) {
        List<Data> frozen = new ArrayList<>();
        for (Data function : functions) {
            for (int k = 0; function.dependsOnSpace() && k < (function.dependsOnTime() ? times.length : 1); k++) {
                frozen.add(new Snapshots(function, new double[] {times[k]}, new double[] {1}));
            }
        }
        return frozen;
    }
}
