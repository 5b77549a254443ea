package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.mfs.Layout;
import org.jspecify.annotations.Nullable;

/** Decides, from one fit's residuals, how much each face and each crease grows. */
final class Growth {
    /** The degree that a face had, and the residual that it left. */
    record Mark(double degree, double residual) {}

    /** What one probe found: the residual that can reach the targets, and the factor by which it should fall. */
    record Finding(Probe probe, double residual, double excess) {}

    /** Past this many columns a dense fit takes minutes, unless the wavelength alone asks for more. */
    private static final double MOST_COLUMNS = 6000;

    /** The same with creases, which have more nodes for each column. */
    private static final double MOST_WITH_CREASES = 4500;

    /** A face's trouble is where its residual is within this factor of the largest. */
    private static final double PEAK = 5;

    /** Trouble on less than this share of a shell gets windows. */
    private static final double LOCAL = 0.15;

    /** A smooth solution's residual falls by at least e to this power with each degree. */
    private static final double FAST = 0.7;

    /** Where creases or windows do most of the work, a face's degree grows by these factors. */
    private static final double BESIDE_CREASES = 1.25;

    private static final double BESIDE_WINDOWS = 1.15;

    /** A fit spills about the inverse of this share of one part's residual onto the others. */
    private static final double SPILL = 50;

    /** A coarse face's degree grows by at most this factor. */
    private static final double LEAP = 1.6;

    /** The largest share of a degree that is taken to go on the waves alone. */
    private static final double MOST_FOR_WAVES = 0.6;

    private static final int MOST_LEVELS = 10;
    private static final int MOST_NEW_WINDOWS = 24;

    private final Solid solid;
    private final List<FaceSources> coverings;
    private final List<EdgeSourcePlan> ladders;
    private final List<Mark> history;
    private final List<List<Finding>> findings;

    /** Only parts with more excess than this grow. */
    private final double notable;

    /** Takes the marks of the layout before, if any, and each covering's findings. */
    Growth(
            Solid solid,
            List<FaceSources> coverings,
            List<EdgeSourcePlan> ladders,
            List<Mark> history,
            List<List<Finding>> findings) {
        this.solid = solid;
        this.coverings = coverings;
        this.ladders = ladders;
        this.history = history;
        this.findings = findings;
        double worst = findings.stream()
                .flatMap(List::stream)
                .mapToDouble(Finding::excess)
                .max()
                .orElse(0);
        notable = Math.max(1, worst / SPILL);
    }

    /** Whether the residual on faces with edges falls as it does for a solution that is smooth well beyond the boundary. */
    boolean isFast() {
        double elsewhere = 0;
        for (int i = 0; i < coverings.size(); i++) {
            elsewhere = Math.max(elsewhere, coverings.get(i).sheet().isWhole() ? largest(findings.get(i)) : 0);
        }
        for (int i = 0; i < coverings.size(); i++) {
            double degree = coverings.get(i).degree();
            double waves = solid.demand().rate() * solid.radius(coverings.get(i).sheet());
            double expected = Math.exp(-FAST * Math.max(degree - waves, degree / 2));
            if (!(largest(findings.get(i)) <= Math.max(elsewhere, expected))) {
                return false;
            }
        }
        return true;
    }

    /** The finer layout, which may turn to {@code general} later. */
    Optional<Layout> next(@Nullable Layout general) {
        List<FaceSources> finer = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        double columns = 0;
        double atFirst = 0;
        for (int i = 0; i < coverings.size(); i++) {
            Mark mark = new Mark(coverings.get(i).degree(), largest(findings.get(i)));
            marks.add(mark);
            finer.add(finer(i, mark));
            columns += finer.get(i).columns(solid);
            atFirst += SolidLayouts.first(solid, coverings.get(i).sheet()).columns(solid);
        }
        double[] excess = new double[ladders.size()];
        for (List<Finding> face : findings) {
            for (Finding finding : face) {
                int crease = finding.probe().crease();
                if (crease >= 0) {
                    excess[crease] = Math.max(excess[crease], finding.excess());
                }
            }
        }
        List<EdgeSourcePlan> taller = new ArrayList<>();
        for (int i = 0; i < excess.length; i++) {
            EdgeSourcePlan ladder = ladders.get(i);
            taller.add(excess[i] > notable ? ladder.grown(1, 1 + ladder.modes() / 6) : ladder);
            columns += taller.get(i).columns();
        }
        double most = Math.max(3 * atFirst, ladders.isEmpty() ? MOST_COLUMNS : MOST_WITH_CREASES);
        if (columns > most || (finer.equals(coverings) && taller.equals(ladders))) {
            return Optional.ofNullable(general);
        }
        return Optional.of(new SolidLayout(solid, finer, taller, marks, general));
    }

    private static double largest(List<Finding> findings) {
        double largest = 0;
        for (Finding finding : findings) {
            largest = Math.max(largest, finding.residual());
        }
        return largest;
    }

    private FaceSources finer(int face, Mark now) {
        FaceSources covering = coverings.get(face);
        double excess = 0;
        double troubled = 0;
        double shared = 0;
        List<Finding> peaks = new ArrayList<>();
        for (Finding finding : findings.get(face)) {
            excess = Math.max(excess, finding.excess());
            if (finding.probe().crease() >= 0) {
                shared = Math.max(shared, finding.residual());
            } else if (PEAK * finding.residual() > now.residual()) {
                peaks.add(finding);
                troubled += finding.probe().area();
            }
        }
        if (excess <= notable) {
            return covering;
        }
        FaceLattice sheet = covering.sheet();
        // A face's residual is the crease's doing unless it stands well above that beside the crease.
        boolean own = largest(peaks) > 1.5 * shared;
        FaceSources grown = covering.times(
                solid.isCreased(sheet)
                        ? Math.max(
                                BESIDE_CREASES, Math.min(LEAP, FaceSources.COARSE / covering.degree() * BESIDE_CREASES))
                        : factor(face, now, excess));
        boolean nearlyThere = grown.degree() < BESIDE_CREASES * covering.degree()
                && covering.windows().isEmpty();
        if (!own || (nearlyThere && !solid.isCreased(sheet)) || troubled * solid.share(sheet) > LOCAL * sheet.area()) {
            return grown;
        }
        peaks.sort(Comparator.comparingDouble(Finding::residual).reversed());
        FaceSources windowed = covering.degree() < FaceSources.COARSE ? grown : covering.times(BESIDE_WINDOWS);
        for (Finding peak : peaks) {
            if (windowed.windows().size() < covering.windows().size() + MOST_NEW_WINDOWS) {
                Spot spot = peak.probe().check();
                windowed = windowed.around(solid, spot, Math.min(MOST_LEVELS, covering.level(solid, spot) + 1));
            }
        }
        return windowed;
    }

    /** On a smooth shell the residual falls geometrically with the degree beyond the waves', at the rate seen so far. */
    private double factor(int face, Mark now, double excess) {
        boolean known = !history.isEmpty() && history.get(face).degree() < now.degree();
        double waves =
                solid.demand().oscillation() * solid.radius(coverings.get(face).sheet());
        Mark last = known ? history.get(face) : new Mark(Math.min(waves, MOST_FOR_WAVES * now.degree()), 1);
        double rate = Math.log(last.residual() / now.residual()) / (now.degree() - last.degree());
        double more = rate > 0 ? Math.log(excess) / rate : now.degree();
        return Math.max(
                1.1, Math.min(now.degree() < 2 * FaceSources.COARSE ? LEAP : BESIDE_CREASES, 1 + more / now.degree()));
    }
}
