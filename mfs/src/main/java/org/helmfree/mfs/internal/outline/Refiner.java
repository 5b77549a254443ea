package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.helmfree.mfs.LayoutRequest;

/**
 * Makes one plan finer where its residuals are too large. Errors fall exponentially with the density of sources, so the
 * digits that a cell has tell how much denser it must be for the digits that it lacks.
 */
final class Refiner {
    // These constants are empirical: bolder ones waste unknowns, and more timid ones waste rounds.

    /** The most by which one round multiplies a density, since a poor fit says little about where it is poor. */
    private static final double MOST_GROWTH = 2.5;

    /** The least, so that a round is never wasted on a handful of new sources. */
    private static final double LEAST_GROWTH = 1.25;

    /** A ladder's convergence is better known than a wall's, so it takes only this power of the caution. */
    private static final double LADDER_CAUTION = 0.3;

    /** What a ladder's logAccuracy gains beyond what it lacks. */
    private static final double LADDER_MARGIN = 0.2;

    /** A cell is served by the sources less than this many cells away. */
    private static final int SERVED = 5;

    /** Cells in which the ladder gives less than this share of the resolution are the wall's alone, and conversely. */
    private static final double MINOR = 0.3;

    /** A joint without a ladder is blamed, once refinement is stuck, for residuals below this many times its kink. */
    private static final double BLAMED_KINKS = 10;

    /** It gets one anyway if sources are closer than its edges, and the residual wanted is below this many. */
    private static final double SEEN_KINKS = 100;

    private final LayoutRequest request;
    private final OutlinePlan plan;
    private final List<OutlineCell> cells;
    private final double[] residuals;
    private final double[] excess;

    /** The c in a density's growth, 1 + c·ln(excess)/−ln(residual). It is 1 if errors fall exactly exponentially. */
    private final double caution;

    private final Aliasing aliasing;
    private final Map<Integer, CornerDipoles> ladders = new TreeMap<>();

    Refiner(
            LayoutRequest request,
            OutlinePlan plan,
            List<OutlineCell> cells,
            double[] residuals,
            double[] excess,
            double caution) {
        this.request = request;
        this.plan = plan;
        this.cells = cells;
        this.residuals = residuals;
        this.excess = excess;
        this.caution = caution;
        this.aliasing = new Aliasing(request);
    }

    /**
     * The finer plan.
     *
     * @param stuck whether the last round failed to help, so that the joints passed over may be at fault
     * @param peaks those of the source, which growth by a bounded factor would take many rounds to resolve
     */
    OutlinePlan refine(boolean stuck, List<Outline.Peak> peaks) {
        raiseLadders();
        double[] growth = growth();
        TreeMap<Double, Double> knots = new TreeMap<>();
        ArcLengthLoop loop = plan.outline().loop();
        for (int i = 0; i < cells.size(); i++) {
            OutlineCell cell = cells.get(i);
            double spacing = aliasing.closer(plan.spacing().at(cell.middle()), growth[i]);
            knots.put(cell.middle() % loop.length(), spacing);
            if (excess[i] > 1) {
                for (CornerDipoles ladder : newLadders(i, spacing, stuck)) {
                    ladders.put(ladder.joint().arc(), ladder);
                    knots.put(loop.start(ladder.joint().arc()), Math.min(spacing, FirstPlans.spacingBeside(ladder)));
                }
                for (Outline.Peak peak : peaks) {
                    addFoot(peak, i, spacing, knots);
                }
            }
        }
        DoubleList places = new DoubleList();
        DoubleList values = new DoubleList();
        for (Map.Entry<Double, Double> knot : knots.entrySet()) {
            places.add(knot.getKey());
            values.add(knot.getValue());
        }
        Spacing spacing = new Spacing(loop.length(), places.toArray(), values.toArray());
        return new OutlinePlan(plan.outline(), spacing, List.copyOf(ladders.values()));
    }

