package org.helmfree.internal.search;

import java.util.Arrays;
import org.helmfree.Data;
import org.helmfree.linalg.Vector;

/**
 * Finds a local minimum on a chart, such as that of a peak's {@linkplain Enclosable#depth depth}, without derivatives.
 * Each step reads its 3^d trial points in one batch, which is much cheaper for a formula than one at a time.
 */
final class PatternSearch {
    private static final int MOST_STEPS = 200;
    private static final int SHRINK = 3;

    /** Widths are measured to a factor of √2, down to 2⁻⁶⁰. */
    private static final int RUNGS = 120;

    private final Data depth;
    private final Chart chart;
    private final double[] place;
    private double lowest = Double.POSITIVE_INFINITY;

    /** Descends as far as rounding allows. */
    PatternSearch(Data depth, Chart chart, Cell start) {
        this(depth, chart, start, 0);
    }

    PatternSearch(Data depth, Chart chart, Cell start, double finest) {
        this.depth = depth;
        this.chart = chart;
        place = start.centre();
        double[] steps = new double[place.length];
        for (int axis = 0; axis < steps.length; axis++) {
            steps[axis] = start.width(axis) / SHRINK;
        }
        boolean moving = true;
        for (int round = 0; round < MOST_STEPS && moving; round++) {
            boolean moved = step(steps);
            moving = moved;
            for (int axis = 0; !moved && axis < steps.length; axis++) {
                steps[axis] /= SHRINK;
                moving |= steps[axis] > finest + Math.ulp(Math.max(place[axis], start.width(axis))) / SHRINK;
            }
        }
    }

    /** The modulus of data, times a sign. */
    static Data modulus(Data data, int sign) {
        return sample -> {
            Vector values = data.evaluate(sample);
            double[] sizes = new double[values.size()];
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = sign * values.abs(i);
            }
            return Vector.of(sizes);
        };
    }

    /** Moves to the lowest neighbour on a grid. Of equal ones it takes one that is straight ahead, or stays. */
    private boolean step(double[] steps) {
        int count = (int) Math.pow(3, place.length);
        double[][] trials = new double[place.length][count];
        for (int axis = 0, stride = 1; axis < place.length; axis++, stride *= 3) {
            for (int i = 0; i < count; i++) {
                int way = (i / stride + 1) % 3 - 1;
                trials[axis][i] = Math.max(0, Math.min(1, place[axis] + way * steps[axis]));
            }
        }
        double[] depths = depth.evaluate(chart.sample(trials)).re();
        int best = 0;
        for (int i = 0; i < count; i++) {
            if (depths[i] < lowest) {
                lowest = depths[i];
                best = i;
            }
        }
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = trials[axis][best];
        }
        return best > 0;
    }

    double[] lowest() {
        return place;
    }

    double depth() {
        return lowest;
    }

    /** The peak here. Its width along an axis is the least distance over which the depth rises by 1. */
    Findings.Peak peak(int id, double amplitude) {
        double[] widths = new double[place.length];
        double rise = 0;
        for (int axis = 0; axis < place.length; axis++) {
            double[][] trials = new double[place.length][2 * RUNGS];
            for (int other = 0; other < place.length; other++) {
                Arrays.fill(trials[other], place[other]);
            }
            for (int i = 0; i < 2 * RUNGS; i++) {
                trials[axis][i] = Math.max(0, Math.min(1, place[axis] + (i % 2 == 0 ? 1 : -1) * rung(i / 2)));
            }
            double[] depths = depth.evaluate(chart.sample(trials)).re();
            int first = 0;
            while (first < depths.length && !(depths[first] >= lowest + 1)) {
                first++;
            }
            widths[axis] = rung(first / 2);
            for (double other : depths) {
                rise = other - lowest > rise ? other - lowest : rise;
            }
        }
        return new Findings.Peak(id, place, widths, amplitude, rise);
    }

    private static double rung(int index) {
        return Math.scalb(index % 2 == 0 ? 1 : Math.sqrt(2), index / 2 - RUNGS / 2);
    }
}
