package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.Sources;
import org.jspecify.annotations.Nullable;

/** The automatic layout in 2D: sources that stand off the walls, and dipoles at the corners, refined locally. */
public final class OutlineLayout extends CellLayout {
    /** A first layout with more unknowns than this is made coarser, so that a cheap solve shows what is needed. */
    private static final int LARGEST_FIRST = 20_000;

    private static final double LEAST_LOG_ACCURACY = 4;

    /** Sources are not added where the relative residual is already this small: it is rounding. */
    private static final double ROUNDING = 4e-16;

    private static final double FIRST_CAUTION = 1.05;
    private static final double LATER_CAUTION = 1.3;
    private static final double MOST_CAUTION = 2;

    /** A fault in one place leaves this power of its excess in others, which goes away once it is mended. */
    private static final double ECHO = 0.3;

    private final Outlines outlines;
    private final @Nullable List<OutlinePlan> given;

    /** The worst excess of the layout that this one was refined from. */
    private final double excessBefore;

    private volatile @Nullable Parts parts;

    private record Parts(List<OutlinePlan> plans, Sources monopoles, Sources dipoles, OutlineCells cells) {}

    private OutlineLayout(Outlines outlines, @Nullable List<OutlinePlan> given, double excessBefore) {
        this.outlines = outlines;
        this.given = given;
        this.excessBefore = excessBefore;
    }

    /** The first layout. Nothing is computed until it is used. */
    public static Layout start(LayoutRequest request) {
        return new OutlineLayout(new Outlines(request), null, Double.POSITIVE_INFINITY);
    }

    private Parts parts() {
        Parts known = parts;
        if (known == null) {
            LayoutRequest request = outlines.request();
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
        double logAccuracy = Math.max(
                LEAST_LOG_ACCURACY, -Math.log(Math.max(1e-14, outlines.request().tolerance())));
        List<OutlinePlan> plans = new FirstPlans(outlines.request(), logAccuracy).of(outlines.loops());
        while (logAccuracy > LEAST_LOG_ACCURACY && unknowns(plans) > LARGEST_FIRST) {
            logAccuracy = Math.max(LEAST_LOG_ACCURACY, 0.6 * logAccuracy);
            plans = new FirstPlans(outlines.request(), logAccuracy).of(outlines.loops());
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
        List<OutlinePlan> finer = new ArrayList<>();
        int from = 0;
        for (OutlinePlan plan : parts().plans()) {
            List<OutlineCell> cells = allCells().of(finer.size());
            int to = from + cells.size();
            double[] own = Arrays.copyOfRange(residuals, from, to);
            finer.add(new Refiner(outlines.request(), plan, cells, own, Arrays.copyOfRange(wanted, from, to), caution)
                    .refine(worst > excessBefore / 3));
            from = to;
        }
        return Optional.of(new OutlineLayout(outlines, finer, worst));
    }

    /** How much dearer than expected digits are: what the last round aimed at, over what it gained. */
    private double caution(double worst) {
        if (given == null) {
            return FIRST_CAUTION;
        }
        double aimed = Math.log(excessBefore);
        return Math.min(MOST_CAUTION, LATER_CAUTION * aimed / Math.max(0.1, aimed - Math.log(worst)));
    }

    @Override
    public Optional<Layout> shortcut() {
        return given == null ? RingLayout.start(outlines, this) : Optional.empty();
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
}
