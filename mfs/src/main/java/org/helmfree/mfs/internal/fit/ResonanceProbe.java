package org.helmfree.mfs.internal.fit;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/**
 * Boundary values that excite every mode: those of a few sources inside the domain. A layout too coarse to hold a
 * resonant mode does not see the resonance, and the problem's own data may not reveal it. But such a layout cannot fit
 * these values, so fitting them shows that its amplification can be believed.
 */
final class ResonanceProbe implements BoundaryValues {
    /** Above this relative residual a mode may be unresolved. Empirical: one mode holds some times more of the values. */
    static final double RESOLVED = 0.01;

    /** Unrelated strengths, so that no symmetry cancels a mode. */
    private static final double[] STRENGTHS = {1, -0.73, 0.59};

    private final Field field;

    ResonanceProbe(FitContext context) {
        Points deepest = deepest(context.task());
        Sources sources = new Sources(deepest, new double[deepest.size()]);
        field = new SourceBasis(
                        context.kernel(),
                        sources,
                        Sources.none(deepest.dimension()),
                        null,
                        false,
                        false,
                        Workers.SERIAL,
                        null)
                .combine(Vector.of(Arrays.copyOf(STRENGTHS, deepest.size())));
    }

    /** Whether the problem can resonate: by waves, or by a Robin condition that feeds energy in. */
    static boolean isNeeded(FitContext context, BoundaryNodes nodes) {
        if (context.holdsWaves()) {
            return true;
        }
        for (int i = 0; i < nodes.size() && !context.task().domain().isExterior(); i++) {
            if (nodes.a().re(i) * nodes.b().re(i) < 0 && context.operator().k2().isReal()) {
                return true;
            }
        }
        return false;
    }

    private static Points deepest(Task task) {
        Points samples = task.interiorSamples();
        double[] distances = task.domain().signedDistance(samples).clone();
        int[] chosen = new int[Math.min(STRENGTHS.length, distances.length)];
        for (int k = 0; k < chosen.length; k++) {
            for (int i = 0; i < distances.length; i++) {
                chosen[k] = distances[i] < distances[chosen[k]] ? i : chosen[k];
            }
            distances[chosen[k]] = Double.POSITIVE_INFINITY;
        }
        return samples.select(chosen);
    }

    @Override
    public Vector at(BoundaryNodes nodes) {
        return nodes.trace(field);
    }

    /** The root mean square of scaled values at a layout's checks, each times its cell's target weight. */
    static double size(Layout layout, Vector values) {
        Sites checks = layout.checks();
        double sum = 0;
        double measure = 0;
        for (int i = 0; i < checks.size(); i++) {
            double weight = checks.nodes().weights()[i];
            double weighted = layout.targetWeight(checks.cell(i)) * values.abs(i);
            sum += weight * weighted * weighted;
            measure += weight;
        }
        return Math.sqrt(sum / measure);
    }
}
