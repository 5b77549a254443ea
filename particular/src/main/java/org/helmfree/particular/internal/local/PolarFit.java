package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.Harmonics;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.local.PolarField.Shell;
import org.helmfree.particular.internal.survey.Breakpoints;
import org.helmfree.particular.internal.survey.Feature;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/**
 * Expands a source about one centre, on the rings that cover the domain. The constants are empirical: they trade the
 * number of samples and terms against the sources that can be resolved.
 */
final class PolarFit {
    /** The greatest degree, by dimension. */
    private static final int[] MAX_DEGREE = {0, 0, 128, 32};

    /** The density of the boundary nodes among which the farthest point is sought, by dimension. */
    private static final double[] BOUNDARY_DENSITY = {0, 0, 30, 10};

    /** How far the rings of an exterior domain go, in halves of its box. */
    private static final double FAR = 1e8;

    /** The share of the tolerance that the angles may take, and that each piece may. */
    private static final double ANGULAR_SHARE = 0.3;

    private static final double PIECE_SHARE = 0.1;

    /** The source has faded if its size on the last ring is below this share of its whole size. */
    private static final double FADED = 1e-3;

    /** Above this degree, the rate of convergence is extrapolated to see whether the greatest degree can suffice. */
    private static final int EXTRAPOLATED_ABOVE = 12;

    /** Rings nearer the centre than this share of the box's half count as a point. */
    private static final double POINT = 1e-6;

    /** Where, from −1 to 1 across a piece, and in how many directions it is checked. */
    private static final double[] CHECKS = {-0.97, -0.55, 0.03, 0.58, 0.98};

    private static final int CHECK_DIRECTIONS = 12;

    private final Task task;
    private final Data source;
    private final Survey survey;
    private final double[] centre;
    private final double half;
    private final Points checkDirections;
    private final double[] breaks;
    private final double size;

    PolarFit(Task task, Data source, Survey survey, double[] centre) {
        this.task = task;
        this.source = source;
        this.survey = survey;
        this.centre = centre;
        half = AxisBox.around(task.domain()).longestHalf();
        checkDirections = PointDistances.directions(centre.length, CHECK_DIRECTIONS);
        double gap = task.domain().signedDistance(Points.of(centre))[0];
        double nearest = gap > POINT * half ? gap : 0;
        Breakpoints ends = new Breakpoints(nearest, task.domain().isExterior() ? FAR * half : farthest());
        for (Feature feature : survey.features()) {
            ends.add(PointDistances.from(centre, feature.points()), feature.width());
        }
        ends.add(0, nearest > 0 ? nearest : half / 2);
        breaks = ends.toArray();
        size = measure(breaks, Field.ZERO).size();
    }

    /** Beyond the farthest boundary node, so as to take in corners, unless the source ends there. */
    private double farthest() {
        double density = BOUNDARY_DENSITY[centre.length];
        double farthest = Vector.of(PointDistances.from(
                        centre, task.boundary().nodes(density).points()))
                .maxAbs();
        double wider = farthest + 1 / density;
        return Double.isFinite(
                        values(rings(new double[] {wider}, checkDirections)).maxAbs())
                ? wider
                : farthest;
    }

    /** Whether the source has faded by the last ring, so that what lies beyond can be left out. */
    boolean fades() {
        double last = measure(Arrays.copyOfRange(breaks, breaks.length - 2, breaks.length), Field.ZERO)
                .size();
        return last <= FADED * size && Double.isFinite(size);
    }

    /** The least degree that resolves the angles, if any does. */
    Optional<Harmonics> harmonics(double tolerance) {
        double last = Double.POSITIVE_INFINITY;
        double[] radii = checkRadii(breaks);
        Vector checks = values(rings(radii, checkDirections));
        double allowed = Math.max(ANGULAR_SHARE * tolerance, SourceMisfit.FLOOR) * size;
        for (int degree = 0;
                degree <= MAX_DEGREE[centre.length] && Double.isFinite(size);
                degree += Math.max(2, degree / 2)) {
            task.checkpoint();
            Harmonics harmonics = new Harmonics(centre.length, degree);
            double[][] synthesis = new double[CHECK_DIRECTIONS][];
            Arrays.setAll(synthesis, i -> harmonics.at(checkDirections.get(i)));
            Matrix fitted = coefficients(radii, Points.ofAxes(harmonics.directions()), harmonics.analysis())
                    .times(Matrix.of(synthesis).transpose());
            double error =
                    SourceMisfit.of(checks, flatten(fitted), weights(breaks)).residual();
            if (error <= allowed) {
                return Optional.of(harmonics);
            }
            double stepsLeft = Math.ceil(3.0 * (MAX_DEGREE[centre.length] - degree) / Math.max(1, degree));
            if (Double.isNaN(error)
                    || (degree > EXTRAPOLATED_ABOVE && error * Math.pow(error / last, 2 * stepsLeft) > allowed)) {
                break;
            }
            last = error;
        }
        return Optional.empty();
    }

