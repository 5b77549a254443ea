package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.helmfree.mfs.LayoutRequest;
import org.jspecify.annotations.Nullable;

/** Designs plans from the geometry alone: what data with no features of their own are likely to need. */
final class FirstPlans {
    // These constants are empirical: they trade unknowns in the first layout against a second round. FREE_OFFSET and
    // LADDER_MARGIN come from a search over some hundreds of polygon problems.

    /** A joint that turns by more than this, in radians, always gets a ladder. */
    private static final double SHARP = 0.35;

    /** The offset that the spacing of a free wall is designed for, as a share of the domain's size. */
    private static final double FREE_OFFSET = 0.7;

    /** It is less, down to this, where solutions vary fast or no ladder helps. */
    private static final double LEAST_FREE_OFFSET = 0.2;

    /** The most that a ladder reaches, as a share of the domain's size. */
    private static final double LONGEST_REACH = 0.6;

    /** A ladder's reach is at most this times logAccuracy/|λ|. */
    private static final double REACH_PER_LOG_ACCURACY = 0.6;

    /** A ladder's logAccuracy starts this far above the layout's, since every corner adds to the error. */
    private static final double LADDER_MARGIN = 2;

    /** Sources h apart resolve a singularity ρ away to about exp(−2πρ/h), so h is this times ρ/logAccuracy. */
    private static final double NYQUIST = 6;

    /** At a bend of radius R, sources stand this times R/logAccuracy apart. */
    private static final double BEND = 4;

    /** A corner's reflection in a wall counts as at least its ladder's reach over this away. */
    private static final double NEAREST_REFLECTION = 8;

    /** Spacings are designed for this many times the room there is, since a ripple dies out before most targets. */
    private static final double ROOM = 1.2;

    /** An opening, in radians, below which a re-entrant corner is a narrow wedge. */
    private static final double NARROW = 1.2;

    private static final int FEWEST_SOURCES = 8;

    private final LayoutRequest request;
    private final double logAccuracy;
    private final Aliasing aliasing;
    private final double size;
    private final double freeOffset;

    /** A point at which solutions, or their reflections in a wall nearby, are singular. */
    private record Feature(
            int outline, @Nullable CornerDipoles ladder, double x, double y, double radius, double logAccuracy) {
        boolean isHole() {
            return ladder == null;
        }
    }

    /** Aims at an error of exp(−logAccuracy). */
    FirstPlans(LayoutRequest request, double logAccuracy) {
        this.request = request;
        this.logAccuracy = logAccuracy;
        this.aliasing = new Aliasing(request);
        this.size = request.task().domain().size();
        this.freeOffset =
                Math.max(LEAST_FREE_OFFSET * size, Math.min(FREE_OFFSET * size, logAccuracy / request.rate()));
    }

