package org.helmfree.timeint.internal.space;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Cell;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.DetailRule;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * The part of some data that a field space's nodes would miss or blur: their difference from their value at one place in
 * the background, integrated by a {@link DetailRule}. The background itself is then smooth, and is left to the nodes.
 */
public final class Patches {
    /** Nodes at which the modes are evaluated together. */
    private static final int POINTS_AT_ONCE = 512;

    /** The generators are kept to this share of the space's accuracy, since the roughest modes magnify them. */
    private static final double RANK_SHARE = 1e-3;

    private static final double ROUNDING = 1e-13;

    /** At so many times and values of u a node is compared with the background. */
    private static final int TRIES = 16;

    private final Task task;
    private final FieldSpace space;
    private final Data data;
    private final DetailRule rule;
    private final Points points;
    private final double[] shares;

    /** The modes at the points, as this product. In a small patch they are nearly dependent, so its rank is low. */
    private @Nullable Factored modes;

    private record Factored(Matrix shapes, Matrix amounts) {}

    /** Keeps the rule's nodes at which the data can differ from their background. */
    Patches(Task task, FieldSpace space, Data data, DetailRule rule, Interval times, Interval solutions) {
        this.task = task;
        this.space = space;
        this.data = data;
        this.rule = rule;
        int[] kept = differing(times, solutions);
        points = rule.points().select(kept);
        shares = Loops.select(rule.shares(), kept);
    }

    /** All but those where the formula has the same bounds as in the background, over all times and values of u. */
    private int[] differing(Interval times, Interval solutions) {
        int size = rule.shares().length;
        boolean[] differs = new boolean[size];
        if (data.dependsOnTime()) {
            // A patch may be switched on at any moment, which no few samples would show.
            Enclosable formula = Enclosable.of(data).orElseThrow();
            Function<double[], List<Interval>> bounds = place -> {
                Chart chart = Coverage.box(place, place, times, solutions);
                ComplexJet jet = formula.enclose(chart.over(Cell.whole(place.length)));
                return List.of(jet.re().range(), jet.im().range());
            };
            List<Interval> plain = bounds.apply(rule.background().get(0));
            task.workers()
                    .forEach(
                            size,
                            i -> differs[i] =
                                    !bounds.apply(rule.points().get(i)).equals(plain));
        }
        int tries = solutions.width() > 0 || times.width() > 0 ? TRIES : 1;
        for (int n = 0; n < tries; n++) {
            double[] u = new double[size];
            Arrays.fill(u, solutions.low() + solutions.width() * (n + 0.37) / tries);
            Vector gaps = differences(rule.points(), u, times.low() + times.width() * ((n + 1) * Math.E % 1));
            for (int i = 0; i < size; i++) {
                differs[i] |= gaps.abs(i) != 0;
            }
        }
        return Masks.indices(differs);
    }

    private Vector differences(Points places, double[] u, double time) {
        return data.evaluate(Sample.of(places).withTime(time).withSolution(u))
                .minus(data.evaluate(background(places.size()).withTime(time).withSolution(u)));
    }

    /** So many copies of the place in the background. */
    public Sample background(int count) {
        return Sample.of(rule.background().select(new int[count]));
    }

    /** Where the patches are read. */
    public Points points() {
        return points;
    }

    /** Each point's share of the domain. Shared: never write to it. */
    public double[] shares() {
        return shares;
    }

    /** The differences from the background of data that do not depend on u. */
    Vector differences(double time) {
        data.evaluateFinite(Sample.of(points).withTime(time));
        return differences(points, new double[points.size()], time);
    }

    /**
     * The difference between a field and data that do not depend on u, as the height of the wave that it sends out. A
     * narrow spot sends a ring, as high as the geometric mean of its largest value and its root mean square. A ridge sends
     * two fronts of half its height, which fade only over its own length.
     */
    double distance(Field field, double time) {
        Vector gaps = data.evaluate(Sample.of(rule.points()).withTime(time));
        double[] sizes = new double[gaps.size()];
        double sum = 0;
        double largest = 0;
        for (int from = 0; from < gaps.size(); from += POINTS_AT_ONCE) {
            task.checkpoint();
            Vector values = field.values(rule.points().slice(from, Math.min(from + POINTS_AT_ONCE, gaps.size())));
            for (int i = 0; i < values.size(); i++) {
                double gap = Math.hypot(gaps.re(from + i) - values.re(i), gaps.im(from + i) - values.im(i));
                sum += rule.shares()[from + i] * gap * gap;
                sizes[from + i] = gap;
                largest = Math.max(largest, gap);
            }
        }
        double fronts = largest / 2 * Math.sqrt(span(sizes, largest / 2));
        return Math.max(fronts, Math.sqrt(largest * Math.sqrt(sum)));
    }

