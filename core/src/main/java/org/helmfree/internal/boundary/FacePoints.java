package org.helmfree.internal.boundary;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/** The nodes of a rule on a face, with their normals and the areas that they stand for. */
public final class FacePoints implements Quadrature {
    private final double[][] positions;
    private final double[][] normals;
    private final double[] weights;
    private final List<Patches.Node> rule;

    public FacePoints(Patch patch, List<Patches.Node> rule) {
        this.rule = rule;
        positions = new double[3][rule.size()];
        normals = new double[3][rule.size()];
        weights = new double[rule.size()];
        double[] at = new double[9];
        for (int i = 0; i < weights.length; i++) {
            patch.at(rule.get(i).u(), rule.get(i).v(), at);
            double[] normal = Patches.cross(at);
            double area = Norms.of(normal[0], normal[1], normal[2]);
            for (int axis = 0; axis < 3; axis++) {
                positions[axis][i] = at[axis];
                normals[axis][i] = normal[axis] / area;
            }
            weights[i] = rule.get(i).weight() * area;
        }
    }

    @Override
    public Points points() {
        return Points.ofAxes(positions);
    }

    /** The same points with the conditions that hold on their face. */
    public BoundaryNodes nodes(Boundary boundary, Boundary.Face face) {
        Optional<HeldPiece> held = HeldPiece.find(boundary, face);
        if (held.isPresent()) {
            double[] us = rule.stream().mapToDouble(Patches.Node::u).toArray();
            double[] vs = rule.stream().mapToDouble(Patches.Node::v).toArray();
            return held.get().nodes(us, vs, points(), normals(), weights);
        }
        return boundary.nodes(points(), normals(), weights, boundary.conditionsAt(face, points(), normals()));
    }

    public Points normals() {
        return Points.ofAxes(normals);
    }

    @Override
    public double[] weights() {
        return weights;
    }
}
