package org.helmfree.particular.internal.waves;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/**
 * Plane waves fitted at Gauss nodes of the domain, for a source that is undefined or rough outside it. The constants
 * are empirical: they trade the size of the dense system against its accuracy.
 */
public final class InsideMethod extends BuiltInProvider implements ParticularMethod {
    /** Waves along the longest side: the first number, and the greatest by dimension. */
    private static final int FIRST_ACROSS = 10;

    private static final int[] MOST_ACROSS = {0, 0, 54, 18};

    /** With more waves than this, it stops if the rate of convergence predicts twice the greatest number across. */
    private static final int PATIENCE = 500;

    /** Nodes for each wave, along the longest side and in all. */
    private static final double NODES_ACROSS = 1.2;

    private static final double LEAST_NODES = 1.5;

    public InsideMethod() {
        super("inside", 30, "a least-squares fit of plane waves that reads the source only inside the domain");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        if (task.domain().isExterior()) {
            return Optional.empty();
        }
        Survey survey = Survey.of(task, source);
        int most = MOST_ACROSS[task.domain().dimension()];
        int across = FIRST_ACROSS;
        MeasuredExpansion best = fit(task, source, survey, across, tolerance);
        int next = across + 2 * (most / 18);
        while (!best.misfit().suffices(tolerance) && across < most && !task.isOutOfTime()) {
            task.checkpoint();
            MeasuredExpansion finer = fit(task, source, survey, next, tolerance);
            double rate = Math.log(best.residual() / finer.residual()) / (next - across);
            double needed = next + Math.log(finer.residual() / (tolerance * finer.size())) / Math.max(rate, 1e-9);
            best = finer.residual() < best.residual() ? finer : best;
            across = next;
            if (needed > 2 * most && new ScatteredFit(AxisBox.around(task.domain()), across).size() > PATIENCE) {
                break;
            }
            next = 2 * (int) Math.ceil(Math.min(most, Math.max(across + 2, Math.min(needed + 1, 1.4 * across))) / 2);
        }
        return Optional.of(best);
    }

    private static MeasuredExpansion fit(Task task, Data source, Survey survey, int across, double tolerance) {
        AxisBox box = AxisBox.around(task.domain());
        ScatteredFit waves = new ScatteredFit(box, across);
        double density = NODES_ACROSS * across / (2 * box.longestHalf());
        Quadrature rule = task.domain().interior(density);
        while (rule.points().size() < LEAST_NODES * waves.size()) {
            density *= 1.2;
            rule = task.domain().interior(density);
        }
        Vector values = source.evaluateFinite(Sample.of(rule.points()));
        PlaneWaveSum fitted = waves.fit(task, rule.points(), rule.weights(), values, tolerance);
        return new MeasuredExpansion(task, source, tolerance, fitted, survey.measure(fitted.source(), 1.5 * density));
    }
}
