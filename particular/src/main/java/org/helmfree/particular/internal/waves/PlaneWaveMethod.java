package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/**
 * Plane waves fitted one axis at a time, for a source that is smooth on the whole bounding box. The constants are
 * empirical: they trade samples and attempts against the sources that it resolves.
 */
public final class PlaneWaveMethod extends BuiltInProvider implements ParticularMethod {
    /** The first and the greatest number of samples along an axis, by dimension. Even, so as to miss the centre. */
    private static final int[] FIRST_SAMPLES = {0, 0, 20, 16};

    private static final int[] MOST_SAMPLES = {0, 0, 300, 110};

    /** Terms at the end of a series that must be negligible for it to count as resolved. */
    private static final int TAIL = 3;

    /** The relative size at which a Chebyshev series stops falling. */
    private static final double NOISE = 2e-15;

    private static final int ATTEMPTS = 3;

    /** The share by which each further attempt widens the bands. */
    private static final double WIDENING = 0.15;

    public PlaneWaveMethod() {
        super(
                "plane-waves",
                90,
                "a separable fit of plane waves, for a source that is smooth on the domain's bounding box");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        if (task.domain().isExterior()) {
            return Optional.empty();
        }
        Survey survey = Survey.of(task, source);
        if (survey.hasSharpFeature()) {
            return Optional.empty();
        }
        AxisBox box = AxisBox.around(task.domain());
        int[] sizes = new int[box.dimension()];
        Arrays.fill(sizes, FIRST_SAMPLES[box.dimension()]);
        double accuracy = tolerance / box.dimension();
        MeasuredExpansion best = null;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            accuracy = Math.max(accuracy, SourceMisfit.FLOOR);
            Optional<Tensor> series = resolve(task, source, sizes, accuracy);
            PlaneWaveSum waves =
                    series.isEmpty() ? null : new SeparableFit(box, accuracy, 1 + WIDENING * attempt).fit(series.get());
            if (waves == null) {
                break;
            }
            int[] checks = new int[sizes.length];
            for (int axis = 0; axis < sizes.length; axis++) {
                checks[axis] = Math.max(7, series.get().size(axis) + TAIL);
                sizes[axis] = Math.min(MOST_SAMPLES[sizes.length], sizes[axis] + sizes[axis] / 4 * 2);
            }
            SourceMisfit misfit =
                    survey.complete(GridCheck.measure(task.domain(), source, waves, checks), waves.source());
            best = new MeasuredExpansion(task, source, tolerance, waves, misfit).orBetter(best);
            if (!misfit.isFinite() || misfit.meets(Math.max(tolerance, 10 * SourceMisfit.FLOOR))) {
                break;
            }
            accuracy *= Math.max(1e-4, Math.min(0.5, tolerance * misfit.size() / misfit.residual()));
        }
        return Optional.ofNullable(best);
    }

    /** The source's Chebyshev series, cut to the accuracy, if it converges. The sizes grow to those that it took. */
    private static Optional<Tensor> resolve(Task task, Data source, int[] sizes, double accuracy) {
        AxisBox box = AxisBox.around(task.domain());
        int most = MOST_SAMPLES[sizes.length];
        while (true) {
            task.checkpoint();
            Tensor series = Tensor.chebyshevSeries(source, box, sizes.clone());
            if (!Double.isFinite(series.maxAbs())) {
                return Optional.empty();
            }
            boolean resolved = true;
            Tensor cut = series;
            for (int axis = 0; axis < sizes.length; axis++) {
                double[] profile = series.profile(axis);
                double threshold =
                        Math.max(NOISE, accuracy / 4) * Vector.of(profile).norm();
                int length = Chebyshev.length(profile, threshold);
                if (length + TAIL <= sizes[axis]) {
                    cut = cut.resized(axis, Math.max(1, length));
                } else if (sizes[axis] >= most || isHopeless(profile, threshold, most)) {
                    return Optional.empty();
                } else {
                    sizes[axis] = Math.min(most, sizes[axis] / 3 * 2 + sizes[axis]);
                    resolved = false;
                }
            }
            if (resolved) {
                return Optional.of(cut);
            }
        }
    }

    /** Whether a series that has begun to fall does so too slowly to reach the threshold in twice the terms allowed. */
    private static boolean isHopeless(double[] profile, double threshold, int most) {
        int count = profile.length;
        double middle = Vector.of(Arrays.copyOfRange(profile, count / 2 - 2, count / 2 + 2))
                .maxAbs();
        double end = Vector.of(Arrays.copyOfRange(profile, count - 4, count)).maxAbs();
        if (count < 40 || middle > 0.02 * Vector.of(profile).maxAbs()) {
            return false;
        }
        return end * Math.pow(end / middle, (2.0 * most - count) / (count / 2.0)) > threshold;
    }
}
