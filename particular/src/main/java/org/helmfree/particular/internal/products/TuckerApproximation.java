package org.helmfree.particular.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.internal.survey.Breakpoints;
import org.helmfree.particular.internal.survey.Feature;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.tensor.TensorField;
import org.helmfree.solver.Field;

/**
 * A source on a box in Tucker form: a core tensor times orthonormal functions along each axis. These are combinations
 * of the source itself along a few lines, which pivoted QR picks from a grid that has nodes between all its known
 * jumps. The constants are empirical: they trade the cost of the grid against the sources that it can represent.
 *
 * @param largest the largest value seen
 * @param unresolved the mean size of what the pieces could not resolve, as at a pole
 */
record TuckerApproximation(List<PiecewiseAxis> axes, Tensor core, double largest, double unresolved) {
    /** Nodes of the grid along an axis: over all of it, and between two breaks. Even, so as to miss the middle. */
    private static final int NODES = 24;

    private static final int NODES_BETWEEN = 4;

    /** First pieces along an axis for a source that does not say where it jumps, so that a patch is not stepped over. */
    private static final int BLIND_PIECES = 13;

    private static final double MAX_GRID = 1e6;

    /** The most functions along an axis. */
    private static final int MAX_RANK = 14;

    /** None if the source is no short sum of that kind. Where it is undefined, it counts as zero. */
    static Optional<TuckerApproximation> of(Data source, Survey survey, AxisBox box, double accuracy) {
        double[][] breaks = new double[box.dimension()][];
        double[][] nodes = new double[box.dimension()][];
        Arrays.setAll(
                breaks, axis -> breaks(survey, box, axis, source.exponents().isPresent() ? 1 : BLIND_PIECES));
        Arrays.setAll(nodes, axis -> nodes(breaks[axis]));
        int[] sizes = Arrays.stream(nodes).mapToInt(each -> each.length).toArray();
        if (Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > MAX_GRID) {
            return Optional.empty();
        }
        Points grid = box.grid(nodes);
        Tensor values = Tensor.of(read(source, grid), sizes);
        double largest = values.maxAbs();
        double scale = Math.max(largest, Double.MIN_NORMAL);
        Tensor core = values;
        List<PiecewiseAxis> axes = new ArrayList<>();
        double unresolved = 0;
        for (int axis = 0; axis < sizes.length; axis++) {
            PivotedQr qr = selectLines(values.unfolded(axis), scale, accuracy);
            int rank = qr.pivots().length;
            if (rank == 0 || rank > MAX_RANK) {
                return Optional.empty();
            }
            double start = box.centre(axis) - box.half(axis);
            PiecewiseSeries lines = ChebyshevBisection.resolve(
                    lines(source, grid, values, qr.pivots(), axis, start),
                    breaks[axis],
                    (from, to) -> accuracy * largest);
            unresolved += lines.meanTail();
            // Qᵀ = R⁻ᵀ·Aᵀ holds at the nodes, and gives the orthonormal functions between them.
            Matrix mixtures = Matrix.real(rank, rank);
            Matrices.add(mixtures, 1 / scale, qr.triangle().solveTransposed(Matrices.identity(rank, rank)));
            axes.add(new PiecewiseAxis(start, lines.map(mixtures::times)));
            core = core.along(axis, qr.basis().re());
        }
        return Optional.of(new TuckerApproximation(axes, core, largest, unresolved));
    }

    /** Picks columns until none has more than a share of the longest left, or there is one too many. */
    private static PivotedQr selectLines(Matrix lines, double scale, double share) {
        for (double[] row : lines.re()) {
            Loops.scale(row, 1 / scale);
        }
        double longest = Math.sqrt(Vector.of(Matrices.columnSquares(lines)).maxAbs());
        return PivotedQr.orthonormal(lines, share * longest, MAX_RANK + 1, Workers.SERIAL, () -> {});
    }

    /** The sum of products itself. */
    Field source() {
        return new TensorField(axes.toArray(new PiecewiseAxis[0]), core);
    }

    private static double[] breaks(Survey survey, AxisBox box, int axis, int pieces) {
        double start = box.centre(axis) - box.half(axis);
        Breakpoints breaks = new Breakpoints(0, 2 * box.half(axis));
        for (Feature feature : survey.features()) {
            breaks.add(
                    Arrays.stream(feature.points().axis(axis))
                            .map(x -> x - start)
                            .toArray(),
                    feature.width());
        }
        for (int i = 1; i < pieces; i++) {
            breaks.add(2 * box.half(axis) * i / pieces, 0);
        }
        return breaks.toArray();
    }

    /** In the box's own coordinates. */
    private static double[] nodes(double[] breaks) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        Arrays.stream(Chebyshev.nodes(NODES)).forEach(nodes);
        for (int i = 1; i < breaks.length; i++) {
            for (double own : Chebyshev.nodes(NODES_BETWEEN)) {
                nodes.add((breaks[i - 1] * (1 - own) + breaks[i] * (1 + own)) / breaks[breaks.length - 1] - 1);
            }
        }
        return nodes.build().toArray();
    }

    /** The source's real or imaginary part along each chosen line. */
    private static Function<double[], Matrix> lines(
            Data source, Points grid, Tensor layout, int[] chosen, int axis, double start) {
        return places -> Matrix.of(Arrays.stream(chosen)
                .mapToObj(column -> {
                    int at = layout.lineStart(axis, column);
                    int[] same = new int[places.length];
                    Arrays.fill(same, at % grid.size());
                    Points line = grid.select(same);
                    Arrays.setAll(line.axis(axis), i -> start + places[i]);
                    Vector values = read(source, line);
                    double[] part = new double[places.length];
                    Arrays.setAll(part, i -> at < grid.size() ? values.re(i) : values.im(i));
                    return part;
                })
                .toArray(double[][]::new));
    }

    private static Vector read(Data source, Points points) {
        Vector values = source.evaluate(Sample.of(points));
        double[] im = values.im();
        return Vector.of(finite(values.re()), im == null ? null : finite(im));
    }

    private static double[] finite(double[] values) {
        return Arrays.stream(values).map(x -> Double.isFinite(x) ? x : 0).toArray();
    }
}
