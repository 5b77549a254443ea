package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.jspecify.annotations.Nullable;

/**
 * A line, a patch or a box of the places, times and values of u at which data can be read, with parameters from 0 to 1.
 *
 * <p>Curves and patches can only be evaluated, so their own bounds come from a small grid on each cell. That is sound
 * once the cell is small beside their bends, which the caller sees to by its first cells.
 */
public final class Chart {
    /** Points along each axis of a curved cell. */
    private static final int GRID = 4;

    /** The offsets of a boundary cell's further witnesses along its first two axes, with no symmetry among them. */
    private static final double[][] WITNESSES = {{-0.83, 0.37, 0.94}, {0.29, -0.91, 0.71}};

    /** The rounding errors of a variable, in units of the last place of its largest value. */
    private static final double NOISE = 2;

    /** The share of its range by which a variable may go beyond samples that resolve it. */
    private static final double BULGE = 0.05;

    /** Where in its range a variable that is not subdivided is read: off the middle, where data are often special. */
    private static final double TYPICAL = 0.618;

    private final int dimension;
    private final boolean affine;
    private final Function<double[][], Sample> map;
    private final @Nullable Interval[] unknown;
    private final JetSample.Watch watch;

    /** The modulus of each variable at which its rounding errors arise. */
    private final double[] sizes = new double[JetSample.SLOTS];

    private final boolean onBoundary;

    private Chart(
            int dimension,
            boolean affine,
            Function<double[][], Sample> map,
            @Nullable Interval[] unknown,
            JetSample.Watch watch) {
        this.dimension = dimension;
        this.affine = affine;
        this.map = map;
        this.unknown = unknown;
        this.watch = watch;
        double[][] parameters = new double[dimension][];
        Arrays.fill(parameters, affine ? new double[] {0} : new double[] {0.03, 0.29, 0.51, 0.77});
        Sample sample = map.apply(parameters);
        onBoundary = sample.normals() != null;
        for (int slot = 0; slot < sizes.length; slot++) {
            double[] values = values(sample, slot);
            for (int i = 0; values != null && i < values.length; i++) {
                sizes[slot] = Math.max(sizes[slot], Math.abs(values[i]));
            }
        }
    }

    /**
     * Any chart.
     *
     * @param affine whether every variable is linear in the parameters
     * @param map from the parameters, by axis and point, to the places
     */
    public static Chart of(int dimension, boolean affine, Function<double[][], Sample> map) {
        return new Chart(dimension, affine, map, new Interval[JetSample.SLOTS], JetSample.Watch.ALL);
    }

    /** The box between two corners, at time 0, with a parameter for each axis. */
    public static Chart box(double[] min, double[] max) {
        return of(min.length, true, parameters -> {
            double[][] axes = new double[min.length][];
            for (int axis = 0; axis < axes.length; axis++) {
                axes[axis] = spread(parameters[axis], min[axis], max[axis]);
            }
            return Sample.of(Points.ofAxes(axes));
        });
    }

    /** One place, with no parameters, to which {@link #during} or {@link #withSolution} adds one. */
    public static Chart place(Sample place) {
        return of(0, true, parameters -> {
            int[] same = new int[parameters.length == 0 ? 1 : parameters[0].length];
            Points normals = place.normals();
            Sample copies = Sample.of(place.points().select(same));
            return normals == null ? copies : copies.withNormals(normals.select(same));
        });
    }

    /** With time as one more parameter, the last. */
    public Chart during(double from, double to) {
        return new Chart(
                dimension + 1, affine, p -> map.apply(p).withTimes(spread(p[dimension], from, to)), unknown, watch);
    }

    /** With u as one more parameter, the last. */
    public Chart withSolution(double from, double to) {
        return new Chart(
                dimension + 1, affine, p -> map.apply(p).withSolution(spread(p[dimension], from, to)), unknown, watch);
    }

    /** With every sample changed in a way that keeps straight lines straight. */
    public Chart then(UnaryOperator<Sample> change) {
        return new Chart(dimension, affine, p -> change.apply(map.apply(p)), unknown, watch);
    }

    /** At one time. */
    public Chart at(double time) {
        return new Chart(dimension, affine, p -> map.apply(p).withTime(time), unknown, watch);
    }

    /** With bounds that hold whatever value in a range one variable takes. It is never subdivided. */
    public Chart forAll(int slot, Interval range) {
        @Nullable Interval[] more = unknown.clone();
        more[slot] = range;
        return new Chart(dimension, affine, map, more, watch);
    }

    /** With only some operations reporting their details. */
    public Chart watching(JetSample.Watch which) {
        return new Chart(dimension, affine, map, unknown, which);
    }

    /** A chart whose whole cell holds this one, which so many points along each axis resolve. */
    Chart hull(int count) {
        if (affine) {
            return this;
        }
        Sample sample = sample(grid(Cell.whole(dimension), Math.max(GRID, dimension == 1 ? count : count / 2)));
        @Nullable Interval[] ranges = unknown.clone();
        for (int slot = 0; slot < ranges.length; slot++) {
            double[] values = values(sample, slot);
            if (values != null && ranges[slot] == null) {
                Interval range = Interval.of(values[values.length / 2]);
                for (double value : values) {
                    range = Double.isNaN(value) ? range : range.hull(Interval.of(value));
                }
                ranges[slot] = range.plus(Interval.around(0, BULGE * range.width()));
            }
        }
        return new Chart(dimension, true, map, ranges, watch);
    }

