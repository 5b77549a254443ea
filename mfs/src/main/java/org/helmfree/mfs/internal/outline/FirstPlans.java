package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.helmfree.mfs.internal.layout.LayoutRequest;
import org.jspecify.annotations.Nullable;

/** Designs plans from the geometry alone: what data with no features of their own are likely to need. */
final class FirstPlans {
    /** A joint that turns by more than this, in radians, always gets a ladder. */
    private static final double SHARP = 0.35;

    /** The offset that the spacing of a free wall is designed for, as a share of the domain's size. */
    private static final double FREE_OFFSET = 0.7;

    /** It is less, down to this, where solutions vary fast or no ladder helps. */
    private static final double LEAST_FREE_OFFSET = 0.2;

    /** The most that a ladder reaches, as a share of the domain's size. */
    private static final double LONGEST_REACH = 0.6;

    /** A ladder reaches no more lengths of decay or oscillation than this share of the level. */
    private static final double REACH_PER_LEVEL = 0.6;

    /** A ladder starts this far above the level, since every corner adds to the error. */
    private static final double LADDER_MARGIN = 2;

    /** A solution that is singular at a distance ρ needs sources about this times ρ over its level apart. */
    private static final double NYQUIST = 6;

    /** At a bend of radius R, sources stand this times R over the level apart. */
    private static final double BEND = 4;

    /** A corner's reflection in a wall counts as at least its ladder's reach over this away. */
    private static final double NEAREST_REFLECTION = 8;

    /** Spacings are designed for this many times the room there is, since a ripple dies out before most targets. */
    private static final double ROOM = 1.2;

    /** An opening, in radians, below which a corner is a wedge. */
    private static final double NARROW = 1.2;

    private static final int FEWEST_SOURCES = 8;

    private final LayoutRequest demand;
    private final double level;
    private final Aliasing aliasing;
    private final double size;
    private final double freeOffset;

    /** A point at which solutions, or their reflections in a wall nearby, are singular. */
    private record Feature(int loop, @Nullable CornerDipoles ladder, double x, double y, double radius, double level) {
        boolean isHole() {
            return ladder == null;
        }
    }

    /** Aims at an error of exp(−level). */
    FirstPlans(LayoutRequest demand, double level) {
        this.demand = demand;
        this.level = level;
        this.aliasing = new Aliasing(demand);
        this.size = demand.task().domain().size();
        this.freeOffset = Math.max(LEAST_FREE_OFFSET * size, Math.min(FREE_OFFSET * size, level / demand.rate()));
    }

