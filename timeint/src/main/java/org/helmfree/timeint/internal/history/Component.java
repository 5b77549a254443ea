package org.helmfree.timeint.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.JetSample;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** The real or the imaginary part of complex data. */
public final class Component implements Data, Enclosable {
    private final Data data;
    private final boolean imaginary;

    private Component(Data data, boolean imaginary) {
        this.data = data;
        this.imaginary = imaginary;
    }

    /** One part of any data. */
    public static Data of(Data data, boolean imaginary) {
        if (!data.isComplex()) {
            return imaginary ? Data.ZERO : data;
        }
        Optional<Complex> constant = data.constant();
        if (constant.isPresent()) {
            return Data.of(imaginary ? constant.get().im() : constant.get().re());
        }
        return new Component(data, imaginary);
    }

    /** The key of the problem file that data, or those whose part they are, came from. */
    static String keyOf(Data data) {
        return FramedData.keyOf(data instanceof Component part ? part.data : data);
    }

    @Override
    public Vector evaluate(Sample sample) {
        return part(data.evaluate(sample));
    }

    @Override
    public Vector evaluateFinite(Sample sample) {
        return part(data.evaluateFinite(sample));
    }

    private Vector part(Vector values) {
        double[] part = imaginary ? values.im() : values.re();
        return part == null ? Vector.zeros(values.size()) : Vector.of(part);
    }

    @Override
    public boolean dependsOnTime() {
        return data.dependsOnTime();
    }

    @Override
    public boolean dependsOnSpace() {
        return data.dependsOnSpace();
    }

    @Override
    public List<Data> switches() {
        return data.switches();
    }

    @Override
    public Optional<List<Data>> exponents() {
        return data.exponents();
    }

    @Override
    public boolean hasBounds() {
        return Enclosable.of(data).isPresent();
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        ComplexJet whole = ((Enclosable) data).enclose(cell);
        return ComplexJet.real(imaginary ? whole.im() : whole.re());
    }

    @Override
    public Data depth(int id) {
        return ((Enclosable) data).depth(id);
    }

    @Override
    public List<Data> terms() {
        List<Data> terms = new ArrayList<>();
        for (Data term : data.terms()) {
            terms.add(of(term, imaginary));
        }
        return terms;
    }
}
