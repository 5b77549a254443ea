package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.DetailRule;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Extremes;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;

/**
 * The scale of a problem's data, which sets the first space.
 *
 * @param wavenumber the highest root-mean-square wavenumber among the data
 * @param peak the largest initial |u|
 */
public record Bandwidth(double wavenumber, double peak) {
    // These constants are empirical. They trade the cost of sampling the data against too coarse a first space.

    /** The lowest wavenumber worth a space, times the domain's width: about one wavelength across. */
    private static final double LOWEST = 6;

    /** The number of nodes for data that are known to have no narrow spot, and for any others. */
    private static final double FEW_NODES = 400;

    private static final double MANY_NODES = 10_000;

    /** The step of a difference quotient, in the frame. */
    private static final double STEP = 1e-5;

    /** At how many distances from the highest node, each half the last, the slope is read. */
    private static final int OFFSETS = 8;

    private static final double LARGEST_OFFSET = 0.1;

    private static final double PEAK_ACCURACY = 1e-2;

    /** If the nodes see less than this share of a peak, no space resolves it: it is left to {@link DetailQuadrature}. */
    private static final double UNSEEN = 1e-3;

    /** At how many times a source that changes is read. */
    private static final int SAMPLE_TIMES = 4;

    /** The bandwidth of a task's initial state and source. */
    public static Bandwidth of(Task task) {
        Bandwidth initial = of(task.domain(), task.initial(), 0);
        Bandwidth all = initial.atLeast(of(task.domain(), task.velocity(), 0).wavenumber());
        Data source = task.equation().sourceTerm();
        for (double time : Dynamics.of(task).sampleTimes(source.dependsOnTime() ? SAMPLE_TIMES : 1)) {
            all = all.atLeast(of(task.domain(), source, time).wavenumber());
        }
        return all;
    }

    /** The bandwidth of data at one time. Jumps do not count. */
    public static Bandwidth of(Domain domain, Data data, double time) {
        if (data.isZero()) {
            return new Bandwidth(0, 0);
        }
        Optional<List<Data>> exponents = data.exponents();
        boolean smooth = !data.dependsOnSpace()
                || (exponents.isPresent() && exponents.get().isEmpty());
        Quadrature rule = domain.interior(
                Math.pow((smooth ? FEW_NODES : MANY_NODES) / domain.measure(), 1.0 / domain.dimension()));
        Sample sample = Sample.of(rule.points()).withTime(time);
        Vector values = data.evaluateFinite(sample);
        double peak = Math.max(values.maxAbs(), smooth ? 0 : highest(domain, data, time));
        if (values.maxAbs() <= Math.max(Double.MIN_NORMAL, UNSEEN * peak)) {
            return new Bandwidth(0, peak);
        }
        double[] slopes = slopes(data, sample, peak);
        double squares = 0;
        double slopeSquares = 0;
        int top = 0;
        for (int i = 0; i < values.size(); i++) {
            double value = values.abs(i) / peak;
            squares += rule.weights()[i] * value * value;
            slopeSquares += rule.weights()[i] * slopes[i] * slopes[i];
            top = values.abs(i) > values.abs(top) ? i : top;
        }
        double mean = Math.sqrt(domain.dimension() * slopeSquares / squares);
        Points besidePeak = besidePeak(domain, rule.points().get(top));
        double steepest =
                Vector.of(slopes(data, sample.withPoints(besidePeak), peak)).maxAbs();
        return new Bandwidth(Math.max(mean, steepest), peak);
    }

    /** The largest modulus of a formula, however narrow its peak; 0 for other data. */
    private static double highest(Domain domain, Data data, double time) {
        if (Enclosable.of(data).isEmpty()) {
            return 0;
        }
        Extremes.Extreme top =
                Extremes.within(domain, data, time, PEAK_ACCURACY).modulus();
        // At a pole the largest value seen means nothing.
        return Double.isFinite(top.bound()) ? Math.max(0, top.seen()) : 0;
    }

    /** The smaller of the two one-sided difference quotients at each point, over the peak. A jump then has no slope. */
    private static double[] slopes(Data data, Sample sample, double peak) {
        Vector values = data.evaluate(sample);
        Vector ahead =
                data.evaluate(sample.withPoints(moved(sample.points(), STEP))).minus(values);
        Vector behind =
                data.evaluate(sample.withPoints(moved(sample.points(), -STEP))).minus(values);
        double[] slopes = new double[values.size()];
        for (int i = 0; i < slopes.length; i++) {
            double slope = Math.min(ahead.abs(i), behind.abs(i)) / peak / STEP;
            slopes[i] = Double.isFinite(slope) ? slope : 0;
        }
        return slopes;
    }

    /** Points ever nearer to the highest node. A spike centred on that node has no slope there, but has beside it. */
    private static Points besidePeak(Domain domain, double[] top) {
        double[][] points = new double[OFFSETS * top.length][];
        for (int i = 0; i < points.length; i++) {
            points[i] = top.clone();
            points[i][i % top.length] += Math.scalb(LARGEST_OFFSET, -(i / top.length));
        }
        boolean[] inside = domain.contains(Points.of(points));
        for (int i = 0; i < points.length; i++) {
            points[i] = inside[i] ? points[i] : top;
        }
        return Points.of(points);
    }

    /** The lowest wavenumber that a space on a domain is built for. */
    static double lowest(Domain domain) {
        return LOWEST / FourierBasis.width(domain);
    }

    /** Whether a formula may have a jump or a peak that nodes of this density would miss. */
    public static boolean hasUnresolvedDetail(Task task, Data data, double density) {
        Chart box = Chart.box(task.domain().min(), task.domain().max()).at(0);
        return DetailRule.hides(task, data, box, density / 2);
    }

    /** With a wavenumber of at least this. */
    public Bandwidth atLeast(double least) {
        return new Bandwidth(Math.max(wavenumber, least), peak);
    }

    /** The points, each moved along one axis, the axes in turn. */
    private static Points moved(Points points, double step) {
        double[][] axes = new double[points.dimension()][];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = points.axis(axis).clone();
            for (int i = axis; i < points.size(); i += axes.length) {
                axes[axis][i] += step;
            }
        }
        return Points.ofAxes(axes);
    }
}
