package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.Sources;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.arrays.Masks;
import org.jspecify.annotations.Nullable;

/** Places the sources of plans: monopoles off the walls and around convex corners, and the ladders' dipoles. */
final class PlanSources {
    // These constants are empirical. FAN_SPACING comes from a search over some hundreds of polygon problems.

    /** Around a convex corner sources stand this many spacings apart: the ladder between them helps. */
    private static final double FAN_SPACING = 4;

    /** Beside a re-entrant corner, a source with less room than this many spacings is left to the ladder. */
    private static final double LEAST_ROOM = 1.5;

    /** A source is pulled in until its distance from the domain is this share of its offset. */
    private static final double LEAST_CLEARANCE = 0.6;

    /** Where kernels decay fast, a source may be this many lengths of decay nearer to another wall than to its own. */
    private static final double MOST_SHORTFALL = 2;

    /**
     * Where in its step a closed row's source stands. In the middle, an even row's ripple would be equal at a cell's two
     * nodes, and could pass for a constant.
     */
    private static final double OFF_CENTRE = 0.6;

    /** Each pull multiplies an offset by this. */
    private static final double PULL = 0.8;

    private static final int MOST_PULLS = 80;

    /** Nearer to a joint than this, the tangents are exact and a measured distance is not. */
    private static final double UNMEASURABLE = 1e-9;

    private final LayoutRequest request;
    private final Aliasing aliasing;
    private final List<OutlinePoint> feet = new ArrayList<>();
    private final DoubleList offsets = new DoubleList();

    private PlanSources(LayoutRequest request) {
        this.request = request;
        this.aliasing = new Aliasing(request);
    }

    static Sources monopoles(List<OutlinePlan> plans, LayoutRequest request) {
        PlanSources poles = new PlanSources(request);
        for (OutlinePlan plan : plans) {
            for (OutlinePlan.Wall wall : plan.walls()) {
                poles.fan(plan, wall);
                poles.line(plan, wall);
            }
        }
        return poles.pulledIn();
    }

