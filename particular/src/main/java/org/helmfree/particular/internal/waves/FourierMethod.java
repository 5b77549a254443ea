package org.helmfree.particular.internal.waves;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/**
 * The Fourier series of the source times a window, refined along the axes that need it. The constants are empirical:
 * they trade time and memory against the roughness of the sources that it resolves.
 */
public final class FourierMethod extends BuiltInProvider implements ParticularMethod {
    private static final Parameter<Integer> N = Parameter.integer(
                    "n", "samples along each axis, the window's ramps included")
            .between(6, 2048)
            .size();

    private static final int FIRST_SAMPLES = 32;
    private static final int MOST_ALONG_AXIS = 2048;

    /** Every value of the solution is a sum over all waves: the most that are chosen, and that may be asked for. */
    private static final double MOST_CHOSEN = 1.2e6;

    private static final double MOST = 2e7;

    /** With more waves than this, refinement stops if a round lowers the residual by less than the least gain. */
    private static final double PATIENCE = 6e4;

    private static final double LEAST_GAIN = 3;

    /** An axis is lengthened if its tail is within this factor of the largest. */
    private static final double TAIL_RATIO = 30;

    /** The narrowest feature, as a share of the box's half, that is worth waiting for, by dimension. */
    private static final double[] RESOLVABLE = {0, 0, 1.0 / 200, 1.0 / 12};

    public FourierMethod() {
        super(
                "fourier",
                20,
                "the Fourier series of the source times a window, on up to three times the bounding box",
                N);
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        if (task.domain().isExterior()) {
            return Optional.empty();
        }
        AxisBox box = AxisBox.around(task.domain());
        int[] sizes = new int[box.dimension()];
        Arrays.fill(sizes, (settings.find(N).orElse(FIRST_SAMPLES) + 1) / 2 * 2);
        if (product(sizes) > MOST) {
            throw settings.refuse(
                    N,
                    "n gives " + Math.round(product(sizes)) + " waves, past the limit of " + Math.round(MOST),
                    "lower it");
        }
        Survey survey = Survey.of(task, source);
        MeasuredExpansion best = null;
        while (true) {
            task.reserve(product(sizes) * Double.BYTES * 12);
            WindowedTransform transform = new WindowedTransform(source, box, sizes, tolerance);
            if (!transform.isFinite()) {
                return Optional.ofNullable(best);
            }
            PlaneWaveSum waves = transform.waves();
            SourceMisfit misfit = survey.complete(
                    GridCheck.measure(task.domain(), source, waves, transform.checks()), waves.source());
            if (settings.pinsSize()) {
                return Optional.of(new MeasuredExpansion(task, source, tolerance, waves, misfit, true));
            }
            boolean slow = best != null && LEAST_GAIN * misfit.residual() > best.residual();
            best = new MeasuredExpansion(task, source, tolerance, waves, misfit).orBetter(best);
            boolean promising = survey.hasSharpFeature() && survey.narrowest() > RESOLVABLE[sizes.length];
            boolean rough = slow && product(sizes) > PATIENCE && !promising;
            if (misfit.suffices(tolerance) || rough || task.isOutOfTime() || !grow(sizes, transform)) {
                return Optional.ofNullable(best);
            }
            task.checkpoint();
        }
    }

    /** Lengthens the axes whose last terms are largest, if that is affordable. */
    private static boolean grow(int[] sizes, WindowedTransform transform) {
        double[] tails = new double[sizes.length];
        Arrays.setAll(tails, transform::tail);
        double largest = Arrays.stream(tails).max().orElseThrow();
        for (int axis = 0; axis < sizes.length; axis++) {
            sizes[axis] += tails[axis] >= largest / TAIL_RATIO ? sizes[axis] / 4 * 2 : 0;
        }
        return product(sizes) <= MOST_CHOSEN && Arrays.stream(sizes).allMatch(size -> size <= MOST_ALONG_AXIS);
    }

    private static double product(int[] sizes) {
        return Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
}
