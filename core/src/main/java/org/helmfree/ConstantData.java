package org.helmfree;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.JetSample;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** The same value always and everywhere. */
record ConstantData(Complex value) implements Data, Enclosable {
    @Override
    public Vector evaluate(Sample sample) {
        double[] re = filled(sample, value.re());
        return isComplex() ? Vector.of(re, filled(sample, value.im())) : Vector.of(re);
    }

    private static double[] filled(Sample sample, double value) {
        double[] values = new double[sample.size()];
        Arrays.fill(values, value);
        return values;
    }

    @Override
    public Optional<Complex> constant() {
        return Optional.of(value);
    }

    @Override
    public boolean isComplex() {
        return !value.isReal();
    }

    @Override
    public boolean dependsOnTime() {
        return false;
    }

    @Override
    public boolean dependsOnSpace() {
        return false;
    }

    @Override
    public boolean hasBounds() {
        return true;
    }

    @Override
    public ComplexJet enclose(JetSample cell) {
        return new ComplexJet(
                cell.variable(0).constant(value.re()), cell.variable(0).constant(value.im()));
    }

    @Override
    public Data depth(int id) {
        return ZERO;
    }

    @Override
    public String toString() {
        return Notation.format(value);
    }
}
