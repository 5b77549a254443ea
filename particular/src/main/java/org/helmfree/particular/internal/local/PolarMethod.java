package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.numerics.internal.series.Harmonics;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.survey.Feature;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.particular.internal.survey.Survey;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/**
 * Harmonics times piecewise series in the radius, for a source that is non-smooth only about one centre: a hot spot, a
 * heated disc or ring, a singularity in a hole or at a round boundary, or anything localised in an exterior domain. The
 * constants are empirical: they trade the time spent on a source that does not suit against its accuracy.
 */
public final class PolarMethod extends BuiltInProvider implements ParticularMethod {
    /** Features beyond the first few are not tried as centres: a source with many has no single one. */
    private static final int MAX_FEATURES = 4;

    /** The degree and tolerance of the last resort in an exterior domain, where no other method is left. */
    private static final int FALLBACK_DEGREE = 16;

    private static final double FALLBACK_TOLERANCE = 1e-2;

    public PolarMethod() {
        super(
                "polar",
                60,
                "harmonics about one centre, for hot spots, round jumps, point singularities and exterior domains");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        Survey survey = Survey.of(task, source);
        MeasuredExpansion best = null;
        PolarFit fallback = null;
        for (double[] centre : centres(task, survey)) {
            PolarFit fit = new PolarFit(task, source, survey, centre);
            if (task.domain().isExterior() && !fit.fades()) {
                continue;
            }
            fallback = fallback == null ? fit : fallback;
            Optional<Harmonics> harmonics = fit.harmonics(tolerance);
            if (harmonics.isPresent()) {
                PolarSeries series = fit.fit(harmonics.get(), tolerance);
                SourceMisfit misfit = fit.measure(series);
                best = new MeasuredExpansion(task, source, tolerance, series, misfit).orBetter(best);
                if (misfit.suffices(tolerance)) {
                    break;
                }
            }
        }
        if (best != null || !task.domain().isExterior()) {
            return Optional.ofNullable(best);
        }
        if (fallback == null) {
            throw new ProblemException(
                    "",
                    "in an exterior domain it must be finite and fade with distance faster than 1/r², and it does not",
                    "confine it, as with exp(-r^2) or step(2 - r), or pose the problem in a bounded domain");
        }
        PolarSeries series =
                fallback.fit(new Harmonics(task.domain().dimension(), FALLBACK_DEGREE), FALLBACK_TOLERANCE);
        return Optional.of(new MeasuredExpansion(task, source, tolerance, series, fallback.measure(series)));
    }

    /** Those of the features, the user's origin, the domain's middle and the source's peak, the likeliest first. */
    private static List<double[]> centres(Task task, Survey survey) {
        List<double[]> centres = new ArrayList<>();
        for (Feature feature : survey.features()
                .subList(0, Math.min(MAX_FEATURES, survey.features().size()))) {
            feature.centre(task).ifPresent(centre -> addIfNew(centres, centre));
        }
        double[] origin = new double[task.domain().dimension()];
        Arrays.setAll(origin, axis -> task.frame().enter(axis, 0));
        if (PointDistances.between(origin, task.domain().centre())
                < task.domain().size()) {
            addIfNew(centres, origin);
        }
        addIfNew(centres, task.domain().centre());
        addIfNew(centres, survey.peak());
        return centres;
    }

    private static void addIfNew(List<double[]> centres, double[] centre) {
        if (centres.stream().allMatch(other -> PointDistances.between(other, centre) > 1e-12)) {
            centres.add(centre);
        }
    }
}
