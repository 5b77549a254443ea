package org.helmfree.io.internal.formula;

import java.util.List;
import org.helmfree.specialfunctions.Bessel;
import org.helmfree.specialfunctions.ComplexBessel;
import org.helmfree.specialfunctions.ComplexValue;

/** The four Bessel functions of formulas. */
enum BesselKind {
    J,
    Y,
    I,
    K;

    private static final List<BesselKind> ALL = List.of(values());

    static BesselKind of(double number) {
        return ALL.get((int) number);
    }

    /** What stands for this kind in a node. */
    double number() {
        return ALL.indexOf(this);
    }

    double real(double order, double x) {
        return switch (this) {
            case J -> Bessel.j(order, x);
            case Y -> Bessel.y(order, x);
            case I -> Bessel.i(order, x);
            case K -> Bessel.k(order, x);
        };
    }

    ComplexValue complex(double order, double re, double im) {
        return switch (this) {
            case J -> ComplexBessel.j(order, re, im);
            case Y -> ComplexBessel.y(order, re, im);
            case I -> ComplexBessel.i(order, re, im);
            case K -> ComplexBessel.k(order, re, im);
        };
    }
}
