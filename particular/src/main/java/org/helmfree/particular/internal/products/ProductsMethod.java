package org.helmfree.particular.internal.products;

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
import org.helmfree.spi.Settings;

/**
 * Products of functions of one coordinate, for jumps and singularities along the axes: a heated rectangle or block, a
 * ridge. The constants are empirical: they trade the number of terms against the margin of accuracy.
 */
public final class ProductsMethod extends BuiltInProvider implements ParticularMethod {
    /**
     * The source is cut off at these multiples of the bounding box. The boundary is easier to fit if the cut is away
     * from it, but the source may be singular out there.
     */
    private static final double[] CUTS = {1.5, 1};

    /** The share of the tolerance that the factors may take, and that the solution's quadrature may. */
    private static final double FACTOR_SHARE = 0.01;

    private static final double QUADRATURE_SHARE = 0.2;

    public ProductsMethod() {
        super(
                "products",
                50,
                "products of functions of one coordinate, for heated rectangles and blocks, ridges and singular sides");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        if (task.domain().isExterior()) {
            return Optional.empty();
        }
        Survey survey = Survey.of(task, source);
        double accuracy = Math.max(10 * SourceMisfit.FLOOR, QUADRATURE_SHARE * tolerance);
        // Factors are judged against the largest value, which for a small patch is far above the root mean square.
        double crest = survey.crest();
        MeasuredExpansion best = null;
        for (double cut : CUTS) {
            task.checkpoint();
            AxisBox box = AxisBox.around(task.domain()).times(cut);
            TuckerApproximation found = TuckerApproximation.of(
                            source, survey, box, Math.max(SourceMisfit.FLOOR, FACTOR_SHARE * tolerance / crest))
                    .orElse(null);
            if (found == null) {
                continue;
            }
            SourceMisfit seen = survey.measure(found.source());
            SourceMisfit misfit =
                    new SourceMisfit(seen.residual() + found.unresolved() + accuracy * seen.size(), seen.size());
            if (seen.size() > 0
                    && misfit.meets(Math.sqrt(tolerance))
                    && (best == null || misfit.residual() < best.residual())) {
                double peak = Math.max(1, found.largest() / seen.size());
                EwaldSplit products = new EwaldSplit(task, found.axes(), found.core(), accuracy, peak);
                best = new MeasuredExpansion(task, source, tolerance, products, misfit);
            }
            if (misfit.suffices(tolerance)) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }
}
