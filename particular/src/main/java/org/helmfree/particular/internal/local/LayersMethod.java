package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.radial.RadialEquation;
import org.helmfree.particular.internal.survey.Breakpoints;
import org.helmfree.particular.internal.survey.Feature;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/**
 * A piecewise series along one direction, for a source that changes in no other: a heated half or slab, a front, a
 * skin. The constants are empirical: they trade samples against the margin of accuracy.
 */
public final class LayersMethod extends BuiltInProvider implements ParticularMethod {
    /** Points of the box at which the source is compared with its values along a line. */
    private static final int TRIALS = 100;

    /** The share of the tolerance that each piece may take. */
    private static final double PIECE_SHARE = 0.1;

    public LayersMethod() {
        super("layers", 70, "panels along one direction, for a source that changes in no other, with jumps or fronts");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        if (task.domain().isExterior()) {
            return Optional.empty();
        }
        AxisBox box = AxisBox.around(task.domain());
        Survey survey = Survey.of(task, source);
        List<double[]> normals = new ArrayList<>();
        for (int axis = 0; axis < box.dimension(); axis++) {
            normals.add(Points.along(axis, box.dimension(), 1).get(0));
        }
        for (Feature feature : survey.features()) {
            feature.normal().ifPresent(normals::add);
        }
        Points trials = box.scatter(TRIALS);
        Vector values = source.evaluate(Sample.of(trials));
        for (double[] normal : normals) {
            Line line = new Line(box, normal);
            if (values.minus(line.read(source, line.places(trials))).norm()
                    <= PIECE_SHARE * tolerance * values.norm()) {

                Profile profile = resolve(source, survey, line, tolerance);
                SourceMisfit misfit = survey.measure(profile.source())
                        .plus(new SourceMisfit(profile.series().meanTail(), 0));
                if (misfit.meets(Math.sqrt(tolerance))) {
                    return Optional.of(new MeasuredExpansion(task, source, tolerance, profile, misfit));
                }
            }
        }
        return Optional.empty();
    }

    private static Profile resolve(Data source, Survey survey, Line line, double tolerance) {
        Breakpoints breaks = new Breakpoints(0, line.length);
        for (Feature feature : survey.features()) {
            breaks.add(line.places(feature.points()), feature.width());
        }
        breaks.add(line.length / 2, line.length / 4);
        Function<double[], Matrix> function = places -> Matrices.row(line.read(source, places));
        double size = 0;
        for (Piece piece : ChebyshevBisection.resolve(
                        function, breaks.toArray(), (from, to) -> Double.POSITIVE_INFINITY)
                .pieces()) {
            size = Math.hypot(size, piece.largest() * Math.sqrt(piece.width()));
        }
        double allowed = PIECE_SHARE * tolerance * size;
        return new Profile(
                line,
                ChebyshevBisection.resolve(function, breaks.toArray(), (from, to) -> allowed / Math.sqrt(to - from)));
    }

    /** Distances along a unit vector from the box's first corner in that direction, to its last. */
    private static final class Line {
        private final double[] normal;
        private final double[] start;
        private final double[] end;
        private final double length;

        Line(AxisBox box, double[] normal) {
            this.normal = normal;
            start = new double[normal.length];
            end = new double[normal.length];
            for (int axis = 0; axis < normal.length; axis++) {
                start[axis] = box.centre(axis) - Math.signum(normal[axis]) * box.half(axis);
                end[axis] = box.centre(axis) + Math.signum(normal[axis]) * box.half(axis);
            }
            length = Loops.dot(normal, end) - Loops.dot(normal, start);
        }

        double[] along(Points points, double origin) {
            double[] sums = new double[points.size()];
            Arrays.fill(sums, -origin);
            for (int axis = 0; axis < normal.length; axis++) {
                Loops.add(sums, normal[axis], points.axis(axis));
            }
            return sums;
        }

        double[] places(Points points) {
            return along(points, Loops.dot(normal, start));
        }

        Vector read(Data source, double[] places) {
            double[][] axes = new double[normal.length][places.length];
            for (int axis = 0; axis < axes.length; axis++) {
                Arrays.fill(axes[axis], start[axis]);
                Loops.add(axes[axis], (end[axis] - start[axis]) / length, places);
            }
            return source.evaluate(Sample.of(Points.ofAxes(axes)));
        }
    }

    private record Profile(Line line, PiecewiseSeries series) implements Approximant {
        Field source() {
            return field(series, series.isComplex());
        }

        @Override
        public Field solve(Complex k2) {
            return field(new RadialEquation(1, k2).solve(series, 0), series.isComplex() || !k2.isReal());
        }

        private Field field(PiecewiseSeries function, boolean complex) {
            return (points, directions) -> {
                double[] places = line.places(points);
                double[] cosines = directions == null ? null : line.along(directions, 0);
                double[] re = new double[places.length];
                double[] im = new double[places.length];
                for (int i = 0; i < places.length; i++) {
                    Complex value = cosines == null
                            ? function.at(places[i]).get(0)
                            : function.slopesAt(places[i]).get(0).times(cosines[i]);
                    re[i] = value.re();
                    im[i] = value.im();
                }
                return Vector.of(re, complex ? im : null);
            };
        }

        @Override
        public String describe() {
            return "layers on " + series.pieces().size() + " panels";
        }
    }
}
