package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.Witness;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PlaneTopology;
import org.helmfree.internal.topology.SolidTopology;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Targets;

/**
 * Where a point lies, as far as estimates care.
 *
 * @param isProbe whether the solve was asked for it
 * @param isClear whether an estimate for the whole field holds there: it is away from corners, edges and jumps
 * @param isWithinReach whether a solve that is asked for it can estimate its error
 */
record Nearness(boolean isProbe, boolean isClear, boolean isWithinReach) {
    /** An estimate for the whole field leaves out this many {@link Targets#MARGIN}s round the edges of a solid. */
    private static final double MARGINS = 20;

    /** No layout has cells much nearer to a corner than this share of the size, and u may have no one value there. */
    private static final double AT_CORNER = 1e-10;

    /** For each of some points in the frame. */
    static Nearness[] of(FramedProblem problem, Points points) {
        Set<Vector3> probes = new HashSet<>();
        for (int i = 0; i < problem.targets().points().size(); i++) {
            probes.add(Vector3.at(problem.targets().points(), i));
        }
        double size = problem.domain().size();
        boolean plane = points.dimension() == 2;
        double margin = (plane ? 1 : MARGINS) * Targets.MARGIN * size;
        double least = (plane ? AT_CORNER : Targets.MARGIN) * size;
        boolean jumpsOnFaces = !plane && mayJumpWithinFaces(problem.boundary());
        double[] outside = problem.domain().signedDistance(points);
        Nearness[] found = new Nearness[points.size()];
        for (int i = 0; i < found.length; i++) {
            boolean deep = -outside[i] > margin;
            double distance = deep ? -outside[i] : toCorner(problem.boundary(), Vector3.at(points, i));
            found[i] = new Nearness(
                    probes.contains(Vector3.at(points, i)),
                    deep || (distance > margin && !jumpsOnFaces),
                    distance > least);
        }
        return found;
    }

    private static double toCorner(Boundary boundary, Vector3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (int loop = 0; loop < boundary.loops().size(); loop++) {
            List<PlaneTopology.Corner> corners = Partition.of(boundary).plane().corners(loop);
            for (PlaneTopology.Corner corner : corners) {
                if (corners.size() > 1
                        || Curves.isCorner(
                                corner.before().arc().curve(),
                                corner.after().arc().curve())) {
                    least = Math.min(
                            least,
                            point.distance(new Vector3(
                                    corner.vertex().x(), corner.vertex().y(), 0)));
                }
            }
        }
        for (SolidTopology.Edge edge : Partition.of(boundary).solid().edges()) {
            least = Math.min(least, edge.rims().get(0).distance(point));
        }
        return least;
    }

    /** Faces are cut only along some curves, and a lambda does not say where it jumps. */
    private static boolean mayJumpWithinFaces(Boundary boundary) {
        for (int i = 0; i < boundary.values().size(); i++) {
            List<Data> all = new ArrayList<>(boundary.coefficients(i));
            all.add(boundary.values().get(i));
            if (boundary.test(i).isPresent()
                    || all.stream()
                            .anyMatch(data ->
                                    Witness.isNeeded(data) || !data.switches().isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
