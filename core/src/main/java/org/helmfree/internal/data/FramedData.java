package org.helmfree.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.JetSample;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** The user's data, asked for at points of the frame, and scaled. */
public final class FramedData implements Data, Enclosable {
    private final Data data;
    private final Frame frame;
    private final double factor;
    private final String key;

    private FramedData(Data data, Frame frame, double factor, String key) {
        this.data = data;
        this.frame = frame;
        this.factor = factor;
        this.key = key;
    }

    /** {@code factor} times the data. */
    public static Data of(Data data, Frame frame, double factor) {
        return of(data, frame, factor, "");
    }

    /** {@code factor} times the data, with values that are not finite blamed on a key of the problem file. */
    public static Data of(Data data, Frame frame, double factor, String key) {
        return new FramedData(data, frame, factor, key);
    }

    @Override
    public Vector evaluate(Sample sample) {
        return scaled(data.evaluate(sample.withPoints(frame.leave(sample.points()))));
    }

    @Override
    public Vector evaluateFinite(Sample sample) {
        try {
            return scaled(data.evaluateFinite(sample.withPoints(frame.leave(sample.points()))));
        } catch (ProblemException fault) {
            throw fault.key().isEmpty() ? fault.under(key) : fault;
        }
    }

    /** The key of the problem file that framed data came from; empty for other data. */
    public static String keyOf(Data data) {
        return data instanceof FramedData framed ? framed.key : "";
    }

    Data given() {
        return data;
    }

    private Vector scaled(Vector values) {
        return factor == 1 ? values : values.times(factor);
    }

    @Override
    public Optional<Complex> constant() {
        Optional<Complex> constant = data.constant();
        return constant.isPresent() ? Optional.of(constant.get().times(factor)) : constant;
    }

    @Override
    public boolean isComplex() {
        return data.isComplex();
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
        return framed(data.switches(), 1);
    }

    @Override
    public Optional<List<Data>> exponents() {
        Optional<List<Data>> exponents = data.exponents();
        return exponents.isPresent() ? Optional.of(framed(exponents.get(), 1)) : exponents;
    }

    @Override
    public List<Data> terms() {
        return framed(data.terms(), factor);
    }

    @Override
    public boolean hasBounds() {
        return Enclosable.of(data).isPresent();
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        return ((Enclosable) data).enclose(cell.leaving(frame)).times(factor);
    }

    @Override
    public Data depth(int id) {
        return of(((Enclosable) data).depth(id), frame, 1, key);
    }

    private List<Data> framed(List<Data> parts, double scale) {
        List<Data> framed = new ArrayList<>();
        for (Data part : parts) {
            framed.add(of(part, frame, scale, key));
        }
        return framed;
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