    private void line(OutlinePlan plan, OutlinePlan.Wall wall) {
        ArcLengthLoop loop = plan.outline().loop();
        boolean closed = wall.first() == null;
        double[] ends = Smoothing.ends(plan.spacing().divide(wall.from(), wall.to()), closed);
        double[] spacings = new double[ends.length - 1];
        OutlinePoint[] row = new OutlinePoint[spacings.length];
        double[] middles = new double[row.length];
        double[] rooms = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            double from = ends[i];
            double to = ends[i + 1];
            spacings[i] = to - from;
            middles[i] = from + (closed ? OFF_CENTRE : 0.5) * spacings[i];
            row[i] = loop.at(middles[i]);
            if (loop.arcAt(from + spacings[i] / 100) != loop.arcAt(to - spacings[i] / 100)) {
                row[i] = acrossChord(row[i], loop.at(from), loop.at(to));
            }
            // A wall of one or two steps may be much shorter than the spacing that it was given.
            double spacing =
                    Math.max(spacings[i], row.length > 2 ? 0 : plan.spacing().at(middles[i]));
            rooms[i] = offset(plan.outline(), row[i], middles[i], spacing);
        }
        double[] smooth = smooth(row, rooms, closed);
        for (int i = 0; i < row.length; i++) {
            boolean wedged =
                    isWedge(wall.first(), middles[i] - wall.from()) || isWedge(wall.last(), wall.to() - middles[i]);
            if (!wedged || rooms[i] > LEAST_ROOM * spacings[i] || i == row.length / 2) {
                feet.add(row[i]);
                offsets.add(wedged ? Math.min(rooms[i], smooth[i]) : smooth[i]);
            }
        }
    }

    /** Turns each foot towards its source on a smoothed row, and returns the distances to those. */
    private static double[] smooth(OutlinePoint[] row, double[] offsets, boolean closed) {
        double[] distances = Smoothing.of(offsets, closed);
        double[] xs = new double[row.length];
        double[] ys = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            xs[i] = row[i].x() + distances[i] * row[i].nx();
            ys[i] = row[i].y() + distances[i] * row[i].ny();
        }
        xs = Smoothing.curve(xs, closed);
        ys = Smoothing.curve(ys, closed);
        for (int i = 0; i < row.length; i++) {
            OutlinePoint foot = row[i];
            distances[i] = foot.distanceTo(xs[i], ys[i]);
            row[i] = new OutlinePoint(
                    foot.x(), foot.y(), (xs[i] - foot.x()) / distances[i], (ys[i] - foot.y()) / distances[i], 1);
        }
        return distances;
    }

    private static OutlinePoint acrossChord(OutlinePoint foot, OutlinePoint from, OutlinePoint to) {
        double length = from.distanceTo(to.x(), to.y());
        return new OutlinePoint(foot.x(), foot.y(), (to.y() - from.y()) / length, (from.x() - to.x()) / length, 1);
    }

    private static boolean isWedge(@Nullable CornerDipoles ladder, double distance) {
        return ladder != null && ladder.joint().turn() < 0 && distance < ladder.reach();
    }

    private void fan(OutlinePlan plan, OutlinePlan.Wall wall) {
        CornerDipoles ladder = wall.first();
        if (ladder == null || ladder.joint().turn() <= 0) {
            return;
        }
        Joint joint = ladder.joint();
        double spacing = plan.spacing().at(wall.from());
        double radius = Math.min(6 * spacing, offset(plan.outline(), joint.point(), wall.from(), spacing));
        long count = Math.round(joint.turn() * radius / (FAN_SPACING * spacing));
        for (int i = 0; i < count; i++) {
            OutlinePoint foot = joint.point().turned(joint.turn() * ((i + 0.5) / count - 0.5));
            feet.add(foot);
            offsets.add(Math.min(radius, offset(plan.outline(), foot, wall.from(), spacing)));
        }
    }

    /**
     * The offset d of a free wall becomes (1 − exp(−κd))/κ, with κ about 1/room. In a round hole that is the same
     * conformal distance from the wall; in a slot it stops short of the middle.
     */
    private double offset(Outline outline, OutlinePoint foot, double distance, double spacing) {
        double free = Math.min(aliasing.offset(spacing), request.task().domain().size());
        double far = 4 * free;
        double room = outline.roomBeside(foot, distance, far);
        double curvature = 1 / room - 1 / far;
        return curvature * free < 1e-3 ? free : Math.min(room, -Math.expm1(-free * curvature) / curvature);
    }

    /** The room was measured on a polygon, so sources too near the true domain are pulled in, or at last dropped. */
    private Sources pulledIn() {
        double[] distances = offsets.toArray();
        double[] clearances = new double[distances.length];
        int[] pending = Indices.range(0, distances.length);
        for (int pull = 0; pull < MOST_PULLS && pending.length > 0; pull++) {
            double[] found = request.task().domain().signedDistance(points(feet, distances, pending));
            DoubleList near = new DoubleList();
            for (int k = 0; k < pending.length; k++) {
                int i = pending[k];
                clearances[i] = found[k];
                double shortfall = distances[i] - found[k];
                if (found[k] < LEAST_CLEARANCE * distances[i] || shortfall * request.decay() > MOST_SHORTFALL) {
                    distances[i] *= PULL;
                    clearances[i] = 0;
                    near.add(i);
                }
            }
            pending = near.toIntArray();
        }
        return outside(feet, distances, clearances);
    }

    static Sources dipoles(List<OutlinePlan> plans, Domain domain) {
        List<OutlinePoint> feet = new ArrayList<>();
        DoubleList rungs = new DoubleList();

        DoubleList estimates = new DoubleList();
        for (OutlinePlan plan : plans) {
            for (CornerDipoles ladder : plan.ladders()) {
                for (double rung : ladder.rungs()) {

                    feet.add(ladder.joint().point());
                    rungs.add(rung);
                    estimates.add(rung * Math.sin(Math.min(ladder.joint().opening(), Math.PI) / 2));
                }
            }
        }
        double[] distances = rungs.toArray();
        double[] clearances = estimates.toArray();
        int[] measured = above(distances, UNMEASURABLE);
        double[] found = domain.signedDistance(points(feet, distances, measured));
        for (int k = 0; k < measured.length; k++) {
            clearances[measured[k]] = found[k];
        }
        return outside(feet, distances, clearances);
    }

    private static Sources outside(List<OutlinePoint> feet, double[] distances, double[] clearances) {
        int[] kept = above(clearances, 0);
        return new Sources(points(feet, distances, kept), Loops.select(clearances, kept));
    }

    private static int[] above(double[] values, double least) {
        boolean[] marks = new boolean[values.length];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = values[i] > least;
        }
        return Masks.indices(marks);
    }

    private static Points points(List<OutlinePoint> feet, double[] distances, int[] indices) {
        double[][] axes = new double[2][indices.length];
        for (int k = 0; k < indices.length; k++) {
            OutlinePoint foot = feet.get(indices[k]);
            axes[0][k] = foot.x() + distances[indices[k]] * foot.nx();
            axes[1][k] = foot.y() + distances[indices[k]] * foot.ny();
        }
        return Points.ofAxes(axes);
    }
}
