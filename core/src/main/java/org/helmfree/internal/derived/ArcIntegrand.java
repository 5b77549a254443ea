package org.helmfree.internal.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.ArcPoints;
import org.helmfree.internal.boundary.HeldPiece;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.BoundaryNodes;

/** A density on an arc between two parameters, as an integrand. It is graded towards the ends. */
record ArcIntegrand(Boundary boundary, Arc arc, double from, double to, Function<BoundaryNodes, Matrix> density)
        implements Cubature.Integrand {
    /** Points keep this far from an end, so that rounding does not give them the next arc's data. */
    private static final double OFF_END = 1e-14;

    void addTo(Cubature cubature, Points seeds) {
        List<double[]> feet = SeedProjection.on(arc.curve(), seeds);
        feet.forEach(foot -> foot[0] = Grading.inverse((foot[0] - from) / (to - from)));
        cubature.add(this, arc.curve().isStraight() ? 2 : 8, 1, feet);
    }

    @Override
    public Matrix at(double[] us, double[] vs) {
        double[] ts = new double[us.length];
        Arrays.setAll(ts, i -> from + (to - from) * Grading.at(us[i]));
        BoundaryNodes nodes = nodes(boundary, arc, ts, 1);
        double[] lengths = new double[us.length];
        Arrays.setAll(lengths, i -> nodes.weights()[i] * (to - from) * Grading.derivative(us[i]));
        return Matrices.scaledRows(density.apply(nodes), lengths);
    }

    /** Nodes whose weights are the arc's speeds, times a step in its parameter. */
    static BoundaryNodes nodes(Boundary boundary, Arc arc, double[] ts, double step) {
        double[] inside = new double[ts.length];
        for (int i = 0; i < ts.length; i++) {
            inside[i] = Math.max(OFF_END, Math.min(1 - OFF_END, ts[i]));
        }
        ArcPoints at = new ArcPoints(arc.curve(), inside);
        double[] speeds = new double[ts.length];
        Arrays.setAll(speeds, i -> step * at.speed(i));
        Optional<HeldPiece> held = HeldPiece.find(boundary, arc);
        if (held.isPresent()) {
            return held.get().nodes(inside, inside, at.points(), at.normals(), speeds);
        }
        return at.nodes(boundary, arc, speeds);
    }
}
