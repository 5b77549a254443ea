package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Face;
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

    /** Data are read this far inside a face, in its parameters, and sides nearer than the root of it meet. */
    private static final double BESIDE = 1e-10;

    private static final double[] PLACES = {0.23, 0.51, 0.83};
    private static final int ZOOM = 16;
    private static final int ZOOMS = 8;

    /** The line of a face on which one parameter has a value. */
    private record Side(Face face, boolean fixesU, double value) {
        Patches.Node node(double t) {
            return new Patches.Node(fixesU ? value : t, fixesU ? t : value, 1);
        }

        double[] at(double t) {
            return Patches.at(face.patch(), node(t).u(), node(t).v());
        }

        double distance(double t, double[] point) {
            double[] at = at(t);
            return Norms.of(at[0] - point[0], at[1] - point[1], at[2] - point[2]);
        }

        double nearest(double[] point) {
            double best = 0.5;
            double step = 1.0 / ZOOM;
            for (int zoom = 0; zoom < ZOOMS; zoom++, step *= 2.0 / ZOOM) {
                double middle = best;
                for (int i = -ZOOM / 2; i <= ZOOM / 2; i++) {
                    double t = Math.max(BESIDE, Math.min(1 - BESIDE, middle + i * step));
                    best = distance(t, point) < distance(best, point) ? t : best;
                }
            }
            return best;
        }
    }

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

    /** Checks wherever a face of the part meets one of the same shell that is not. */
    void check(List<Face> shell) {
        List<Side> others = sides(shell, false);
        for (Side own : sides(shell, true)) {
            for (Side other : others) {
                for (double place : PLACES) {
                    double[] point = own.at(place);
                    double t = other.nearest(point);
                    if (other.distance(t, point) < Math.sqrt(BESIDE)) {
                        check(
                                nodes(own, place),
                                own.face().names(),
                                nodes(other, t),
                                other.face().names());
                    }
                }
            }
        }
    }

    private List<Side> sides(List<Face> shell, boolean ofPart) {
        List<Side> sides = new ArrayList<>();
        for (Face face : shell) {
            Topology topology = face.patch().topology();
            if (face.names().contains(name) != ofPart || topology == Topology.SPHERE) {
                continue;
            }
            sides.add(new Side(face, true, 1 - BESIDE));
            if (topology != Topology.DISC) {
                sides.add(new Side(face, true, BESIDE));
            }
            if (topology == Topology.RECTANGLE) {
                sides.addAll(List.of(new Side(face, false, BESIDE), new Side(face, false, 1 - BESIDE)));
            }
        }
        return sides;
    }

    private BoundaryNodes nodes(Side side, double t) {
        return new FacePoints(side.face().patch(), List.of(side.node(t), new Patches.Node(0.5, 0.5, 1)))
                .nodes(boundary, side.face());
    }
}
