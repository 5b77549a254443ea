package org.helmfree.io.internal.output;

import java.util.List;
import org.helmfree.linalg.Vector;

/** A real quantity made of a real or complex field. */
public enum ComplexPart {
    VALUE("u"),
    REAL("re u"),
    IMAGINARY("im u"),
    MODULUS("|u|");

    private final String label;

    ComplexPart(String label) {
        this.label = label;
    }

    /** Those that a field has. */
    public static List<ComplexPart> of(boolean complex) {
        return complex ? List.of(REAL, IMAGINARY, MODULUS) : List.of(VALUE);
    }

    /** Its name in a figure. */
    public String label() {
        return label;
    }

    /** It, of each entry, in a new array. */
    public double[] from(Vector values) {
        double[] component = new double[values.size()];
        for (int i = 0; i < component.length; i++) {
            component[i] = from(values.re(i), values.im(i));
        }
        return component;
    }

    /** It, of one number; NaN if the real part is. */
    public double from(double re, double im) {
        return switch (this) {
            case VALUE, REAL -> re;
            case IMAGINARY -> Double.isNaN(re) ? re : im;
            case MODULUS -> Math.hypot(re, im);
        };
    }
}
