package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Range;

/** A labelled place on an axis or a colour bar. */
public record Tick(double value, String label) {
    /** Keeps a tick that is at an end of the range but for rounding. */
    private static final double SLACK = 1e-6;

    private static final int DIGITS = 14;

    /** The length of a decade with ticks at 1, 2 and 5, in units of the least distance between them. */
    private static final double DECADE_ROOM = 1 / Math.log10(2);

    private static final int MARK_DIGITS = 5;

    /** Round numbers in a range: at most {@code most} intervals, and more than a third as many. */
    static List<Tick> linear(Range range, double most) {
        return at(range, step(range, most), false);
    }

    /** Whole numbers in a range. If they are {@code exponents}, each is labelled as that power of ten. */
    static List<Tick> whole(Range range, double most, boolean exponents) {
        return at(range, Math.max(1, step(range, most)), exponents);
    }

    /** For a range of exponents: powers of ten, and round numbers between them where there is room. */
    static List<Tick> logarithmic(Range range, double most) {
        if (range.width() * DECADE_ROOM > most) {
            return whole(range, most, true);
        }
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(range.low()); exponent <= range.high() + SLACK; exponent++) {
            for (int digit : new int[] {1, 2, 5}) {
                double value = exponent + Math.log10(digit);
                if (range.padded(SLACK).contains(value)) {
                    ticks.add(new Tick(
                            value, Digits.significant(Math.pow(10, value), 1).replace('-', '−')));
                }
            }
        }
        return ticks;
    }

    /** For a range of exponents: as many of some positive numbers as there is room for. */
    static List<Tick> marking(List<Double> marks, Range range, double most) {
        List<Tick> ticks = new ArrayList<>();
        double free = range.low() - SLACK;
        for (double mark : new TreeSet<>(marks)) {
            double value = Math.log10(mark);
            if (value >= free) {
                ticks.add(new Tick(value, Digits.significant(mark, MARK_DIGITS).replace('-', '−')));
                free = value + range.width() / most;
            }
        }
        return ticks;
    }

    /** The least of 1, 2 and 5 times a power of ten that divides the range into at most so many intervals. */
    static double step(Range range, double most) {
        double least = range.width() / Math.max(2, most);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / power * (1 - SLACK);
        return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    /** The width of the widest label. */
    static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Glyphs.width(tick.label, Canvas.TEXT))
                .max()
                .orElse(0);
    }

    private static List<Tick> at(Range range, double step, boolean exponents) {
        List<Tick> ticks = new ArrayList<>();
        if (!(step > 0 && Double.isFinite(step))) {
            return ticks;
        }
        double first = Math.ceil(range.low() / step - SLACK);
        double intervals = Math.floor(range.high() / step + SLACK) - first;
        for (int i = 0; i <= intervals; i++) {
            double value = (first + i) * step;
            String label = (exponents ? "1e" : "") + Digits.significant(value, DIGITS);
            ticks.add(new Tick(value, label.replace('-', '−')));
        }
        return ticks;
    }
}
