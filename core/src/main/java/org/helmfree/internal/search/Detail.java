package org.helmfree.internal.search;

/**
 * An operation of a formula that a few samples of a cell would not resolve.
 *
 * @param id tells the operation from the formula's others, in every cell
 * @param kind what it may do there
 * @param amplitude the most by which that can change the formula's value
 * @param argument the quantity whose change across the cell is the cause; a switch flips where it is zero
 */
public record Detail(int id, Kind kind, double amplitude, Jet argument) {
    /** What may lie between samples. */
    public enum Kind {
        /** A jump or a kink. */
        SWITCH,
        /** A smooth peak or front, which a fine enough cell resolves. */
        PEAK,
        /** A singular point, such as the zero of a denominator or of a root's argument. */
        POLE
    }

    /** The same operation as one of several formulas that are summed, so that its id differs from theirs. */
    Detail among(int index, int count) {
        return new Detail(id * count + index, kind, amplitude, argument);
    }

    Detail withAmplitude(double changed) {
        return changed == amplitude ? this : new Detail(id, kind, changed, argument);
    }
}
