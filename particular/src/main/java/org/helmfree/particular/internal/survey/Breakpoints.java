package org.helmfree.particular.internal.survey;

import java.util.Arrays;
import java.util.TreeSet;

/**
 * The edges of the first pieces along a radius or a line: one at each feature, and graded away from it. The constants
 * are empirical: they trade the number of first pieces against later halving.
 */
public final class Breakpoints {
    /** A feature with more distinct places than this is oblique to the line: only its repeated places are kept. */
    private static final int MAX_PLACES = 12;

    /** Places closer than this are one. */
    private static final double SAME = 1e-11;

    private final double from;
    private final double to;
    private final TreeSet<Double> inner = new TreeSet<>();

    public Breakpoints(double from, double to) {
        this.from = from;
        this.to = to;
    }

    /** Adds a feature by the places of its points. */
    public void add(double[] places, double width) {
        double[] sorted = places.clone();
        Arrays.sort(sorted);
        int[] repeats = new int[sorted.length];
        int count = 1;
        for (double place : sorted) {
            if (place - sorted[count - 1] > Math.max(SAME, width)) {
                sorted[count++] = place;
            }
            repeats[count - 1]++;
        }
        for (int i = 0; i < count; i++) {
            if (count <= MAX_PLACES || (width == 0 && repeats[i] > 2)) {
                add(sorted[i], width);
            }
        }
    }

    /** Adds pieces that double in length on each side of a place; with no width, the place alone. */
    public void add(double place, double width) {
        insert(place, width / 2);
        for (double distance = width; distance > 0 && distance < to - from; distance *= 2) {
            insert(place - distance, distance / 4);
            insert(place + distance, distance / 4);
        }
    }

    private void insert(double place, double leastGap) {
        Double below = inner.floor(place);
        Double above = inner.ceiling(place);
        double gap = Math.min(place - (below == null ? from : below), (above == null ? to : above) - place);
        if (gap > Math.max(SAME, leastGap)) {
            inner.add(place);
        }
    }

    public double[] toArray() {
        TreeSet<Double> all = new TreeSet<>(inner);
        all.add(from);
        all.add(to);
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