    List<OutlinePlan> of(List<Outline> loops) {
        List<List<CornerDipoles>> ladders = new ArrayList<>();
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            ladders.add(ladders(loops.get(i)));
            for (CornerDipoles ladder : ladders.get(i)) {
                OutlinePoint point = ladder.joint().point();
                features.add(new Feature(i, ladder, point.x(), point.y(), ladder.reach(), ladder.logAccuracy()));
            }
            if (loops.size() > 1 && (i > 0 || request.task().domain().isExterior())) {
                features.add(hole(i, loops.get(i).loop()));
            }
        }
        List<OutlinePlan> plans = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            request.task().checkpoint();
            OutlinePlan bare = new OutlinePlan(loops.get(i), Spacing.even(1, 1), ladders.get(i));
            plans.add(new OutlinePlan(loops.get(i), spacing(bare, i, features), ladders.get(i)));
        }
        return plans;
    }

    /** A hole counts as a disc between two opposite points, a little smaller than the circle of its perimeter. */
    private Feature hole(int index, ArcLengthLoop loop) {
        OutlinePoint one = loop.at(0);
        OutlinePoint other = loop.at(loop.length() / 2);
        return new Feature(
                index, null, (one.x() + other.x()) / 2, (one.y() + other.y()) / 2, loop.length() / 7, logAccuracy);
    }

    private List<CornerDipoles> ladders(Outline outline) {
        ArcLengthLoop loop = outline.loop();
        double spacing =
                Math.min(aliasing.spacing(LEAST_FREE_OFFSET * size, logAccuracy), loop.length() / (2 * FEWEST_SOURCES));
        List<CornerDipoles> ladders = new ArrayList<>();
        for (int arc = 0; arc < loop.arcs(); arc++) {
            Joint joint = outline.joint(arc);
            // A weak joint gets a ladder only beside a long edge, and if its singular part exceeds the error allowed.
            boolean lone = Math.max(loop.length(arc - 1), loop.length(arc)) > spacing;
            if (joint.strength() > SHARP || (lone && Math.log(joint.strength()) > Math.max(-12, 3 - logAccuracy))) {
                ladders.add(ladder(outline, joint));
            }
        }
        return ladders;
    }

    /** A ladder for one joint. */
    CornerDipoles ladder(Outline outline, Joint joint) {
        ArcLengthLoop loop = outline.loop();
        double neighbours = Math.min(wallBeside(outline, joint.arc(), -1), wallBeside(outline, joint.arc(), 1));
        // In a narrow wedge the dipoles hug the walls, whose nodes follow a ladder only up to their middle.
        double usable = joint.opening() < NARROW ? neighbours / 2 : neighbours;
        double reach = Math.min(Math.min(LONGEST_REACH * size, usable), outline.roomBeside(joint));
        reach = Math.max(1e-12 * loop.length(), Math.min(reach, REACH_PER_LOG_ACCURACY * logAccuracy / request.rate()));
        double scale = Math.min(size, 4 / request.rate());
        double share = joint.strength() * Math.pow(Math.min(1, reach / scale), Math.min(1, joint.exponent()));
        return CornerDipoles.at(joint, reach, logAccuracy + Math.log(share) + LADDER_MARGIN, request);
    }

    /** The length from a joint to the next that is at all comparable in strength. */
    private static double wallBeside(Outline outline, int arc, int way) {
        ArcLengthLoop loop = outline.loop();
        int next = arc + way;
        while (Math.abs(next - arc) < loop.arcs()
                && outline.joint(next).strength() < outline.joint(arc).strength() / 4) {
            next += way;
        }
        return Math.abs(loop.start(next) - loop.start(arc));
    }

    /** The spacing that a ladder needs beside it. */
    static double spacingBeside(CornerDipoles ladder) {
        return NYQUIST * ladder.reach() / Math.max(NYQUIST, ladder.logAccuracy());
    }

    private Spacing spacing(OutlinePlan plan, int index, List<Feature> features) {
        ArcLengthLoop loop = plan.outline().loop();
        DoubleList knots = new DoubleList();
        DoubleList values = new DoubleList();
        for (OutlinePlan.Wall wall : plan.walls()) {
            for (double here = wall.from(); here < wall.to(); ) {
                OutlinePoint point = loop.at(here);
                double forShape = Math.min(forRoom(plan.outline(), wall, here), forBend(loop, here));
                double forPoints = Math.min(
                        forFeatures(point, wall, index, features),
                        forPeaks(plan.outline().peaks(), point));
                double spacing = Math.min(loop.length() / FEWEST_SOURCES, Math.min(forShape, forPoints));
                knots.add(here);
                values.add(spacing);
                Spacing.checkCount(knots.size());
                boolean curved = !loop.arc(loop.arcAt(here)).curve().isStraight();
                here += curved ? Math.max(spacing / 4, Math.min(spacing, 2 * loop.toNextPoint(here))) : spacing;
            }
        }
        return new Spacing(loop.length(), knots.toArray(), values.toArray());
    }

    /** A peak of the data is resolved out to its tails. */
    double forPeaks(List<Outline.Peak> peaks, OutlinePoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (Outline.Peak peak : peaks) {
            double distance = point.distanceTo(peak.x(), peak.y());
            least = Math.min(least, Math.max(peak.width(), distance / 3));
        }
        return NYQUIST * least / Math.max(NYQUIST, logAccuracy);
    }

    /** A tight bend, either way, is nearly a corner: solutions are singular about half its radius away. */
    private double forBend(ArcLengthLoop loop, double here) {
        return BEND * loop.radius(here) / Math.max(NYQUIST, logAccuracy);
    }

    /** The room shrinks to nothing at a re-entrant corner, but within its ladder's reach the dipoles do the work. */
    private double forRoom(Outline outline, OutlinePlan.Wall wall, double here) {
        double most = wall.first() == null ? LEAST_FREE_OFFSET * size : freeOffset;
        double room = ROOM * outline.roomBeside(outline.loop().at(here), here, most / ROOM);
        CornerDipoles first = wall.first();
        CornerDipoles last = wall.last();
        if (first != null && here - wall.from() < first.reach()) {
            room = Math.max(room, wedgeRoom(first));
        }
        if (last != null && wall.to() - here < last.reach()) {
            room = Math.max(room, wedgeRoom(last));
        }
        return aliasing.spacing(Math.max(1e-9 * size, Math.min(most, room)), logAccuracy);
    }

    private static double wedgeRoom(CornerDipoles ladder) {
        return ladder.reach()
                * Math.sin(Math.max(0.05, Math.min(Math.PI, ladder.joint().opening())) / 2);
    }

    private double forFeatures(OutlinePoint point, OutlinePlan.Wall wall, int index, List<Feature> features) {
        double least = Double.POSITIVE_INFINITY;
        for (Feature feature : features) {
            // A corner's own walls have its ladder. Any other wall sees its reflection, however near.
            boolean own = feature.isHole()
                    || Objects.equals(feature.ladder(), wall.first())
                    || Objects.equals(feature.ladder(), wall.last());
            double distance = Math.max(
                    feature.radius() / (own ? 1 : NEAREST_REFLECTION), point.distanceTo(feature.x(), feature.y()));
            double needed = feature.logAccuracy() - request.decay() * (distance - feature.radius());
            if (!(feature.isHole() && feature.outline() == index) && needed > 0) {
                least = Math.min(least, NYQUIST * distance / Math.max(NYQUIST, needed));
            }
        }
        return least;
    }
}
