package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A box within the unit cube of a {@link Chart}'s parameters. */
public final class Cell {
    private final double[] low;
    private final double[] high;

    private Cell(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    public static Cell whole(int dimension) {
        double[] ones = new double[dimension];
        Arrays.fill(ones, 1);
        return new Cell(new double[dimension], ones);
    }

    /** The cube that reaches so far from a point along each axis. It may stick out of the unit cube. */
    static Cell around(double[] centre, double radius) {
        Cell cube = new Cell(centre.clone(), centre.clone());
        for (int axis = 0; axis < centre.length; axis++) {
            cube.low[axis] -= radius;
            cube.high[axis] += radius;
        }
        return cube;
    }

    public int dimension() {
        return low.length;
    }

    public double low(int axis) {
        return low[axis];
    }

    public double high(int axis) {
        return high[axis];
    }

    public double width(int axis) {
        return high[axis] - low[axis];
    }

    /** The parameter at an offset from the centre, which is −1 and 1 at the sides. */
    public double at(int axis, double offset) {
        return offset >= 1 ? high[axis] : low[axis] + width(axis) * (1 + Math.max(-1, offset)) / 2;
    }

    public double[] centre() {
        double[] centre = new double[low.length];
        for (int axis = 0; axis < centre.length; axis++) {
            centre[axis] = at(axis, 0);
        }
        return centre;
    }

    /** Its share of the unit cube. */
    public double measure() {
        double measure = 1;
        for (int axis = 0; axis < low.length; axis++) {
            measure *= width(axis);
        }
        return measure;
    }

    /** The axis along which it is longest. */
    public int longest() {
        int longest = 0;
        for (int axis = 1; axis < low.length; axis++) {
            longest = width(axis) > width(longest) ? axis : longest;
        }
        return longest;
    }

    /** The length of its shortest side. */
    public double thinnest() {
        double thinnest = width(0);
        for (int axis = 1; axis < low.length; axis++) {
            thinnest = Math.min(thinnest, width(axis));
        }
        return thinnest;
    }

    /** Whether it reaches a side of the unit cube along its shortest side. */
    boolean isAtSide() {
        for (int axis = 0; axis < low.length; axis++) {
            if (width(axis) == thinnest() && (low[axis] <= 0 || high[axis] >= 1)) {
                return true;
            }
        }
        return false;
    }

    /** The same but along one axis. */
    public Cell with(int axis, double from, double to) {
        double[] lows = low.clone();
        double[] highs = high.clone();
        lows[axis] = from;
        highs[axis] = to;
        return new Cell(lows, highs);
    }

    /** Its equal parts, so many along each axis. */
    List<Cell> divided(int count) {
        List<Cell> cells = List.of(this);
        for (int axis = 0; axis < low.length; axis++) {
            List<Cell> finer = new ArrayList<>();
            for (Cell cell : cells) {
                for (int i = 0; i < count; i++) {
                    finer.add(cell.with(axis, at(axis, 2.0 * i / count - 1), at(axis, 2.0 * (i + 1) / count - 1)));
                }
            }
            cells = finer;
        }
        return cells;
    }

    /** The lower or the upper half along an axis. */
    public Cell half(int axis, boolean upper) {
        return upper ? with(axis, at(axis, 0), high[axis]) : with(axis, low[axis], at(axis, 0));
    }
}
