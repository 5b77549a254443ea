package org.helmfree.internal.data;

import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.linalg.Vector;

/** What some data were at a few places when a problem was solved, to tell later whether they have changed. */
public final class Witness {
    /** Values differ if they do by this share of the largest: compiled and interpreted code may round differently. */
    private static final double ROUNDING = 1e-13;

    private final Data data;
    private final Sample sample;
    private final Vector values;

    public Witness(Data data, Sample sample) {
        this.data = data;
        this.sample = sample;
        this.values = data.evaluate(sample);
    }

    /** Whether data run the caller's code, and so may change. Numbers and formulas cannot. */
    public static boolean isNeeded(Data data) {
        return data instanceof FramedData framed
                ? isNeeded(framed.given())
                : !(data instanceof Enclosable) && data.constant().isEmpty();
    }

    /** Whether the data are still the same there. Those that now throw are not. */
    public boolean holds() {
        try {
            return agree(values, data.evaluate(sample));
        } catch (RuntimeException gone) {
            return false;
        }
    }

    /** Whether two readings of the same data agree. */
    public static boolean agree(Vector then, Vector now) {
        double largest = 0;
        for (int i = 0; i < then.size(); i++) {
            largest = Double.isFinite(then.abs(i)) ? Math.max(largest, then.abs(i)) : largest;
        }
        Vector change = now.minus(then);
        for (int i = 0; i < then.size(); i++) {
            if (Double.isFinite(then.abs(i)) && !(change.abs(i) <= ROUNDING * largest)) {
                return false;
            }
        }
        return true;
    }

    /** The exception for a result that needs data which are no longer those of the solve. */
    public static IllegalStateException changed(String data, String remedy) {
        return new IllegalStateException("the lambda of " + data + " gives other values than during the solve, and this"
                + " result needs it; let it capture only values that stay as they are, or " + remedy);
    }
}
