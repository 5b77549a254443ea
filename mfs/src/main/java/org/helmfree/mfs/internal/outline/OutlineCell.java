package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of outline that stands for about one unknown.
 *
 * @param from the distance along the loop at which it starts
 * @param to the distance at which it ends
 * @param ladder the ladder within whose reach it lies, if any
 * @param depth its middle's distance from that ladder's joint
 * @param ladderShare how much of its resolution, from 0 to 1, is the ladder's and not the wall's
 */
record OutlineCell(double from, double to, @Nullable CornerDipoles ladder, double depth, double ladderShare) {
    // These constants are empirical: they trade the number of nodes against a fit that is loose between them.

    /** The longest step in ln r over which two nodes still follow a dipole. */
    private static final double LONGEST_STEP = 1.5;

    /** The cell at the joint ends this share of the way to the last rung. */
    private static final double TIP = 0.5;

    /** A cell's end moves to a joint that is within this share of its length, so that it holds whole edges. */
    private static final double SNAP = 0.3;

    double length() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }

    /** Whether it ends at its ladder's joint. */
    boolean isTip() {
        return ladder != null && depth < 0.6 * length();
    }

    double targetWeight() {
        return ladder == null ? 1 : ladder.targetWeight(depth);
    }

    /** The cells of a plan, in order along its outline. */
    static List<OutlineCell> of(OutlinePlan plan) {
        List<OutlineCell> cells = new ArrayList<>();
        for (OutlinePlan.Wall wall : plan.walls()) {
            double half = (wall.to() - wall.from()) / 2;
            List<OutlineCell> head = graded(plan, wall.first(), wall.from(), 1, half);
            List<OutlineCell> tail = graded(plan, wall.last(), wall.to(), -1, half);
            double from =
                    head.isEmpty() ? wall.from() : head.get(head.size() - 1).to();
            double to = tail.isEmpty() ? wall.to() : tail.get(tail.size() - 1).from();
            cells.addAll(head);
            if (to - from > 1e-6 * half) {
                double[] ends =
                        snapped(plan.spacing().divide(from, to), plan.outline().loop());
                for (int i = 1; i < ends.length; i++) {
                    cells.add(new OutlineCell(ends[i - 1], ends[i], null, 0, 0));
                }
            }
            for (int i = tail.size() - 1; i >= 0; i--) {
                cells.add(tail.get(i));
            }
        }
        return cells;
    }

    /** The cells from a joint outwards, to its ladder's reach or the middle of the wall. */
    private static List<OutlineCell> graded(
            OutlinePlan plan, @Nullable CornerDipoles ladder, double joint, int way, double half) {
        List<OutlineCell> cells = new ArrayList<>();
        if (ladder == null) {
            return cells;
        }
        double[] rungs = ladder.rungs();
        double end = 1.3 * ladder.reach() < half ? ladder.reach() : half;
        double near = 0;
        while (near < end) {
            double spacing = plan.spacing().at(joint + way * near);
            double rung = near == 0
                    ? TIP * rungs[rungs.length - 1]
                    : near * Math.expm1(Math.min(LONGEST_STEP, ladder.step(Math.min(near, ladder.reach()))));
            double step = 1 / (1 / spacing + 1 / rung);
            double far = near + 1.3 * step < end ? near + step : end;
            double from = joint + (way > 0 ? near : -far);
            double to = joint + (way > 0 ? far : -near);
            cells.add(new OutlineCell(from, to, ladder, (near + far) / 2, step / rung));
            Spacing.checkCount(cells.size());
            near = far;
        }
        return cells;
    }

    private static double[] snapped(double[] ends, ArcLengthLoop loop) {
        for (int i = 1; i < ends.length - 1 && loop.arcs() > 1; i++) {
            int arc = loop.arcAt(ends[i]);
            double joint = loop.start(2 * (ends[i] - loop.start(arc)) < loop.length(arc) ? arc : arc + 1);
            if (Math.abs(joint - ends[i]) < SNAP * Math.min(ends[i] - ends[i - 1], ends[i + 1] - ends[i])) {
                ends[i] = joint;
            }
        }
        return ends;
    }
}