    /** The series with these harmonics, less the outer pieces and the degrees that the tolerance can spare. */
    PolarSeries fit(Harmonics harmonics, double tolerance) {
        Points directions = Points.ofAxes(harmonics.directions());
        Matrix analysis = harmonics.analysis();
        double allowed = PIECE_SHARE * tolerance * size;
        List<Piece> pieces = ChebyshevBisection.resolve(
                        radii -> coefficients(radii, directions, analysis).transpose(),
                        breaks,
                        (from, to) -> allowed / Math.sqrt(weight(from, to)))
                .pieces();
        int kept = pieces.size();
        for (double dropped = norm(pieces.get(kept - 1));
                kept > 1 && dropped <= allowed;
                dropped += norm(pieces.get(kept - 1))) {
            kept--;
        }
        PiecewiseSeries series = new PiecewiseSeries(pieces.subList(0, kept));
        List<Shell> shells = new ArrayList<>();
        for (int degree = 0; degree <= harmonics.degree(); degree++) {
            int first = harmonics.start(degree);
            int end = harmonics.start(degree + 1);
            PiecewiseSeries factors = series.map(all -> Matrices.rows(all, first, end));
            if (degree == 0 || factors.pieces().stream().mapToDouble(this::norm).sum() > allowed / 4) {
                shells.add(new Shell(degree, factors));
            }
        }
        return new PolarSeries(task, centre, shells);
    }

    /** Checks every piece of a series, and those of the first breaks that lie beyond it. */
    SourceMisfit measure(PolarSeries series) {
        double[] ends = DoubleStream.concat(Arrays.stream(breaks), series.ends())
                .sorted()
                .distinct()
                .toArray();
        double residual = measure(ends, series.source()).residual();
        if (task.domain().isExterior()) {
            residual += measure(Arrays.copyOfRange(breaks, breaks.length - 2, breaks.length), Field.ZERO)
                    .size();
        }
        return new SourceMisfit(
                survey.complete(new SourceMisfit(residual, size), series.source())
                        .residual(),
                size);
    }

    private SourceMisfit measure(double[] ends, Field approximation) {
        Points points = rings(checkRadii(ends), checkDirections);
        return SourceMisfit.of(values(points), approximation.values(points), weights(ends));
    }

    private double norm(Piece piece) {
        return piece.largest()
                * Math.sqrt(weight(piece.from(), piece.to()) * piece.series().rows());
    }

    /**
     * A ring's share of the domain. For one that is tiny or far away, it is scaled by what a source there does to the
     * potential, so that an integrable singularity converges and a slow tail is not taken lightly.
     */
    private double weight(double from, double to) {
        int dimension = centre.length;
        double share = 2
                * Math.PI
                * (dimension - 1)
                * (Math.pow(to, dimension) - Math.pow(from, dimension))
                / dimension
                / survey.volume();
        double effect = Math.pow(to / half, 2 - dimension / 2.0) * (1 + Math.abs(Math.log(to / half)));
        return to < POINT * half || (task.domain().isExterior() && to > half) ? share * effect * effect : share;
    }

    private double[] weights(double[] ends) {
        int perPiece = CHECKS.length * CHECK_DIRECTIONS;
        double[] weights = new double[(ends.length - 1) * perPiece];
        for (int p = 0; p < ends.length - 1; p++) {
            Arrays.fill(weights, p * perPiece, (p + 1) * perPiece, weight(ends[p], ends[p + 1]) / perPiece);
        }
        return weights;
    }

    private static double[] checkRadii(double[] ends) {
        double[] radii = new double[(ends.length - 1) * CHECKS.length];
        for (int at = 0; at < radii.length; at++) {
            int p = at / CHECKS.length;
            radii[at] = ends[p] + (ends[p + 1] - ends[p]) * (CHECKS[at % CHECKS.length] + 1) / 2;
        }
        return radii;
    }

    /** Each direction at each radius, the directions running fastest. */
    private Points rings(double[] radii, Points directions) {
        int count = directions.size();
        double[][] axes = new double[centre.length][radii.length * count];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int at = 0; at < axes[axis].length; at++) {
                axes[axis][at] = centre[axis] + radii[at / count] * directions.axis(axis)[at % count];
            }
        }
        return Points.ofAxes(axes);
    }

    private Vector values(Points points) {
        return source.evaluate(Sample.of(points));
    }

    /** A row for each radius, with a column for each harmonic. */
    private Matrix coefficients(double[] radii, Points directions, Matrix analysis) {
        Vector values = values(rings(radii, directions));
        double[] im = values.im();
        return Matrix.of(split(values.re(), radii.length), im == null ? null : split(im, radii.length))
                .times(analysis);
    }

    private static double[][] split(double[] values, int rows) {
        int length = values.length / rows;
        double[][] split = new double[rows][];
        Arrays.setAll(split, i -> Arrays.copyOfRange(values, i * length, (i + 1) * length));
        return split;
    }

    private static Vector flatten(Matrix matrix) {
        double[][] im = matrix.im();
        return Vector.of(
                Arrays.stream(matrix.re()).flatMapToDouble(Arrays::stream).toArray(),
                im == null
                        ? null
                        : Arrays.stream(im).flatMapToDouble(Arrays::stream).toArray());
    }
}
