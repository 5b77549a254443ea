package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;

/**
 * The flux that a fit misplaces where a part on which u is given meets a wall with a flux condition, in 3D.
 *
 * <p>The gradient is infinite along that rim, and a fit spills some of the part's flux onto the wall, as its residual
 * there. Green's identity returns it, with a weight that is 1 beside the part and 0 beside any other place where u is
 * given. {@link LoopFlux} does the same at a corner.
 */
final class RimFlux {
    /** Each face is surveyed at this many points each way. */
    private static final int SURVEY = 12;

    /** Unless the equation conserves flux, the weight falls to a half over this share of the domain's size. */
    private static final double REACH = 0.25;

    private final WallTraces traces;
    private final double reach;
    private final List<Face> walls = new ArrayList<>();

    /** Points at which u is given, on the part and off it. */
    private final List<Points> own = new ArrayList<>();

    private final List<Points> others = new ArrayList<>();

    RimFlux(Task task, WallTraces traces, String name) {
        this.traces = traces;
        boolean conserves = Scales.isLaplace(task) && !task.domain().isExterior();
        reach = conserves ? Double.POSITIVE_INFINITY : REACH * task.domain().size();
        List<Patches.Node> grid = Grading.grid(SURVEY, Grading::at, Grading::at);
        Boundary boundary = task.boundary();
        boundary.shells().stream().flatMap(List::stream).forEach(face -> {
            BoundaryNodes nodes = new FacePoints(face.patch(), grid).nodes(boundary, face);
            int[] dirichlet = IntStream.range(0, nodes.size())
                    .filter(node -> WallTraces.isDirichlet(nodes, node))
                    .toArray();
            if (dirichlet.length > 0) {
                (face.names().contains(name) ? own : others).add(nodes.points().select(dirichlet));
            }
            if (dirichlet.length < nodes.size()) {
                walls.add(face);
            }
        });
    }

    /** The faces over which {@link #returned} must be integrated. */
    List<Face> walls() {
        return own.isEmpty() ? List.of() : walls;
    }

    /** The flux to add to the part's, for each unit of area at these nodes. */
    Matrix returned(BoundaryNodes nodes) {
        double[] weights = new double[nodes.size()];
        for (int i = 0; i < weights.length; i++) {
            double[] point = nodes.points().get(i);
            weights[i] = -1 / (1 + Math.pow(distance(own, point) / Math.min(reach, distance(others, point)), 4));
        }
        return Matrices.scaledRows(traces.slopeError(nodes), weights);
    }

    private static double distance(List<Points> places, double[] to) {
        double least = Double.POSITIVE_INFINITY;
        for (Points points : places) {
            for (int i = 0; i < points.size(); i++) {
                least = Math.min(
                        least,
                        Norms.of(points.axis(0)[i] - to[0], points.axis(1)[i] - to[1], points.axis(2)[i] - to[2]));
            }
        }
        return least;
    }
}
