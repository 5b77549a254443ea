package org.helmfree.io.internal.output.picture;

import java.util.List;
import org.helmfree.io.internal.output.Range;

/** Colours for a range of values: diverging about zero if they have both signs, and otherwise from dark to light. */
public record ColourScale(Range range, boolean diverging) {
    /** Viridis, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0), at tenths. */
    private static final List<Integer> SEQUENTIAL = List.of(
            0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26,
            0xfde725);

    /** ColorBrewer's RdBu, by Cynthia Brewer (Apache License 2.0), from blue to red. */
    private static final List<Integer> DIVERGING = List.of(
            0x053061, 0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b,
            0x67001f);

    /** A sign that reaches less than this share of the other is noise, or too slight to spend half the colours on. */
    private static final double SLIGHT = 0.03;

    /** A range is widened to this share of its size, so that rounding errors on a constant field do not show. */
    private static final double NARROWEST = 1e-9;

    private static final int TICKS = 8;
    private static final int CONTOURS = 20;

    /** Whether values in this range are best shown as having two signs. */
    public static boolean isSigned(Range values) {
        return Math.min(values.high(), -values.low()) > SLIGHT * values.largest();
    }

    /**
     * The scale for some values.
     *
     * @param noise the size of differences that mean nothing, and must not fill the scale
     */
    public static ColourScale of(Range values, boolean diverging, double noise) {
        Range range = diverging ? new Range(-values.largest(), values.largest()) : values;
        if (values.largest() == 0) {
            return new ColourScale(new Range(diverging ? -1 : 0, 1), diverging);
        }
        if (Math.min(Math.abs(range.low()), Math.abs(range.high())) < SLIGHT * range.largest()) {
            range = range.with(0);
        }
        double least = Math.max(NARROWEST * range.largest(), noise);
        return new ColourScale(range.width() < least ? range.padded(least) : range, diverging);
    }

    /** The colours at equal steps from the low end to the high end, as RGB. */
    public static List<Integer> stops(boolean diverging) {
        return diverging ? DIVERGING : SEQUENTIAL;
    }

    /** The ticks of its bar. */
    public List<Tick> ticks() {
        return Tick.linear(range, TICKS);
    }

    /** The distance between contour lines. */
    public double contourStep() {
        return Tick.step(range, CONTOURS);
    }

    int colour(double value) {
        List<Integer> stops = stops(diverging);
        double place = Math.max(0, Math.min(1, range.share(value))) * (stops.size() - 1);
        int below = Math.min((int) place, stops.size() - 2);
        return Colours.mix(stops.get(below), stops.get(below + 1), place - below);
    }
}
