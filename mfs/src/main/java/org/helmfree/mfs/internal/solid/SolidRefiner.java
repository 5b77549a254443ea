package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.mfs.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Decides, from one fit's residuals, how much each face and each edge grows. The constants are empirical: faster growth
 * saves rounds, but overshoots in columns, whose cube is the cost.
 */
final class SolidRefiner {
    /** The degree that a face had, and the residual that it left. */
    record Outcome(double degree, double residual) {}

    /** What one cell shows: the residual that can reach the targets, and the factor by which it should fall. */
    record Finding(NodePair pair, double residual, double excess) {}

    /** Past this many columns a dense fit takes minutes, unless the wavelength alone asks for more. */
    private static final double MOST_COLUMNS = 6000;

    /** The same with edges, which have more nodes for each column. */
    private static final double MOST_WITH_EDGES = 4500;

    /** A face's trouble is where its residual is within this factor of the largest. */
    private static final double PEAK = 5;

    /** Trouble on less than this share of a shell gets windows. */
    private static final double LOCAL = 0.15;

    /** A smooth solution's residual falls by at least e to this power with each degree. */
    private static final double FAST = 0.7;

    /** Where edges or windows do most of the work, a face's degree grows by these factors. */
    private static final double BESIDE_EDGES = 1.25;

    private static final double BESIDE_WINDOWS = 1.15;

    /** A fit spreads about 1/50 of one part's residual over the others, so less than that is no reason to grow. */
    private static final double SPILL = 50;

    /** A face's residual is an edge's doing unless it is this many times that beside the edge. */
    private static final double OWN = 1.5;

    /** A smooth face's degree grows by at least the first factor, and a coarse face's by at most the second. */
    private static final double LEAST_GROWTH = 1.1;

    private static final double LEAP = 1.6;

    /** The largest share of a degree that is taken to go on the waves alone. */
    private static final double MOST_FOR_WAVES = 0.6;

    private static final int MOST_LEVELS = 10;
    private static final int MOST_NEW_WINDOWS = 24;

    private final Solid solid;
    private final List<FaceSources> faces;
    private final List<EdgeSourcePlan> plans;
    private final List<Outcome> history;
    private final List<List<Finding>> findings;

    /** Only parts with more excess than this grow. */
    private final double notable;

    /** Takes the outcomes of the layout before, if any, and each face's findings. */
    SolidRefiner(
            Solid solid,
            List<FaceSources> faces,
            List<EdgeSourcePlan> plans,
            List<Outcome> history,
            List<List<Finding>> findings) {
        this.solid = solid;
        this.faces = faces;
        this.plans = plans;
        this.history = history;
        this.findings = findings;
        double worst = findings.stream()
                .flatMap(List::stream)
                .mapToDouble(Finding::excess)
                .max()
                .orElse(0);
        notable = Math.max(1, worst / SPILL);
    }

    /** Whether the residual on faces with edges falls as it does if the solution is smooth well beyond them. */
    boolean convergesFast() {
        double elsewhere = 0;
        for (int i = 0; i < faces.size(); i++) {
            elsewhere = Math.max(elsewhere, faces.get(i).lattice().isWhole() ? largest(findings.get(i)) : 0);
        }
        for (int i = 0; i < faces.size(); i++) {
            double degree = faces.get(i).degree();
            double waves = solid.request().rate() * solid.radius(faces.get(i).lattice());
            double expected = Math.exp(-FAST * Math.max(degree - waves, degree / 2));
            if (!(largest(findings.get(i)) <= Math.max(elsewhere, expected))) {
                return false;
            }
        }
        return true;
    }

