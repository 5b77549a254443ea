package org.helmfree.particular.internal.polynomial;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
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
 * The closed form, for a source that sampling shows to be a polynomial. The constants are empirical: they trade samples
 * against the chance of taking another function for one.
 */
public final class PolynomialMethod extends BuiltInProvider implements ParticularMethod {
    /** Above this degree, powers lose more digits than plane waves do. */
    private static final int MAX_DEGREE = 10;

    /** Samples along the line that shows the degree: enough to see that the series has ended. */
    private static final int LINE_SAMPLES = 16;

    private static final int CHECKS = 200;

    /** The relative size of a Chebyshev coefficient that is only the rounding of the samples. */
    private static final double ROUNDING = 3e-14;

    /** The ends of a line across the box that lies in no plane of symmetry, in the box's own coordinates. */
    private static final double[][] LINE = {{-0.97, 0.91}, {-0.83, 0.99}, {-0.93, 0.79}};

    public PolynomialMethod() {
        super("polynomial", 100, "the closed form for a constant or polynomial source");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        AxisBox box = AxisBox.around(task.domain());
        if (source.isZero() || (!source.dependsOnSpace() && !task.domain().isExterior())) {
            Vector value = source.evaluateFinite(Sample.of(box.scatter(1)));
            Polynomial constant = new Polynomial(box, Tensor.of(value, sizes(box, 1)));
            return Optional.of(
                    new MeasuredExpansion(task, source, tolerance, constant, new SourceMisfit(0, value.abs(0))));
        }
        int terms = task.domain().isExterior() ? Integer.MAX_VALUE : termsAlongLine(source, box);
        if (terms > MAX_DEGREE + 1) {
            return Optional.empty();
        }
        Polynomial polynomial = interpolate(source, box, Math.max(1, terms));
        Points checks = box.scatter(CHECKS);
        Vector values = source.evaluate(Sample.of(checks));
        double root = Math.sqrt(CHECKS);
        SourceMisfit misfit = new SourceMisfit(
                values.minus(polynomial.source().values(checks)).norm() / root, values.norm() / root);
        if (misfit.meets(10 * ROUNDING)) {
            misfit = Survey.of(task, source).complete(misfit, polynomial.source());
        }
        return misfit.meets(10 * ROUNDING)
                ? Optional.of(new MeasuredExpansion(task, source, tolerance, polynomial, misfit))
                : Optional.empty();
    }

    private static int termsAlongLine(Data source, AxisBox box) {
        double[] nodes = Chebyshev.nodes(LINE_SAMPLES);
        double[][] axes = new double[box.dimension()][LINE_SAMPLES];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int i = 0; i < LINE_SAMPLES; i++) {
                double own = (LINE[axis][0] * (1 - nodes[i]) + LINE[axis][1] * (1 + nodes[i])) / 2;
                axes[axis][i] = box.centre(axis) + box.half(axis) * own;
            }
        }
        Vector values = source.evaluate(Sample.of(Points.ofAxes(axes)));
        Tensor series = Tensor.of(values, LINE_SAMPLES).along(0, Chebyshev.analysis(LINE_SAMPLES));
        return Chebyshev.length(series.profile(0), ROUNDING * values.maxAbs());
    }

    private static Polynomial interpolate(Data source, AxisBox box, int terms) {
        Tensor series = Tensor.chebyshevSeries(source, box, sizes(box, terms));
        series.dropBelow(ROUNDING / 10 * series.maxAbs());
        for (int axis = 0; axis < box.dimension(); axis++) {
            int length = Math.max(1, Chebyshev.length(series.profile(axis), 0));
            series = series.along(axis, Chebyshev.toPowers(length));
        }
        return new Polynomial(box, series);
    }

    private static int[] sizes(AxisBox box, int size) {
        int[] sizes = new int[box.dimension()];
        Arrays.fill(sizes, size);
        return sizes;
    }
}
