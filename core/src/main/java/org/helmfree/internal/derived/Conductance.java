package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;

/**
 * The flux that a unit error of u drives through a part of the boundary.
 *
 * <p>Where the condition gives ∂u/∂n it is the integral of |a/b|, which is 0 on a Neumann wall. Where u is given it is
 * the part's measure over the shortest length on which the solution changes beside it: the equation's own, half the
 * part's width, or the one that the computed flux shows, as across a narrow gap.
 */
final class Conductance {
    /** An arc or a face is measured by the midpoint rule with this many points each way. */
    private static final int GRID = 6;

    private final List<BoundaryNodes> pieces = new ArrayList<>();
    private final double measure;
    private final double rate;

    /** Takes the error of u as a share of its size. */
    Conductance(Task task, String name, double relativeError) {
        Boundary boundary = task.boundary();
        for (List<Arc> loop : boundary.loops()) {
            loop.stream().filter(arc -> arc.names().contains(name)).forEach(arc -> pieces.add(nodes(boundary, arc)));
        }
        for (List<Face> shell : boundary.shells()) {
            shell.stream()
                    .filter(face -> face.names().contains(name))
                    .forEach(face -> pieces.add(nodes(boundary, face)));
        }
        double sum = 0;
        double dirichlet = 0;
        for (BoundaryNodes nodes : pieces) {
            for (int i = 0; i < nodes.size(); i++) {
                sum += nodes.weights()[i];
                dirichlet += WallTraces.isDirichlet(nodes, i) ? nodes.weights()[i] : 0;
            }
        }
        // A small window in an insulated part conducts as it would on its own.
        measure = dirichlet > 0 ? dirichlet : sum;
        // By a time t, diffusion has damped below that share only the modes whose rates are above −ln(share)/t.
        double modes = task.equation().evolves()
                ? Math.sqrt(Math.max(1, -Math.log(Math.max(Math.ulp(1.0), relativeError))))
                : 1;
        rate = Math.max(
                modes * Scales.rate(task),
                2 / Math.pow(measure, 1.0 / (task.domain().dimension() - 1)));
    }

    private static BoundaryNodes nodes(Boundary boundary, Arc arc) {
        double[] places = new double[GRID];
        Arrays.setAll(places, i -> (i + 0.5) / GRID);
        return ArcIntegrand.nodes(boundary, arc, places, 1.0 / GRID);
    }

    private static BoundaryNodes nodes(Boundary boundary, Face face) {
        return new FacePoints(face.patch(), Grading.grid(GRID, u -> u, v -> v)).nodes(boundary, face);
    }

    /** Takes the conductance that a solution shows: its gross flux over its variation; 0 if none is known. */
    double given(double shown) {
        double sum = 0;
        for (BoundaryNodes nodes : pieces) {
            for (int i = 0; i < nodes.size(); i++) {
                double film = nodes.a().abs(i) / nodes.b().abs(i);
                sum += nodes.weights()[i] * Math.min(film, Math.max(rate, shown / measure));
            }
        }
        return sum;
    }
}