    /** The finer layout, which may turn to {@code withEdges} later. */
    Optional<Layout> next(@Nullable Layout withEdges) {
        List<FaceSources> finer = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        double columns = 0;
        double atFirst = 0;
        for (int i = 0; i < faces.size(); i++) {
            Outcome outcome = new Outcome(faces.get(i).degree(), largest(findings.get(i)));
            outcomes.add(outcome);
            finer.add(finer(i, outcome));
            columns += finer.get(i).columns(solid);
            atFirst += FaceSources.first(solid, faces.get(i).lattice()).columns(solid);
        }
        double[] excess = new double[plans.size()];
        for (List<Finding> face : findings) {
            for (Finding finding : face) {
                int edge = finding.pair().edge();
                if (edge != NodePair.NO_EDGE) {
                    excess[edge] = Math.max(excess[edge], finding.excess());
                }
            }
        }
        List<EdgeSourcePlan> finerPlans = new ArrayList<>();
        for (int i = 0; i < excess.length; i++) {
            EdgeSourcePlan plan = plans.get(i);
            finerPlans.add(excess[i] > notable ? plan.grown() : plan);
            columns += finerPlans.get(i).columns();
        }
        double most = Math.max(3 * atFirst, plans.isEmpty() ? MOST_COLUMNS : MOST_WITH_EDGES);
        if (columns > most || (finer.equals(faces) && finerPlans.equals(plans))) {
            return Optional.ofNullable(withEdges);
        }
        return Optional.of(new SolidLayout(solid, finer, finerPlans, outcomes, withEdges));
    }

    private static double largest(List<Finding> findings) {
        double largest = 0;
        for (Finding finding : findings) {
            largest = Math.max(largest, finding.residual());
        }
        return largest;
    }

    private FaceSources finer(int index, Outcome now) {
        FaceSources face = faces.get(index);
        double excess = 0;
        double troubled = 0;
        double besideEdges = 0;
        List<Finding> peaks = new ArrayList<>();
        for (Finding finding : findings.get(index)) {
            excess = Math.max(excess, finding.excess());
            if (finding.pair().edge() != NodePair.NO_EDGE) {
                besideEdges = Math.max(besideEdges, finding.residual());
            } else if (PEAK * finding.residual() > now.residual()) {
                peaks.add(finding);
                troubled += finding.pair().area();
            }
        }
        if (excess <= notable) {
            return face;
        }
        FaceLattice lattice = face.lattice();

        boolean own = largest(peaks) > OWN * besideEdges;
        FaceSources grown = face.times(
                solid.hasSingularEdges(lattice)
                        ? Math.max(BESIDE_EDGES, Math.min(LEAP, FaceSources.COARSE / face.degree() * BESIDE_EDGES))
                        : factor(index, now, excess));
        boolean nearlyThere =
                grown.degree() < BESIDE_EDGES * face.degree() && face.windows().isEmpty();
        if (!own
                || (nearlyThere && !solid.hasSingularEdges(lattice))
                || troubled * solid.share(lattice) > LOCAL * lattice.area()) {
            return grown;
        }
        peaks.sort(Comparator.comparingDouble(Finding::residual).reversed());
        FaceSources windowed = face.degree() < FaceSources.COARSE ? grown : face.times(BESIDE_WINDOWS);
        for (Finding peak : peaks) {
            if (windowed.windows().size() < face.windows().size() + MOST_NEW_WINDOWS) {
                PatchPoint point = peak.pair().check();
                windowed = windowed.around(solid, point, Math.min(MOST_LEVELS, face.level(solid, point) + 1));
            }
        }
        return windowed;
    }

    /** On a smooth shell the residual falls geometrically with the degree beyond the waves', at the rate seen. */
    private double factor(int index, Outcome now, double excess) {
        boolean known = !history.isEmpty() && history.get(index).degree() < now.degree();
        double waves =
                solid.request().oscillation() * solid.radius(faces.get(index).lattice());
        Outcome last = known ? history.get(index) : new Outcome(Math.min(waves, MOST_FOR_WAVES * now.degree()), 1);
        double rate = Math.log(last.residual() / now.residual()) / (now.degree() - last.degree());
        double more = rate > 0 ? Math.log(excess) / rate : now.degree();
        return Math.max(
                LEAST_GROWTH,
                Math.min(now.degree() < 2 * FaceSources.COARSE ? LEAP : BESIDE_EDGES, 1 + more / now.degree()));
    }
}
