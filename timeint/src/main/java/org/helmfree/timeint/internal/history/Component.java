package org.helmfree.timeint.internal.history;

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

/** The real or the imaginary part of complex data. */
public final class Component extends DerivedData {
    private final boolean imaginary;

    private Component(Data data, boolean imaginary) {
        super(data);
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