    boolean isAffine() {
        return affine;
    }

    /** The straight line between two points of the parameters. */
    Chart along(double[] from, double[] to) {
        return new Chart(
                1,
                affine,
                p -> {
                    double[][] parameters = new double[dimension][];
                    for (int axis = 0; axis < dimension; axis++) {
                        parameters[axis] = spread(p[0], from[axis], to[axis]);
                    }
                    return map.apply(parameters);
                },
                unknown,
                watch);
    }

    private static double[] spread(double[] shares, double from, double to) {
        double[] values = new double[shares.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = shares[i] == 1 ? to : from + shares[i] * (to - from);
        }
        return values;
    }

    public int dimension() {
        return dimension;
    }

    /** The places with these parameters, by axis and point. */
    public Sample sample(double[][] parameters) {
        return map.apply(parameters);
    }

    /** The places with these parameters, point by point. */
    public Sample sample(List<double[]> points) {
        double[][] parameters = new double[dimension][points.size()];
        for (int i = 0; i < points.size(); i++) {
            for (int axis = 0; axis < dimension; axis++) {
                parameters[axis][i] = points.get(i)[axis];
            }
        }
        return map.apply(parameters);
    }

    /** The variables over a cell. */
    public JetSample over(Cell cell) {
        List<double[]> points = new ArrayList<>();
        points.add(cell.centre());
        for (int i = 0; onBoundary && i < WITNESSES[0].length; i++) {
            double[] point = new double[dimension];
            for (int axis = 0; axis < dimension; axis++) {
                point[axis] = cell.at(axis, WITNESSES[axis % 2][(i + axis / 2) % WITNESSES[0].length]);
            }
            points.add(point);
        }
        int witnesses = points.size();
        points.addAll(affine ? sides(cell) : grid(cell, GRID));
        Sample sample = sample(points);
        Jet[] variables = new Jet[JetSample.SLOTS];
        variables[0] = variable(0, sample.points().axis(0), witnesses);
        Jet zero = variables[0].constant(0);
        for (int slot = 1; slot < variables.length; slot++) {
            double[] values = unknown[slot] == null
                    ? values(sample, slot)
                    : sample.points().axis(0);
            variables[slot] = values == null ? zero : variable(slot, values, witnesses);
        }
        return new JetSample(variables, sample.points().dimension(), watch);
    }

    /** The middles of a cell's sides. */
    private List<double[]> sides(Cell cell) {
        List<double[]> points = new ArrayList<>();
        for (int side = 0; side < 2 * dimension; side++) {
            double[] point = cell.centre();
            point[side / 2] = side % 2 == 0 ? cell.low(side / 2) : cell.high(side / 2);
            points.add(point);
        }
        return points;
    }

    /** An even grid from side to side, in which the first axis runs fastest. */
    static List<double[]> grid(Cell cell, int count) {
        List<double[]> points = new ArrayList<>();
        int total = (int) Math.pow(count, cell.dimension());
        for (int i = 0; i < total; i++) {
            double[] point = new double[cell.dimension()];
            for (int axis = 0, rest = i; axis < point.length; axis++, rest /= count) {
                point[axis] = cell.at(axis, 2.0 * (rest % count) / (count - 1) - 1);
            }
            points.add(point);
        }
        return points;
    }

    private Jet variable(int slot, double[] values, int first) {
        Interval[] slopes = new Interval[dimension];
        double[] witnesses = Arrays.copyOf(values, first);
        Interval range = unknown[slot];
        if (range != null) {
            Arrays.fill(slopes, Interval.ZERO);
            Arrays.fill(witnesses, range.high() - TYPICAL * range.width());
            return Jet.variable(range, slopes, witnesses, TYPICAL * range.width());
        }
        double reach = 0;
        for (int axis = 0; axis < dimension; axis++) {
            slopes[axis] = affine
                    ? Interval.of((values[first + 2 * axis + 1] - values[first + 2 * axis]) / 2)
                    : slope(values, first, axis);
            reach += slopes[axis].magnitude();
        }
        double error = reach == 0 ? 0 : NOISE * Math.ulp(Math.max(sizes[slot], Math.abs(values[0]) + reach));
        return Jet.variable(Interval.around(values[0], reach + error), slopes, witnesses, error);
    }

    /** The differences along an axis of the grid, widened on each side by their own spread. */
    private static Interval slope(double[] values, int first, int axis) {
        int stride = (int) Math.pow(GRID, axis);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; first + i < values.length; i++) {
            if (i / stride % GRID < GRID - 1) {
                double difference = (values[first + i + stride] - values[first + i]) * (GRID - 1) / 2;
                // A patch has no normal at its pole.
                least = difference < least ? difference : least;
                most = difference > most ? difference : most;
            }
        }
        return least > most ? Interval.ZERO : new Interval(least - (most - least) / 2, most + (most - least) / 2);
    }

    private static double @Nullable [] values(Sample sample, int slot) {
        if (slot >= JetSample.TIME) {
            return slot == JetSample.TIME ? sample.times() : sample.solution();
        }
        Points points = slot < JetSample.NORMAL ? sample.points() : sample.normals();
        return points == null || slot % 3 >= points.dimension() ? null : points.axis(slot % 3);
    }
}
