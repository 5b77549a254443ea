package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.survey.Feature;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.particular.internal.survey.SourcePart;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Task;

/**
 * One term of a source that is several discs or balls on a constant background, but is not written as their sum. It is
 * what the source adds to the background in one ball or, for the index −1, all that the balls leave.
 */
record BallTerm(Data whole, List<Ball> balls, Complex background, int index) implements Data, SourcePart {
    /** Each ball is taken this much larger, so that the jump itself lies in it. */
    private static final double MARGIN = 1 + 1e-9;

    /** Points of the box at which the background must be constant. Empirical: the misfit is measured afterwards. */
    private static final int TRIALS = 60;

    /** The first ball that holds a point owns it. */
    record Ball(Points centre, double radius) {
        boolean holds(double[] point) {
            return PointDistances.from(point, centre)[0] < radius * MARGIN;
        }
    }

    /** The terms, which add up to the source; none if it is not of this kind. */
    static List<Data> split(Task task, Data source) {
        if (source instanceof BallTerm || source.switches().size() < 2) {
            return List.of();
        }
        List<Ball> balls = new ArrayList<>();
        for (Feature feature : Survey.of(task, source).features()) {
            if (feature.width() == 0) {
                feature.centre(task)
                        .map(centre -> new Ball(Points.of(centre), PointDistances.from(centre, feature.points())[0]))
                        .ifPresent(balls::add);
            }
        }
        Points trials = AxisBox.around(task.domain()).scatter(TRIALS);
        Vector outside = source.evaluate(Sample.of(trials.select(IntStream.range(0, TRIALS)
                .filter(i -> owner(balls, trials.get(i)) < 0)
                .toArray())));
        if (balls.size() < 2
                || outside.size() == 0
                || !IntStream.range(0, outside.size())
                        .allMatch(i -> outside.get(i).minus(outside.get(0)).abs() == 0)) {
            return List.of();
        }
        return IntStream.range(-1, balls.size())
                .<Data>mapToObj(index -> new BallTerm(source, balls, outside.get(0), index))
                .toList();
    }

    private static int owner(List<Ball> balls, double[] point) {
        for (int i = 0; i < balls.size(); i++) {
            if (balls.get(i).holds(point)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Vector evaluate(Sample sample) {
        Vector values = whole.evaluate(sample);
        double[] re = new double[values.size()];
        double[] im = new double[values.size()];
        for (int i = 0; i < re.length; i++) {
            Complex own = owner(balls, sample.points().get(i)) == index ? values.get(i) : background;
            Complex value = index < 0 ? own : own.minus(background);
            re[i] = value.re();
            im[i] = value.im();
        }
        return Vector.of(re, values.isComplex() ? im : null);
    }

    @Override
    public boolean isComplex() {
        return whole.isComplex();
    }

    @Override
    public boolean owns(Feature feature) {
        return index >= 0 && owner(balls, feature.points().get(0)) == index;
    }

    @Override
    public Optional<List<Data>> exponents() {
        return whole.exponents();
    }
}
