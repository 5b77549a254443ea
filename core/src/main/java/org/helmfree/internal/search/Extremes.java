package org.helmfree.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.linalg.Vector;

/** The largest modulus of data over a chart, by branch and bound. Data without bounds are only sampled. */
public final class Extremes {
    /** The most cells that one search bounds: some tens of milliseconds. */
    private static final int MOST_CELLS = 4000;

    /** About the number of points at which data without bounds are read. */
    private static final int SAMPLES = 4000;

    /** The share of the chart round the best point seen in which a summit is first looked for. */
    private static final double FIRST_STEP = 0.02;

    /**
     * An extreme.
     *
     * @param seen the largest modulus found; −∞ if there is none
     * @param bound what no value goes beyond, which may be infinite; for data without bounds, only {@code seen}
     * @param parameters where {@code seen} is
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Extreme(double seen, double bound, double[] parameters) {}

    private record Pending(Cell cell, double bound, ComplexJet jet) {}

    private final Data data;
    private final Chart chart;
    private final double accuracy;
    private final Predicate<Cell> wanted;

    /**
     * Prepares searches.
     *
     * @param accuracy the relative gap between what is seen and the bound at which to stop
     * @param wanted whether a cell may hold a point that counts; it is asked of single points too
     */
    public Extremes(Data data, Chart chart, double accuracy, Predicate<Cell> wanted) {
        this.data = data;
        this.chart = chart;
        this.accuracy = accuracy;
        this.wanted = wanted;
    }

    /** Over the whole chart. */
    public Extremes(Data data, Chart chart, double accuracy) {
        this(data, chart, accuracy, cell -> true);
    }

    /** Over a bounded domain, at one time. */
    public static Extremes within(Domain domain, Data data, double time, double accuracy) {
        Chart box = Chart.box(domain.min(), domain.max()).at(time);
        return new Extremes(data, box, accuracy, cell -> {
            double reach = 0;
            for (int axis = 0; axis < cell.dimension(); axis++) {
                reach = Math.hypot(reach, cell.width(axis) * (domain.max()[axis] - domain.min()[axis]) / 2);
            }
            return domain.signedDistance(box.sample(List.of(cell.centre())).points())[0] <= reach;
        });
    }

    /** The parameters of the largest modulus, or of a pole, to rounding. The top may lie where cells are not wanted. */
    public double[] summit() {
        return climb(data, chart, modulus().parameters, 0);
    }

    /** The parameters of the top of the modulus that is nearest a start, to within a step. NaN counts as lowest. */
    public static double[] climb(Data data, Chart chart, double[] start, double finest) {
        return new PatternSearch(PatternSearch.modulus(data, -1), chart, Cell.around(start, FIRST_STEP), finest)
                .lowest();
    }

    /** The largest modulus. */
    public Extreme modulus() {
        Optional<Enclosable> bounds = Enclosable.of(data);
        if (bounds.isEmpty()) {
            return sampled();
        }
        PriorityQueue<Pending> pending = new PriorityQueue<>(
                Comparator.comparingDouble((Pending one) -> -one.bound).thenComparingDouble(one -> one.cell.measure()));
        double seen = Double.NEGATIVE_INFINITY;
        double[] where = Cell.whole(chart.dimension()).centre();
        List<Cell> next = List.of(Cell.whole(chart.dimension()));
        for (int count = 0; ; count += next.size()) {
            for (Cell cell : next) {
                if (wanted.test(cell)) {
                    ComplexJet jet = bounds.get().enclose(chart.over(cell));
                    double value = Math.hypot(jet.re().witness(0), jet.im().witness(0));
                    if (value > seen && Double.isFinite(value) && counts(cell.centre())) {
                        seen = value;
                        where = cell.centre();
                    }
                    pending.add(new Pending(cell, jet.modulus().high(), jet));
                }
            }
            Pending top = pending.poll();
            if (top == null || count >= MOST_CELLS || top.bound <= seen + accuracy * Math.abs(seen)) {
                return new Extreme(seen, top == null ? seen : Math.max(seen, top.bound), where);
            }
            int axis = axisToHalve(top, top.bound - seen);
            next = List.of(top.cell.half(axis, false), top.cell.half(axis, true));
        }
    }

    private boolean counts(double[] parameters) {
        return wanted.test(Cell.around(parameters, 0));
    }

    /** The longest of the axes along which the data change enough to explain much of a gap. */
    private static int axisToHalve(Pending top, double gap) {
        double most = 0;
        for (int axis = 0; axis < top.cell.dimension(); axis++) {
            most = Math.max(most, change(top.jet, axis));
        }
        int best = -1;
        for (int axis = 0; axis < top.cell.dimension(); axis++) {
            boolean matters = change(top.jet, axis) >= Math.min(most, gap) / 4;
            best = matters && (best < 0 || top.cell.width(axis) > top.cell.width(best)) ? axis : best;
        }
        return best;
    }

    private static double change(ComplexJet jet, int axis) {
        return jet.re().slope(axis).magnitude() + jet.im().slope(axis).magnitude();
    }

    private Extreme sampled() {
        int count = (int) Math.pow(SAMPLES, 1.0 / chart.dimension());
        List<double[]> points = Chart.grid(Cell.whole(chart.dimension()), count);
        Vector values = data.evaluate(chart.sample(points));
        double seen = Double.NEGATIVE_INFINITY;
        double[] where = Cell.whole(chart.dimension()).centre();
        for (int i = 0; i < values.size(); i++) {
            double value = Math.hypot(values.re(i), values.im(i));
            if (value > seen && Double.isFinite(value) && counts(points.get(i))) {
                seen = value;
                where = points.get(i);
            }
        }
        return new Extreme(seen, seen, where);
    }
}
