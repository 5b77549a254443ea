package org.helmfree.internal.derived;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PlaneTopology.Corner;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.BoundaryNodes;

/**
 * The flux through the named arcs of one outline.
 *
 * <p>A fit is poor very near a corner, and so is its flux there. But its error e solves the equation and is small away
 * from the corner, so Green's identity, with a function w that is 1 on the Dirichlet wall of the part, gives the flux of
 * e from the residuals on the two walls. If the other wall gives ∂u/∂n, w is 1 and the flux of e through one wall comes
 * back through the other. If it is a Dirichlet wall outside the part, w falls to 0 with the angle.
 */
record LoopFlux(Boundary boundary, WallTraces traces, String name, InfiniteFluxCheck jumps, Points seeds) {
    /** Residuals are summed along this share of the shorter wall at a corner. */
    private static final double REACH = 0.25;

    /** Data are compared across a corner this near to it, in the arcs' parameters. */
    private static final double BESIDE = 1e-11;

    /** A corner arc's radius, or this share of the shorter wall if that is less. */
    private static final double ARC_RADIUS = 1e-9;

    private static final double ARC_SHARE = 1e-3;

    void addTo(Cubature cubature, int index) {
        List<Arc> loop = boundary.loops().get(index);
        List<Corner> corners = Partition.of(boundary).plane().corners(index);
        for (int i = 0; i < loop.size(); i++) {
            Arc arc = loop.get(i);
            Arc next = loop.get((i + 1) % loop.size());
            if (arc.names().contains(name)) {
                Arc last = loop.get((i + loop.size() - 1) % loop.size());
                double from = spills(arc, last) ? Wall.of(arc, false).at(radius(arc, last)) : 0;
                double to = spills(arc, next) ? Wall.of(arc, true).at(radius(arc, next)) : 1;
                new ArcIntegrand(boundary, arc, from, to, traces::flux).addTo(cubature, seeds);
            }
            if (counts(arc) != counts(next)) {
                addCorner(
                        cubature,
                        arc,
                        next,
                        corners.get((i + 1) % loop.size()).wedge().angle());
            }
        }
    }

    /** Whether the flux through an arc is wanted and must come from the field. */
    private boolean counts(Arc arc) {
        return arc.names().contains(name) && isDirichlet(arc);
    }

    /** Whether some of an arc's flux must be fetched back from a neighbour with a flux condition. */
    private boolean spills(Arc arc, Arc neighbour) {
        return counts(arc) && !isDirichlet(neighbour);
    }

    /** The radius of the {@link CornerArc} between two arcs. */
    private static double radius(Arc one, Arc other) {
        return Math.min(ARC_RADIUS, ARC_SHARE * Math.min(Curves.length(one.curve()), Curves.length(other.curve())));
    }

    private boolean isDirichlet(Arc arc) {
        return WallTraces.isDirichlet(nodes(arc, new double[] {0.5}), 0);
    }

    private BoundaryNodes nodes(Arc arc, double[] ts) {
        return ArcIntegrand.nodes(boundary, arc, ts, 1);
    }

    /** One wall of a corner, by the distance from it. */
    private record Wall(Arc arc, boolean endsThere, double speed) {
        static Wall of(Arc arc, boolean endsThere) {
            double[] at = Curves.at(arc.curve(), endsThere ? 1 : 0);
            return new Wall(arc, endsThere, Math.max(Norms.of(at[2], at[3]), Curves.length(arc.curve()) * REACH * 2));
        }

        /** The parameter at a distance. */
        double at(double distance) {
            return endsThere ? 1 - distance / speed : distance / speed;
        }

        /** The parameters at the distances {@code from + reach·u⁴}. */
        double[] at(double from, double reach, double[] us) {
            return Arrays.stream(us).map(u -> at(from + reach * Math.pow(u, 4))).toArray();
        }

        double[] point(double distance) {
            return Curves.point(arc.curve(), at(distance));
        }
    }

    private void addCorner(Cubature cubature, Arc before, Arc after, double angle) {
        boolean firstCounts = counts(before);
        Wall own = Wall.of(firstCounts ? before : after, firstCounts);
        Wall other = Wall.of(firstCounts ? after : before, !firstCounts);
        double reach = REACH * Math.min(Curves.length(before.curve()), Curves.length(after.curve()));

        if (!isDirichlet(other.arc())) {
            double radius = radius(before, after);
            double[] start = Wall.of(after, false).point(radius);
            double[] end = Wall.of(before, true).point(radius);
            cubature.add(new CornerArc(traces.fields(), own.point(0), start, end, angle), 2, 1);
            cubature.add((us, vs) -> returned(other, 0, radius, us, traces::flux), 1, 1);
            cubature.add((us, vs) -> returned(other, radius, reach, us, traces::slopeError), 2, 1);
            return;
        }
        jumps.check(
                nodes(before, new double[] {1 - BESIDE, 0.5}),
                before.names(),
                nodes(after, new double[] {BESIDE, 0.5}),
                after.names());
        cubature.add((us, vs) -> shared(own, other, reach, Math.max(angle, REACH * REACH), us), 2, 1);
    }

    /** The negative of a density along a stretch of a wall. */
    private Matrix returned(
            Wall wall, double from, double reach, double[] us, Function<BoundaryNodes, Matrix> density) {
        BoundaryNodes nodes = nodes(wall.arc(), wall.at(from, reach, us));
        double[] lengths = new double[us.length];
        Arrays.setAll(lengths, i -> -nodes.weights()[i] * 4 * Math.pow(us[i], 3) * reach / wall.speed());
        return Matrices.scaledRows(density.apply(nodes), lengths);
    }

    /** ∂w/∂n is ±1/(angle·distance) on the two walls. */
    private Matrix shared(Wall own, Wall other, double reach, double angle, double[] us) {
        Matrix here = traces.valueError(nodes(own.arc(), own.at(0, reach, us)));
        Matrix there = traces.valueError(nodes(other.arc(), other.at(0, reach, us)));
        Matrix difference = Matrix.zeros(us.length, here.columns(), here.isComplex() || there.isComplex());
        Matrices.add(difference, 1, here);
        Matrices.add(difference, -1, there);
        return Matrices.scaledRows(
                difference, Arrays.stream(us).map(u -> 4 / (angle * u)).toArray());
    }
}
