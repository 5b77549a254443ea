package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** The automatic layout in 2D: sources that stand off the walls, and dipoles at the corners, refined locally. */
public final class OutlineLayout extends CellLayout {
    // These constants are empirical: they trade the size of each round against the number of rounds.

    /** A first layout with more unknowns than this is made coarser, so that a cheap solve shows what is needed. */
    private static final int LARGEST_FIRST = 20_000;

    private static final double LEAST_LOG_ACCURACY = 4;

    /** Sources are not added where the relative residual is already this small: it is rounding. */
    private static final double ROUNDING = 4e-16;

    /** The {@link Refiner}'s caution in the first round, its factor on what later ones observe, and its limit. */
    private static final double FIRST_CAUTION = 1.05;

    private static final double LATER_CAUTION = 1.3;
    private static final double MOST_CAUTION = 2;

    /**
     * Least squares spread one cell's error, so a cell is refined only if its excess is above the worst to this power.
     */
    private static final double ECHO = 0.3;

    private final LayoutRequest request;
    private final boolean triesRing;

    /** The plans that refinement made; null in a first layout. */
    private final @Nullable List<OutlinePlan> given;

    /** The worst excess of the layout that this one was refined from. */
    private final double excessBefore;

    private @Nullable List<Outline> outlines;
    private volatile @Nullable Parts parts;

    private record Parts(List<OutlinePlan> plans, Sources monopoles, Sources dipoles, OutlineCells cells) {}

    private OutlineLayout(
            LayoutRequest request, boolean triesRing, @Nullable List<OutlinePlan> given, double excessBefore) {
        this.request = request;
        this.triesRing = triesRing;
        this.given = given;
        this.excessBefore = excessBefore;
    }

    /** The first layout, perhaps with a ring as its shortcut. Nothing is computed until it is used. */
    public static Layout start(LayoutRequest request, boolean triesRing) {
        return new OutlineLayout(request, triesRing, null, Double.POSITIVE_INFINITY);
    }

    private synchronized List<Outline> outlines() {
        if (outlines == null) {
            List<Outline> made = new ArrayList<>();
            for (int loop = 0; loop < request.task().boundary().loops().size(); loop++) {
                made.add(new Outline(request, loop));
            }
            outlines = made;
        }
        return outlines;
    }

    private Parts parts() {
        Parts known = parts;
        if (known == null) {
            List<OutlinePlan> plans = given == null ? firstPlans() : given;
            known = new Parts(
                    plans,
                    PlanSources.monopoles(plans, request),
                    PlanSources.dipoles(plans, request.task().domain()),
                    new OutlineCells(plans, request));
            parts = known;
        }
        return known;
    }

    private List<OutlinePlan> firstPlans() {
        double logAccuracy = Math.max(LEAST_LOG_ACCURACY, -Math.log(Math.max(1e-14, request.tolerance())));
        List<OutlinePlan> plans = new FirstPlans(request, logAccuracy).of(outlines());
        while (logAccuracy > LEAST_LOG_ACCURACY && unknowns(plans) > LARGEST_FIRST) {
            logAccuracy = Math.max(LEAST_LOG_ACCURACY, 0.6 * logAccuracy);
            plans = new FirstPlans(request, logAccuracy).of(outlines());
        }
        return plans;
    }

    private static int unknowns(List<OutlinePlan> plans) {
        int count = 0;
        for (OutlinePlan plan : plans) {
            count += plan.spacing().divide(0, plan.outline().loop().length()).length;
            for (CornerDipoles ladder : plan.ladders()) {
                count += 2 * ladder.rungs().length;
            }
        }
        return count;
    }

    @Override
    OutlineCells allCells() {
        return parts().cells();
    }

    @Override
    public Sources monopoles() {
        return parts().monopoles();
    }

    @Override
    public Sources dipoles() {
        return parts().dipoles();
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        double[] wanted = excess.clone();
        double worst = Vector.of(excess).maxAbs();
        double echo = Math.pow(Math.max(1, worst), ECHO);
        for (int cell = 0; cell < wanted.length; cell++) {
            wanted[cell] = residuals[cell] < ROUNDING || excess[cell] < echo ? 0 : excess[cell];
        }
        if (!(Vector.of(wanted).maxAbs() > 1)) {
            return Optional.empty();
        }
        double caution = caution(worst);
        boolean stuck = worst > excessBefore / 3;
        List<Outline.Peak> peaks = stuck ? Outline.peaksOfSource(request.task()) : List.of();
        List<OutlinePlan> finer = new ArrayList<>();
        int from = 0;
        for (OutlinePlan plan : parts().plans()) {
            List<OutlineCell> cells = allCells().byOutline.get(finer.size());
            int to = from + cells.size();
            double[] own = Arrays.copyOfRange(residuals, from, to);
            finer.add(new Refiner(request, plan, cells, own, Arrays.copyOfRange(wanted, from, to), caution)
                    .refine(stuck, peaks));
            from = to;
        }
        return Optional.of(new OutlineLayout(request, false, finer, worst));
    }

    /** The digits that the last round aimed to gain, over those that it gained, with a margin. */
    private double caution(double worst) {
        if (given == null) {
            return FIRST_CAUTION;
        }
        double aimed = Math.log(excessBefore);
        return Math.min(MOST_CAUTION, LATER_CAUTION * aimed / Math.max(0.1, aimed - Math.log(worst)));
    }

    @Override
    public Optional<Layout> shortcut() {
        // A ring's few checks would miss a narrow peak of the data.
        return triesRing && outlines().get(0).peaks().isEmpty()
                ? Optional.of(RingLayout.start(request, outlines().get(0), this))
                : Optional.empty();
    }

    @Override
    public String describe() {
        int corners = 0;
        for (OutlinePlan plan : parts().plans()) {
            corners += plan.ladders().size();
        }
        String walls = monopoles().size() + " sources off the boundary";
        return corners == 0 ? walls : walls + " and " + dipoles().size() + " dipoles at " + corners + " corners";
    }

    @Override
    public boolean sees(Task task) {
        for (OutlinePlan plan : parts().plans()) {
            if (!plan.outline().sees(task)) {
                return false;
            }
        }
        return true;
    }
}
