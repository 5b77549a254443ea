package org.helmfree.internal.checks;

import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.spi.Settings;

/** A layout gives the number of sources asked for, apart from each other and outside the domain. */
final class LayoutChecks {
    private static final int[] COUNTS = {16, 61};

    private LayoutChecks() {}

    static void run(SourceLayout layout, Trial trial) {
        trial.inEachDimension(dimension -> {
            Settings settings = trial.settings(dimension);
            for (Domain domain : domains(dimension)) {
                for (int count : COUNTS) {
                    layout.sources(domain, settings, count).ifPresent(sources -> test(sources, domain, count, trial));
                }
            }
        });
    }

    /** Small and about the origin, so that a layout whose lengths are about 1 encloses them. */
    private static List<Domain> domains(int dimension) {
        return dimension == 2
                ? List.of(Shapes.disc(0.25), Shapes.rectangle(-0.3, -0.1, 0.2, 0.15))
                : List.of(
                        Shapes.ball(0.25), Shapes.box(new double[] {-0.3, -0.1, -0.2}, new double[] {0.2, 0.15, 0.2}));
    }

    private static void test(Points sources, Domain domain, int count, Trial trial) {
        if (sources.dimension() != domain.dimension()) {
            throw new ProblemException("", "its sources are in " + sources.dimension() + "D", "use it there");
        }
        trial.require("it gives as many sources as asked", sources.size() == count, sources.size() + " for " + count);
        double[] distances = domain.signedDistance(sources);
        for (int i = 0; i < sources.size(); i++) {
            String source = "the source at " + Notation.format(sources.get(i));
            String box = Notation.format(domain.min()) + " to " + Notation.format(domain.max());
            trial.require("its sources stay outside", distances[i] > 0, source + " is in a domain from " + box);
            for (int j = 0; j < i; j++) {
                double gap = Vector.of(sources.get(i))
                        .minus(Vector.of(sources.get(j)))
                        .norm();
                trial.require("no two of its sources coincide", gap > 1e-9 * domain.size(), source + " stands twice");
            }
        }
    }
}
