package org.helmfree.internal.search;

import org.jspecify.annotations.Nullable;

/** What is being subdivided: a whole chart, or a line across one of its cells that stands for all that cell. */
final class Section {
    /** A direction's component below this is taken for zero. */
    private static final double ASKEW = 1e-9;

    /** Where a line lies along an axis that it does not cross: off the middle, where data often vanish. */
    private static final double OFF_CENTRE = 0.236;

    private final Chart chart;
    private final double share;

    /** The line's two ends, in the whole chart's parameters. */
    private final double @Nullable [][] ends;

    Section(Chart whole) {
        this(whole, 1, null);
    }

    private Section(Chart chart, double share, double @Nullable [][] ends) {
        this.chart = chart;
        this.share = share;
        this.ends = ends;
    }

    /** The diagonal of a cell along which a quantity with this gradient takes all its values. */
    static Section across(Chart whole, Cell cell, double[] direction) {
        double[][] ends = new double[2][direction.length];
        for (int axis = 0; axis < direction.length; axis++) {
            boolean crossed = Math.abs(direction[axis]) > ASKEW;
            ends[0][axis] = cell.at(axis, crossed ? -Math.signum(direction[axis]) : OFF_CENTRE);
            ends[1][axis] = cell.at(axis, crossed ? Math.signum(direction[axis]) : OFF_CENTRE);
        }
        return new Section(whole.along(ends[0], ends[1]), cell.measure(), ends);
    }

    Chart chart() {
        return chart;
    }

    /** The share of the whole chart that it stands for. */
    double share() {
        return share;
    }

    /** The point at an offset from a cell's centre, along its first axis, in the whole chart's parameters. */
    double[] point(Cell cell, double offset) {
        double[] point = cell.centre();
        point[0] += offset * cell.width(0) / 2;
        if (ends == null) {
            return point;
        }
        double[] lifted = new double[ends[0].length];
        for (int axis = 0; axis < lifted.length; axis++) {
            lifted[axis] = ends[0][axis] + point[0] * (ends[1][axis] - ends[0][axis]);
        }
        return lifted;
    }

    double[] centre(Cell cell) {
        return point(cell, 0);
    }

    /** One of its cells as one of the whole chart: for a stretch of a line, the cube round it. */
    Cell lift(Cell cell) {
        if (ends == null) {
            return cell;
        }
        double[] centre = centre(cell);
        double half = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            half = Math.max(half, Math.abs(ends[1][axis] - ends[0][axis]) * cell.width(0) / 2);
        }
        return Cell.around(centre, half);
    }
}
