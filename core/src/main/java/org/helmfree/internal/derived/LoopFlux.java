package org.helmfree.internal.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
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
record LoopFlux(Boundary boundary, Traces traces, String name, Jumps jumps, Points seeds) {
    /** Residuals are summed along this share of the shorter wall at a corner. */
    private static final double REACH = 0.25;

    /** Data are compared across a corner this near to it, in the arcs' parameters. */
    private static final double BESIDE = 1e-11;

    void addTo(Cubature cubature, List<Arc> loop) {
        for (int i = 0; i < loop.size(); i++) {
            Arc arc = loop.get(i);
            Arc next = loop.get((i + 1) % loop.size());
            if (arc.names().contains(name)) {
                new OverArc(boundary, arc, traces::flux).addTo(cubature, seeds);
            }
            if (counts(arc) != counts(next)) {
                addCorner(cubature, arc, next);
            }
        }
    }

    /** Whether the flux through an arc is wanted and must come from the field. */
    private boolean counts(Arc arc) {
        return arc.names().contains(name) && pinsValue(arc);
    }

    private boolean pinsValue(Arc arc) {
        return Traces.pinsValue(nodes(arc, new double[] {0.5}), 0);
    }

    private BoundaryNodes nodes(Arc arc, double[] ts) {
        return OverArc.nodes(boundary, arc, ts);
    }

    /** One wall of a corner, by the distance from it. */
    private record Wall(Arc arc, boolean endsThere, double speed) {
        static Wall of(Arc arc, boolean endsThere) {
            double[] at = Curves.at(arc.curve(), endsThere ? 1 : 0);
            return new Wall(arc, endsThere, Math.max(Norms.of(at[2], at[3]), Curves.length(arc.curve()) * REACH * 2));
        }

        /** The parameters at the distances {@code reach·u⁴}. */
        double[] at(double reach, double[] us) {
            double[] ts = new double[us.length];
            for (int i = 0; i < us.length; i++) {
                double share = reach / speed * Math.pow(us[i], 4);
                ts[i] = endsThere ? 1 - share : share;
            }
            return ts;
        }
    }

    private void addCorner(Cubature cubature, Arc before, Arc after) {
        boolean firstCounts = counts(before);
        Wall own = Wall.of(firstCounts ? before : after, firstCounts);
        Wall other = Wall.of(firstCounts ? after : before, !firstCounts);
        double reach = REACH * Math.min(Curves.length(before.curve()), Curves.length(after.curve()));
        if (!pinsValue(other.arc())) {
            cubature.add((us, vs) -> returned(other, reach, us), 2, 1);
            return;
        }
        jumps.check(
                nodes(before, new double[] {1 - BESIDE, 0.5}),
                before.names(),
                nodes(after, new double[] {BESIDE, 0.5}),
                after.names());
        double angle = innerAngle(before.curve(), after.curve());
        cubature.add((us, vs) -> shared(own, other, reach, angle, us), 2, 1);
    }

    private static double innerAngle(Curve before, Curve after) {
        double angle = Math.PI - Curves.turn(Curves.at(before, 1 - BESIDE), Curves.at(after, BESIDE));
        return Math.max(angle, REACH * REACH);
    }

    private Matrix returned(Wall wall, double reach, double[] us) {
        BoundaryNodes nodes = nodes(wall.arc(), wall.at(reach, us));
        double[] lengths = new double[us.length];
        Arrays.setAll(lengths, i -> -nodes.weights()[i] * 4 * Math.pow(us[i], 3) * reach / wall.speed());
        return Scales.weighted(traces.slopeError(nodes), lengths);
    }

    /** ∂w/∂n is ±1/(angle·distance) on the two walls. */
    private Matrix shared(Wall own, Wall other, double reach, double angle, double[] us) {
        Matrix here = traces.valueError(nodes(own.arc(), own.at(reach, us)));
        Matrix there = traces.valueError(nodes(other.arc(), other.at(reach, us)));
        double[][] re = new double[us.length][];
        double[][] im = here.isComplex() || there.isComplex() ? new double[us.length][] : null;
        for (int i = 0; i < us.length; i++) {
            Vector row = here.row(i).minus(there.row(i)).times(4 / (angle * us[i]));
            re[i] = row.re();
            if (im != null) {
                im[i] = Objects.requireNonNull(row.im());
            }
        }
        return Matrix.of(re, im);
    }
}
