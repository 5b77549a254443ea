package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.FacePoints;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.domain.BodyDomain;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * An enlarged copy of a 3D hole. A harmonic function has the same flux through both, and on the copy it is smooth.
 *
 * @param bounds the hole's, about whose middle it is enlarged
 */
record EnclosingSurface(Bounds bounds, double scale) {
    private static final double LEAST_GROWTH = 0.02;
    private static final int SURVEY = 8;

    /** One for a shell with edges and given values of u, if the equation is Laplace's and there is room. */
    static Optional<EnclosingSurface> of(Task task, int shell) {
        BodyDomain domain = BodyDomain.of(task.domain());
        List<Face> faces = task.boundary().shells().get(shell);
        boolean harmonic = Scales.isLaplace(task)
                && task.equation().sourceTerm().isZero()
                && !(task.equation() instanceof Equation.Steady steady
                        && !steady.incident().isZero());
        if (!harmonic || !domain.isHole(shell) || faces.size() == 1) {
            return Optional.empty();
        }
        List<Patches.Node> grid = Grading.grid(SURVEY, Grading::at, v -> v);
        List<Points> survey = new ArrayList<>();
        for (Face face : faces) {
            FacePoints points = new FacePoints(face.patch(), grid);
            if (points.nodes(task.boundary(), face).b().maxAbs() > 0) {
                return Optional.empty();
            }
            survey.add(points.points());
        }
        Bounds bounds = domain.bodies().get(shell).bounds();
        Points middle = Points.of(new double[] {bounds.middle(0), bounds.middle(1), bounds.middle(2)});
        for (double growth = 1; growth > LEAST_GROWTH && !domain.contains(middle)[0]; growth /= 2) {
            // Twice the growth must fit, which leaves room for whatever lies between the points surveyed.
            Points moved = new EnclosingSurface(bounds, 1 + 2 * growth).moved(Points.join(survey));
            if (domain.holeTree()
                                    .meeting(bounds.widened(growth * bounds.diagonal()))
                                    .size()
                            == 1
                    && Arrays.stream(domain.signedDistance(moved)).allMatch(distance -> distance < 0)) {
                return Optional.of(new EnclosingSurface(bounds, 1 + growth));
            }
        }
        return Optional.empty();
    }

    private Points moved(Points points) {
        double[][] axes = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double middle = bounds.middle(axis);
            axes[axis] = Arrays.stream(points.axis(axis))
                    .map(x -> middle + scale * (x - middle))
                    .toArray();
        }
        return Points.ofAxes(axes);
    }

    /** The flux through the copy of a face. */
    Matrix flux(Fields fields, Face face, double[] us, double[] vs) {
        List<Patches.Node> rule = new ArrayList<>();
        for (int i = 0; i < us.length; i++) {
            rule.add(new Patches.Node(us[i], vs[i], scale * scale));
        }
        FacePoints at = new FacePoints(face.patch(), rule);
        return Matrices.scaledRows(fields.evaluate(moved(at.points()), at.normals()), at.weights());
    }
}
