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
 * Integrates the jumps and narrow peaks of some data, which a modal space's nodes would miss or blur. The data are
 * split into their value at one place in the background, which is smooth and is left to the nodes, and the difference
 * from it, which a {@link DetailRule} integrates.
 */
public final class DetailQuadrature {

    // These constants are empirical. They trade the cost of a projection against its accuracy.

    /** The generators' values are compressed to this fraction of the accuracy, since rough modes magnify errors. */
    private static final double RANK_SHARE = 1e-3;

    private static final double ROUNDING = 1e-13;

    /** At so many times and values of u a node is compared with the background. */
    private static final int SAMPLES = 16;

    private final Task task;
    private final ModalSpace space;
    private final Data data;
    private final DetailRule rule;
    private final Points points;
    private final double[] weights;

    /** The modes at the points, as leftᵀ·right. On a small support they are nearly dependent, so the rank is low. */
    private @Nullable Factored modes;

    private record Factored(Matrix left, Matrix right) {}

    /** Keeps the rule's nodes at which the data can differ from their background. */
    DetailQuadrature(Task task, ModalSpace space, Data data, DetailRule rule, Interval times, Interval solutions) {
        this.task = task;
        this.space = space;
        this.data = data;
        this.rule = rule;
        int[] kept = differing(times, solutions);
        points = rule.points().select(kept);
        weights = Loops.select(rule.shares(), kept);
    }

    /** All but those where the formula has the same bounds as in the background, over all times and values of u. */
    private int[] differing(Interval times, Interval solutions) {
        int size = rule.shares().length;
        boolean[] differs = new boolean[size];
        if (data.dependsOnTime()) {
            // A patch may be switched on at any moment, which no few samples would show.
            Enclosable formula = Enclosable.of(data).orElseThrow();
            Function<double[], List<Interval>> bounds = place -> {
                Chart chart = DataQuadrature.box(place, place, times, solutions);
                ComplexJet jet = formula.enclose(chart.over(Cell.whole(place.length)));
                return List.of(jet.re().range(), jet.im().range());
            };
            List<Interval> background = bounds.apply(rule.background().get(0));
            task.workers()
                    .forEach(
                            size,
                            i -> differs[i] =
                                    !bounds.apply(rule.points().get(i)).equals(background));
        }
        int samples = solutions.width() > 0 || times.width() > 0 ? SAMPLES : 1;
        for (int n = 0; n < samples; n++) {
            double[] u = new double[size];
            // The offset and the irrational stride keep the samples off round values, where a formula may vanish.
            Arrays.fill(u, solutions.low() + solutions.width() * (n + 0.37) / samples);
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

    /** The rule's nodes at which the data can differ from their background. */
    public Points points() {
        return points;
    }

    /** Their weights, as fractions of the domain's measure. Shared: never write to it. */
    public double[] weights() {
        return weights;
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
        for (PointBatch batch : PointBatch.split(rule.points())) {
            task.checkpoint();
            int from = batch.from();
            Vector values = field.values(batch.points());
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

    /** How far apart the rule's nodes lie at which a size passes a threshold, as a fraction of the domain's size. */
    private double span(double[] sizes, double threshold) {
        int[] high = IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > threshold)
                .toArray();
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
        Fields generators = space.interior().basis().generators();
        Matrix weighted = Matrices.scaledRows(values, weights);
        Matrix sums = Matrix.real(generators.size(), values.columns());
        for (PointBatch batch : PointBatch.split(points)) {
            task.checkpoint();
            Matrix part = Matrices.rows(
                    weighted, batch.from(), batch.from() + batch.points().size());
            Matrices.add(
                    sums,
                    1,
                    generators.evaluate(batch.points(), null).transpose().times(part));
        }
        return space.interior().fromIntegrals(sums.transpose());
    }

    /** The same for one real vector. The first call is costly, and the rest are not. */
    public Vector project(double[] values) {
        double[] weighted = values.clone();
        Loops.multiply(weighted, weights);
        return modes().right().transposeTimes(modes().left().times(Vector.of(weighted)));
    }

    /** A state's values at the points. */
    public double[] at(Vector state) {
        return modes().left().transposeTimes(modes().right().times(state)).re();
    }

    /**
     * The mean size at the points of the steady field, under −Δ, of the part of a force beyond the resolved modes. By
     * Parseval's theorem that part's mean square is the force's less that of its coordinates. At worst each higher mode
     * gets as much as the highest resolved ones, until that is spent, and Weyl's law gives their eigenvalues.
     *
     * @param force its values at the points
     * @param coordinates its projection
     */
    public double truncatedField(double[] force, Vector coordinates) {
        double beyond = 0;
        double total = 0;
        for (int i = 0; i < force.length; i++) {
            beyond += weights[i] * force[i] * force[i];
            total += weights[i] * Math.abs(force[i]);
        }
        double cutOff = space.band() * space.band();
        int resolved = (int) Math.max(
                2,
                Arrays.stream(space.eigenvalues())
                        .filter(value -> value < cutOff)
                        .count());
        double plateau = 0;
        for (int i = 0; i < resolved; i++) {
            double square = coordinates.re(i) * coordinates.re(i);
            beyond -= square;
            plateau += i >= resolved / 2 ? 2 * square : 0;
        }
        if (!(beyond > 0 && plateau > 0)) {
            return 0;
        }
        double reach = 1 + beyond / plateau;
        double energy = plateau / cutOff * (points.dimension() == 2 ? Math.log(reach) : 3 * (Math.cbrt(reach) - 1));
        return energy / total;
    }

    /** The fraction of a {@link #truncatedField} that reaches the targets: it decays within the shortest wavelength. */
    public double targetWeight(double[] force) {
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
            task.reserve(4.0 * Double.BYTES * weights.length * space.size());
            OrthonormalBasis basis = space.interior().basis();
            Matrix generators = basis.generators().evaluate(points, null);
            double cut = Math.max(ROUNDING, RANK_SHARE * space.accuracy()) * Math.sqrt(weights.length);
            Matrix left = PivotedQr.orthonormal(
                            Matrices.copy(generators), cut, basis.size(), task.workers(), task::checkpoint)
                    .basis();
            modes = new Factored(
                    left,
                    space.interior()
                            .fromIntegrals(left.times(generators, task.workers()))
                            .transpose());
        }
        return modes;
    }
}
