package org.helmfree.internal.derived;

import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Rim;
import org.helmfree.internal.topology.SolidTopology;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/**
 * Refuses the flux through a part at whose end the given values of u jump, since it is infinite.
 *
 * @param variation by how much u varies in the domain
 */
record InfiniteFluxCheck(Boundary boundary, List<Double> times, String name, double variation) {
    /** Data jump if they differ by more than this share of their variation, and by more than rounding. */
    private static final double JUMP = 1e-3;

    private static final double ROUNDING = 1e-9;

    /** Where along an edge the data are compared: any places off the lines of symmetry would do. */
    private static final double[] PLACES = {0.23, 0.51, 0.83};

    /** Takes two nodes on each of two pieces that meet: one where they do, and one in the middle. */
    void check(BoundaryNodes one, List<String> names, BoundaryNodes other, List<String> otherNames) {
        if (one.b().abs(0) > 0 || other.b().abs(0) > 0) {
            return;
        }
        for (double time : times) {
            Vector here = one.values(time).times(1 / one.a().re(0));
            Vector there = other.values(time).times(1 / other.a().re(0));
            double along = Math.max(
                    here.get(1).minus(here.get(0)).abs(),
                    there.get(1).minus(there.get(0)).abs());
            if (here.minus(there).abs(0) > JUMP * Math.max(variation, along) + ROUNDING * here.maxAbs()) {
                throw new ProblemException(
                        "output.flux",
                        "the flux through " + name + " is infinite: u jumps where " + names.get(names.size() - 1)
                                + " meets " + otherNames.get(otherNames.size() - 1),
                        "make the values agree there, or use a Robin condition on one side");
            }
        }
    }

    /** Checks wherever a face of the part meets one that is not. */
    void checkEdges() {
        for (SolidTopology.Edge edge : Partition.of(boundary).solid().edges()) {
            List<Rim> rims = edge.rims();
            int own = names(rims.get(0)).contains(name) ? 0 : 1;
            Rim one = rims.get(own);
            Rim other = rims.get(1 - own);
            if (names(one).contains(name) && !names(other).contains(name)) {
                for (double t : PLACES) {
                    check(
                            nodes(one, t),
                            names(one),
                            nodes(other, other.nearest(one.at(t).position())),
                            names(other));
                }
            }
        }
    }

    private static List<String> names(Rim rim) {
        return rim.face().wall().names();
    }

    private BoundaryNodes nodes(Rim rim, double t) {
        PatchPoint beside = rim.inside(t, SolidTopology.ASIDE);
        List<Patches.Node> two = List.of(new Patches.Node(beside.u(), beside.v(), 0), new Patches.Node(0.5, 0.5, 0));
        Boundary.Face wall = rim.face().wall();
        return new FacePoints(wall.patch(), two).nodes(boundary, wall);
    }
}
