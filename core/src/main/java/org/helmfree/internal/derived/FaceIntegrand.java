package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.BoundaryNodes;

/** A density on a face, as an integrand. It is graded towards the edges, where the gradient may have inverse powers of the distance. */
record FaceIntegrand(Boundary boundary, Face face, Function<BoundaryNodes, Matrix> density)
        implements Cubature.Integrand {
    void addTo(Cubature cubature, int boxes, Points seeds) {
        Topology topology = face.patch().topology();
        List<double[]> feet = SeedProjection.on(face.patch(), seeds);
        for (double[] foot : feet) {
            foot[0] = topology == Topology.SPHERE ? foot[0] : Grading.inverse(foot[0]);
            foot[1] = topology == Topology.RECTANGLE ? Grading.inverse(foot[1]) : foot[1];
        }
        cubature.add(this, boxes, boxes, feet);
    }

    @Override
    public Matrix at(double[] us, double[] vs) {
        Topology topology = face.patch().topology();
        List<Patches.Node> rule = new ArrayList<>();
        for (int i = 0; i < us.length; i++) {
            double u = topology == Topology.SPHERE ? us[i] : Grading.at(us[i]);
            double v = topology == Topology.RECTANGLE ? Grading.at(vs[i]) : vs[i];
            double weight = topology == Topology.SPHERE ? 1 : Grading.derivative(us[i]);
            rule.add(new Patches.Node(
                    u, v, topology == Topology.RECTANGLE ? weight * Grading.derivative(vs[i]) : weight));
        }
        BoundaryNodes nodes = new FacePoints(face.patch(), rule).nodes(boundary, face);
        return Matrices.scaledRows(density.apply(nodes), nodes.weights());
    }
}
