package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of data over a cell.
 *
 * @param re the real part
 * @param im the imaginary part; the constant zero for real data
 */
public record ComplexJet(Jet re, Jet im) {
    public static ComplexJet real(Jet re) {
        return new ComplexJet(re, re.constant(0));
    }

    public ComplexJet times(double factor) {
        return factor == 1 ? this : new ComplexJet(re.affine(factor, 0), im.affine(factor, 0));
    }

    /** Bounds on the modulus. */
    public Interval modulus() {
        if (im.range().isZero()) {
            return re.range().abs();
        }
        return new Interval(
                Math.hypot(re.range().mignitude(), im.range().mignitude()),
                Math.hypot(re.range().magnitude(), im.range().magnitude()));
    }

    /** The details of both parts; one that they share is listed twice. */
    public List<Detail> details() {
        if (im.details().isEmpty()) {
            return re.details();
        }
        List<Detail> both = new ArrayList<>(re.details());
        both.addAll(im.details());
        return both;
    }
}