    List<Plan> of(List<Loop> loops) {
        List<List<CornerDipoles>> ladders = new ArrayList<>();
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            ladders.add(ladders(loops.get(i)));
            for (CornerDipoles ladder : ladders.get(i)) {
                Spot spot = ladder.joint().spot();
                features.add(new Feature(i, ladder, spot.x(), spot.y(), ladder.reach(), ladder.level()));
            }
            if (loops.size() > 1 && (i > 0 || demand.task().domain().isExterior())) {
                features.add(hole(i, loops.get(i).track()));
            }
        }
        List<Plan> plans = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            demand.task().checkpoint();
            Plan bare = new Plan(loops.get(i), Spacing.even(1, 1), ladders.get(i));
            plans.add(new Plan(loops.get(i), spacing(bare, i, features), ladders.get(i)));
        }
        return plans;
    }

    private Feature hole(int index, ArcLengthLoop track) {
        Spot one = track.at(0);
        Spot other = track.at(track.length() / 2);
        return new Feature(
                index, null, (one.x() + other.x()) / 2, (one.y() + other.y()) / 2, track.length() / 7, level);
    }

    private List<CornerDipoles> ladders(Loop loop) {
        ArcLengthLoop track = loop.track();
        double spacing =
                Math.min(aliasing.spacing(LEAST_FREE_OFFSET * size, level), track.length() / (2 * FEWEST_SOURCES));
        List<CornerDipoles> ladders = new ArrayList<>();
        for (int arc = 0; arc < track.arcs(); arc++) {
            Joint joint = loop.joint(arc);
            boolean lone = Math.max(track.length(arc - 1), track.length(arc)) > spacing;
            if (joint.strength() > SHARP || (lone && Math.log(joint.strength()) > Math.max(-12, 3 - level))) {
                ladders.add(ladder(loop, joint));
            }
        }
        return ladders;
    }

    /** A ladder for one joint. */
    CornerDipoles ladder(Loop loop, Joint joint) {
        ArcLengthLoop track = loop.track();
        double neighbours = Math.min(wallBeside(loop, joint.arc(), -1), wallBeside(loop, joint.arc(), 1));
        // In a narrow wedge the dipoles hug the walls, whose nodes follow a ladder only up to their middle.
        double usable = joint.opening() < NARROW ? neighbours / 2 : neighbours;
        double reach = Math.min(Math.min(LONGEST_REACH * size, usable), loop.roomBeside(joint));
        reach = Math.max(1e-12 * track.length(), Math.min(reach, REACH_PER_LEVEL * level / demand.rate()));
        double scale = Math.min(size, 4 / demand.rate());
        double share = joint.strength() * Math.pow(Math.min(1, reach / scale), Math.min(1, joint.exponent()));
        return CornerDipoles.at(joint, reach, level + Math.log(share) + LADDER_MARGIN, demand);
    }

    /** The length from a joint to the next that is at all comparable in strength. */
    private static double wallBeside(Loop loop, int arc, int way) {
        ArcLengthLoop track = loop.track();
        int next = arc + way;
        while (Math.abs(next - arc) < track.arcs()
                && loop.joint(next).strength() < loop.joint(arc).strength() / 4) {
            next += way;
        }
        return Math.abs(track.start(next) - track.start(arc));
    }

    /** The spacing that a ladder needs beside it. */
    static double spacingBeside(CornerDipoles ladder) {
        return NYQUIST * ladder.reach() / Math.max(NYQUIST, ladder.level());
    }

    private Spacing spacing(Plan plan, int index, List<Feature> features) {
        ArcLengthLoop track = plan.loop().track();
        Doubles knots = new Doubles();
        Doubles values = new Doubles();
        for (Plan.Wall wall : plan.walls()) {
            for (double here = wall.from(); here < wall.to(); ) {
                Spot spot = track.at(here);
                double forShape = Math.min(forRoom(plan.loop(), wall, here), forBend(track, here));
                double forPoints = Math.min(forFeatures(spot, wall, index, features), forPeaks(plan.loop(), spot));
                double spacing = Math.min(track.length() / FEWEST_SOURCES, Math.min(forShape, forPoints));
                knots.add(here);
                values.add(spacing);
                Spacing.checkCount(knots.size());
                boolean curved = !track.arc(track.arcAt(here)).curve().isStraight();
                here += curved ? Math.max(spacing / 4, Math.min(spacing, 2 * track.toNextPoint(here))) : spacing;
            }
        }
        return new Spacing(track.length(), knots.toArray(), values.toArray());
    }

    /** A peak of the data is resolved out to its tails. */
    private double forPeaks(Loop loop, Spot spot) {
        double least = Double.POSITIVE_INFINITY;
        for (Peaks.Peak peak : loop.peaks()) {
            double distance = spot.distanceTo(peak.x(), peak.y());
            least = Math.min(least, Math.max(peak.width(), distance / 3));
        }
        return NYQUIST * least / Math.max(NYQUIST, level);
    }

    /** A tight bend, either way, is nearly a corner: solutions are singular about half its radius away. */
    private double forBend(ArcLengthLoop track, double here) {
        return BEND * track.radius(here) / Math.max(NYQUIST, level);
    }

    /** The room shrinks to nothing at a re-entrant corner, but within its ladder's reach the dipoles do the work. */
    private double forRoom(Loop loop, Plan.Wall wall, double here) {
        double most = wall.first() == null ? LEAST_FREE_OFFSET * size : freeOffset;
        double room = ROOM * loop.roomBeside(loop.track().at(here), here, most / ROOM);
        CornerDipoles first = wall.first();
        CornerDipoles last = wall.last();
        if (first != null && here - wall.from() < first.reach()) {
            room = Math.max(room, wedgeRoom(first));
        }
        if (last != null && wall.to() - here < last.reach()) {
            room = Math.max(room, wedgeRoom(last));
        }
        return aliasing.spacing(Math.max(1e-9 * size, Math.min(most, room)), level);
    }

    private static double wedgeRoom(CornerDipoles ladder) {
        return ladder.reach()
                * Math.sin(Math.max(0.05, Math.min(Math.PI, ladder.joint().opening())) / 2);
    }

    private double forFeatures(Spot spot, Plan.Wall wall, int index, List<Feature> features) {
        double least = Double.POSITIVE_INFINITY;
        for (Feature feature : features) {
            // A corner's own walls have its ladder. Any other wall sees its reflection, however near.
            boolean own = feature.isHole()
                    || Objects.equals(feature.ladder(), wall.first())
                    || Objects.equals(feature.ladder(), wall.last());
            double distance = Math.max(
                    feature.radius() / (own ? 1 : NEAREST_REFLECTION), spot.distanceTo(feature.x(), feature.y()));
            double felt = feature.level() - demand.decay() * (distance - feature.radius());
            if (!(feature.isHole() && feature.loop() == index) && felt > 0) {
                least = Math.min(least, NYQUIST * distance / Math.max(NYQUIST, felt));
            }
        }
        return least;
    }
}