    /** Adds a knot where a cell comes nearest a peak, if the peak needs closer sources than the cell is to get. */
    private void addFoot(Outline.Peak peak, int index, double spacing, Map<Double, Double> knots) {
        OutlineCell cell = cells.get(index);
        ArcLengthLoop loop = plan.outline().loop();
        OutlinePoint middle = loop.at(cell.middle());
        double along = (peak.y() - middle.y()) * middle.nx() - (peak.x() - middle.x()) * middle.ny();
        double foot = Math.max(cell.from(), Math.min(cell.to(), cell.middle() + along));
        double needed = new FirstPlans(request, logAccuracy(index)).forPeaks(List.of(peak), loop.at(foot));
        if (needed < spacing) {
            knots.merge(foot % loop.length(), needed, Math::min);
        }
    }

    /** That which a cell must reach. */
    private double logAccuracy(int index) {
        return Math.log(excess[index] / residuals[index]) - 1;
    }

    private double[] growth() {
        double[] growth = new double[cells.size()];
        Arrays.fill(growth, 1);
        for (int i = 0; i < growth.length; i++) {
            if (excess[i] > 1 && cells.get(i).ladderShare() < 1 - MINOR) {
                double attained = Math.max(1, -Math.log(residuals[i]));
                double own =
                        Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, 1 + caution * Math.log(excess[i]) / attained));
                for (int j = 1 - SERVED; j < SERVED; j++) {
                    int cell = Math.floorMod(i + j, growth.length);
                    double share = Math.min(1, 1.5 * (SERVED - Math.abs(j)) / SERVED);
                    growth[cell] = Math.max(growth[cell], 1 + share * (own - 1));
                }
            }
        }
        return growth;
    }

    /** The worst excess in a ladder's cells: at its tip, in all the others, and in those beyond a tenth of its reach. */
    private static final class Need {
        private double atTip;
        private double elsewhere;
        private double outer;
        private double tipResidual;
    }

    private void raiseLadders() {
        Need[] needs = new Need[plan.outline().loop().arcs()];
        for (CornerDipoles ladder : plan.ladders()) {
            needs[ladder.joint().arc()] = new Need();
        }
        for (int i = 0; i < cells.size(); i++) {
            OutlineCell cell = cells.get(i);
            CornerDipoles ladder = cell.ladder();
            if (ladder == null || (cell.ladderShare() < MINOR && !cell.isTip())) {
                continue;
            }
            Need need = needs[ladder.joint().arc()];
            if (cell.isTip()) {
                need.atTip = Math.max(need.atTip, excess[i]);
                need.tipResidual = Math.max(need.tipResidual, residuals[i]);
            } else {
                need.elsewhere = Math.max(need.elsewhere, excess[i]);
                need.outer = Math.max(need.outer, cell.depth() > ladder.reach() / 10 ? excess[i] : 0);
            }
        }
        for (CornerDipoles ladder : plan.ladders()) {
            Need need = needs[ladder.joint().arc()];
            double worst = Math.max(need.atTip, need.elsewhere);
            double tip = need.atTip > 3 * Math.max(1, need.outer) ? need.tipResidual : 0;
            ladders.put(
                    ladder.joint().arc(),
                    worst > 1
                            ? ladder.raised(Math.pow(caution, LADDER_CAUTION) * Math.log(worst) + LADDER_MARGIN, tip)
                            : ladder);
        }
    }

    /** Ladders for a cell's bare joints, if sources are now closer than its edges, or its kinks explain its residual. */
    private List<CornerDipoles> newLadders(int index, double spacing, boolean stuck) {
        OutlineCell cell = cells.get(index);
        ArcLengthLoop loop = plan.outline().loop();
        List<CornerDipoles> added = new ArrayList<>();
        double margin = cell.length() / 100;
        for (int arc = loop.arcAt(cell.from() - margin) + 1; loop.start(arc) < cell.to() + margin; arc++) {
            Joint joint = plan.outline().joint(arc);
            double edge = (loop.length(arc - 1) + loop.length(arc)) / 2;
            // About the relative residual that the joint leaves if no ladder serves it.
            double kink = joint.strength() * edge * Math.max(1, request.rate());
            boolean blamed = stuck && residuals[index] < BLAMED_KINKS * kink;
            boolean seen = spacing < edge && residuals[index] / excess[index] < SEEN_KINKS * kink;
            if (joint.strength() > 0 && !ladders.containsKey(joint.arc()) && (seen || blamed)) {
                added.add(new FirstPlans(request, logAccuracy(index)).ladder(plan.outline(), joint));
            }
        }
        return added;
    }
}
