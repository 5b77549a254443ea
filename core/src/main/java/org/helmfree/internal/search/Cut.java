package org.helmfree.internal.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.helmfree.geometry.Domain;

/**
 * A jump or a wall that crosses a cell, as the plane {@code value + slopes·offsets = 0}. The offsets run from −1 to 1.
 *
 * @param bend by how much the function whose zero it is may differ from that linear one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cut(double value, double[] slopes, double bend) {
    /** What a Gauss rule misses of a solid cell whose edges an oblique plane crosses, as a share of it. */
    private static final double OBLIQUE = 0.01;

    /** Where a quantity is zero. */
    static Cut of(Jet sign, int dimension) {
        double[] slopes = new double[dimension];
        double bend = 0;
        for (int axis = 0; axis < dimension; axis++) {
            slopes[axis] = sign.slope(axis).middle();
            bend += sign.slope(axis).width() / 4;
        }
        return new Cut(sign.witness(0), slopes, bend);
    }

    /** The wall near a cell of a chart, from the distances at the cell's centre, sides and corners. */
    static Cut wall(Domain domain, Chart chart, Cell cell) {
        int dimension = cell.dimension();
        double[] distances =
                domain.signedDistance(chart.sample(Chart.grid(cell, 3)).points());
        int count = distances.length;
        double value = distances[count / 2];
        double[] slopes = new double[dimension];
        for (int axis = 0, stride = 1; axis < dimension; axis++, stride *= 3) {
            slopes[axis] = (distances[count / 2 + stride] - distances[count / 2 - stride]) / 2;
        }
        double bend = 0;
        for (int i = 0; i < count; i++) {
            for (int axis = 0, rest = i; axis < dimension; axis++, rest /= 3) {
                distances[i] -= slopes[axis] * (rest % 3 - 1);
            }
            bend = Math.max(bend, Math.abs(distances[i] - value));
        }
        return new Cut(value, slopes, bend);
    }

    private double reach() {
        return Arrays.stream(slopes).map(Math::abs).sum();
    }

    /** Whether it may enter the cell at all. */
    boolean crosses() {
        return Math.abs(value) < reach() + 2 * bend;
    }

    /** The share of the cell that may lie on the wrong side of the plane. */
    double doubt() {
        double share = bend / reach() / 2;
        if (slopes.length == 3 && Math.abs(slopes[steepest()]) < reach()) {
            share += OBLIQUE * (reach() / Math.abs(slopes[steepest()]) - 1);
        }
        return share < 0.5 ? share : 0.5;
    }

    /** The axis that crosses it most squarely. */
    int steepest() {
        int steepest = 0;
        for (int axis = 1; axis < slopes.length; axis++) {
            steepest = Math.abs(slopes[axis]) > Math.abs(slopes[steepest]) ? axis : steepest;
        }
        return steepest;
    }

    /**
     * The ascending offsets, from −1 to 1, between which an integral along an axis is smooth. The steepest axis is
     * integrated innermost, and breaks at the plane. The others break where the plane leaves through its ends.
     *
     * @param offsets those along the outer axes, and 0 for the rest
     */
    double[] breaks(int axis, double[] offsets) {
        double rest = value;
        for (int other = 0; other < slopes.length; other++) {
            rest += slopes[other] * offsets[other];
        }
        double inner = axis == steepest() ? 0 : slopes[steepest()];
        return DoubleStream.of(-1, 1, -(rest - inner) / slopes[axis], -(rest + inner) / slopes[axis])
                .filter(offset -> Math.abs(offset) <= 1)
                .sorted()
                .distinct()
                .toArray();
    }
}
