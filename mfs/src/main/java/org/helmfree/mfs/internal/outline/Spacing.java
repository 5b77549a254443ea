package org.helmfree.mfs.internal.outline;

import java.util.Arrays;
import org.helmfree.solver.BudgetException;

/** The distance between neighbouring sources along a closed outline: piecewise linear, and never steep. */
final class Spacing {
    /** The steepest slope. Empirical: a steeper one needs fewer sources near a small feature, but loses digits. */
    private static final double GRADE = 0.28;

    /** More sources than this on one wall could not be solved for. */
    static final int MOST_SOURCES = 500_000;

    private final double length;
    private final double[] knots;
    private final double[] values;

    /** Takes over ascending knots that span less than a lap, and lowers their values until none rises too steeply. */
    Spacing(double length, double[] knots, double[] values) {
        this.length = length;
        this.knots = knots;
        this.values = values;
        int count = knots.length;
        for (int step = 0; step < 2 * count; step++) {
            int up = step % count;
            int down = count - 1 - up;
            values[(up + 1) % count] = Math.min(values[(up + 1) % count], values[up] + GRADE * gap(up));
            values[down] = Math.min(values[down], values[(down + 1) % count] + GRADE * gap(down));
        }
    }

    static Spacing even(double length, double value) {
        return new Spacing(length, new double[] {0}, new double[] {value});
    }

    private double gap(int knot) {
        return (knot + 1 < knots.length ? knots[knot + 1] : knots[0] + length) - knots[knot];
    }

    double at(double distance) {
        double along = distance - length * Math.floor((distance - knots[0]) / length);
        int found = Arrays.binarySearch(knots, along);
        int knot = Math.max(0, found >= 0 ? found : -found - 2);
        double past = along - knots[knot];
        double next = values[(knot + 1) % knots.length];
        double gap = gap(knot);
        return gap > 0 ? values[knot] + (next - values[knot]) * Math.min(1, past / gap) : next;
    }

    /** The ends of the fewest steps from one distance to another that are each about the local spacing. */
    double[] divide(double from, double to) {
        DoubleList marched = new DoubleList();
        marched.add(from);
        while (marched.last() < to) {
            checkCount(marched.size());
            double here = marched.last();
            marched.add(here + at(here + at(here) / 2));
        }
        int steps = marched.size() - 1;
        double total = steps == 0 ? 0 : steps - (marched.last() - to) / (marched.last() - marched.get(steps - 1));
        double[] ends = new double[Math.max(1, (int) Math.ceil(total - 0.01)) + 1];
        ends[0] = from;
        for (int i = 1; i < ends.length - 1; i++) {
            double place = total * i / (ends.length - 1);
            int step = (int) place;
            ends[i] = marched.get(step) + (place - step) * (marched.get(step + 1) - marched.get(step));
        }
        ends[ends.length - 1] = to;
        return ends;
    }

    static void checkCount(int sources) {
        if (sources > MOST_SOURCES) {
            throw new BudgetException(
                    "one outline would need more than the limit of " + MOST_SOURCES + " sources",
                    "widen its narrowest gaps, or ask for a looser tolerance");
        }
    }
}