    /** How far apart the rule's nodes lie at which a size passes a level, as a share of the domain's size. */
    private double span(double[] sizes, double level) {
        int[] high =
                IntStream.range(0, sizes.length).filter(i -> sizes[i] > level).toArray();
        double span = 0;
        for (int axis = 0; high.length > 0 && axis < points.dimension(); axis++) {
            DoubleSummaryStatistics range =
                    Arrays.stream(Loops.select(rule.points().axis(axis), high)).summaryStatistics();
            span = Math.hypot(span, range.getMax() - range.getMin());
        }
        return span / task.domain().size();
    }

    /** The coordinates of a function with each real column of values at the points, and 0 elsewhere. */
    Matrix project(Matrix values) {
        Fields generators = space.basis().generators();
        Matrix weighted = Matrices.scaledRows(values, shares);
        Matrix sums = Matrix.real(generators.size(), values.columns());
        for (int from = 0; from < shares.length; from += POINTS_AT_ONCE) {
            task.checkpoint();
            int to = Math.min(from + POINTS_AT_ONCE, shares.length);
            Matrix atPoints = generators.evaluate(points.slice(from, to), null);
            Matrices.add(sums, 1, atPoints.transpose().times(Matrices.rows(weighted, from, to)));
        }
        Matrix orthonormal = space.basis().onOrthonormal(space.basis().inPivotOrder(sums.transpose()));
        return space.spectrum().toModes(orthonormal.transpose());
    }

    /** The same for one real vector. The first call is costly, and the rest are not. */
    public Vector project(double[] values) {
        double[] weighted = values.clone();
        Loops.multiply(weighted, shares);
        return modes().amounts().transposeTimes(modes().shapes().times(Vector.of(weighted)));
    }

    /** A state's values at the points. */
    public double[] at(Vector state) {
        return modes().shapes().transposeTimes(modes().amounts().times(state)).re();
    }

    /**
     * The steady field, under −Δ, of what the resolved modes leave out of a force on the patches: its mean size there.
     * By Parseval's theorem the force's mean square less that of its coordinates is left to higher modes. At worst each
     * of those gets as much as the highest resolved ones, until it is spent, and Weyl's law gives their eigenvalues.
     *
     * @param force its values at the points
     * @param coordinates its projection
     */
    public double tail(double[] force, Vector coordinates) {
        double left = 0;
        double total = 0;
        for (int i = 0; i < force.length; i++) {
            left += shares[i] * force[i] * force[i];
            total += shares[i] * Math.abs(force[i]);
        }
        double cutOff = space.band() * space.band();
        int resolved = (int) Math.max(
                2,
                Arrays.stream(space.eigenvalues())
                        .filter(value -> value < cutOff)
                        .count());
        double flat = 0;
        for (int i = 0; i < resolved; i++) {
            double square = coordinates.re(i) * coordinates.re(i);
            left -= square;
            flat += i >= resolved / 2 ? 2 * square : 0;
        }
        if (!(left > 0 && flat > 0)) {
            return 0;
        }
        double reach = 1 + left / flat;
        double energy = flat / cutOff * (points.dimension() == 2 ? Math.log(reach) : 3 * (Math.cbrt(reach) - 1));
        return energy / total;
    }

    /** The share of a {@link #tail} that is felt at the task's targets: it fades within the shortest wavelength. */
    public double nearness(double[] force) {
        Targets targets = task.targets();
        if (targets.everywhere()) {
            return 1;
        }
        double strong = Vector.of(force).maxAbs() / 2;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < force.length; i++) {
            for (int n = 0; Math.abs(force[i]) >= strong && n < targets.points().size(); n++) {
                double square = 0;
                for (int axis = 0; axis < points.dimension(); axis++) {
                    double gap = points.axis(axis)[i] - targets.points().axis(axis)[n];
                    square += gap * gap;
                }
                nearest = Math.min(nearest, square);
            }
        }
        return 1 / (1 + nearest * space.band() * space.band());
    }

    private Factored modes() {
        if (modes == null) {
            task.reserve(4.0 * Double.BYTES * shares.length * space.size());
            Basis basis = space.basis();
            Matrix generators = basis.generators().evaluate(points, null);
            double cut = Math.max(ROUNDING, RANK_SHARE * space.accuracy()) * Math.sqrt(shares.length);
            Matrix shapes = PivotedQr.orthonormal(
                            Matrices.copy(generators), cut, basis.size(), task.workers(), task::checkpoint)
                    .basis();
            Matrix orthonormal = basis.onOrthonormal(basis.inPivotOrder(shapes.times(generators, task.workers())));
            modes = new Factored(
                    shapes, space.spectrum().toModes(orthonormal.transpose()).transpose());
        }
        return modes;
    }
}
