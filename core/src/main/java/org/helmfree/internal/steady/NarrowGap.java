package org.helmfree.internal.steady;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;

/**
 * A place where two walls face each other across much less than the domain's size.
 *
 * @param outside whether what lies between them is outside the domain, as in a notch, and not inside, as in a neck
 * @param node a point on one of them
 * @param width about the distance to the other
 */
record NarrowGap(boolean outside, Points node, double width) {
    /** Twice the widest gap that counts, as a share of the domain's size, and how often that is halved in the search. */
    private static final double WIDEST = 0.04;

    private static final int HALVINGS = 20;

    /** So many of the worst checks are looked at, and at least this many of them must lie in a gap. */
    private static final int WORST = 24;

    private static final int QUORUM = 6;

    /** The least cosine of the angle between the two walls. */
    private static final double PARALLEL = 0.85;

    /** The gap in which a fit is at its worst, if it is so in one. A notch comes first: sources need room in it. */
    static Optional<NarrowGap> atWorst(Domain domain, BoundaryNodes nodes, Points checks, double[] blame) {
        int[] worst = IntStream.range(0, blame.length)
                .boxed()
                .sorted(Comparator.comparingDouble(check -> -blame[check]))
                .limit(WORST)
                .mapToInt(check -> nearest(nodes.points(), checks.get(check)))
                .toArray();
        return among(domain, nodes, worst, true).or(() -> among(domain, nodes, worst, false));
    }

    private static Optional<NarrowGap> among(Domain domain, BoundaryNodes nodes, int[] chosen, boolean outside) {
        var gaps = IntStream.of(chosen)
                .mapToObj(node -> before(domain, nodes, node, outside))
                .flatMap(Optional::stream)
                .toList();
        return gaps.size() < QUORUM ? Optional.empty() : Optional.of(gaps.get(0));
    }

    /** Steps along a node's normal, or against it, until it passes through a wall that is nearly parallel. */
    private static Optional<NarrowGap> before(Domain domain, BoundaryNodes nodes, int node, boolean outside) {
        Vector foot = Vector.of(nodes.points().get(node));
        Vector normal = Vector.of(nodes.normals().get(node));
        double way = outside ? 1 : -1;
        double before = 0;
        for (int halvings = HALVINGS; halvings >= 0; halvings--) {
            double step = Math.scalb(WIDEST * domain.size(), -halvings);
            double beyond = -way
                    * domain.signedDistance(
                                    Points.of(foot.plus(way * step, normal).re()))[0];
            if (before > 0 && beyond - before > PARALLEL * step / 2) {
                return Optional.of(new NarrowGap(outside, nodes.points().slice(node, node + 1), step / 2));
            }
            before = beyond;
        }
        return Optional.empty();
    }

    private static int nearest(Points points, double[] to) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            double distance = Vector.of(points.get(i)).minus(Vector.of(to)).norm();
            nearest = distance < least ? i : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }
}
