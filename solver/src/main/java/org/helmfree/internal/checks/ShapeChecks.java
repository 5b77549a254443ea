package org.helmfree.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.spi.ShapeProvider;

/** A shape's normals, its area or volume, and its inside test agree. */
final class ShapeChecks {
    /** Boundary nodes to the length of the shape's diagonal, in 2D and in 3D. */
    private static final double[] NODES = {200, 24};

    /** Points to a side of the lattice that is counted, in 2D and in 3D. */
    private static final int[] LATTICE = {60, 14};

    private static final double LIMIT = 1e-4;

    private ShapeChecks() {}

    static void run(ShapeProvider provider, Trial trial) {
        trial.inEachDimension(dimension -> {
            Shape shape = provider.create(trial.settings(dimension));
            Boundary boundary = Boundary.of(shape, List.of(Condition.dirichlet(Data.ZERO)));
            BoundaryNodes nodes = boundary.nodes(NODES[shape.dimension() - 2] / shape.size());
            boundary.loops().forEach(loop -> loop.forEach(arc -> tangents(arc.curve(), trial)));
            divergence(shape, nodes, trial);
            sides(shape, nodes, trial);
            lattice(shape, trial);
        });
    }

    private static void tangents(Curve curve, Trial trial) {
        for (double t : new double[] {0.137, 0.431, 0.859}) {
            double[] jet = new double[4];
            Complex slope = Differences.of(h -> position(curve, t + h), 1e-4).first();
            curve.at(t, jet);
            double error = slope.minus(new Complex(jet[2], jet[3])).abs() / slope.abs();
            trial.within("its tangents follow its outline", error, LIMIT, "at the parameter " + t);
        }
    }

    private static Complex position(Curve curve, double t) {
        double[] jet = new double[4];
        curve.at(t, jet);
        return new Complex(jet[0], jet[1]);
    }

    /** By the divergence theorem, the integral of x·n<sub>x</sub> over the boundary is the area or volume. */
    private static void divergence(Shape shape, BoundaryNodes nodes, Trial trial) {
        for (int axis = 0; axis < shape.dimension(); axis++) {
            double[] x = nodes.points().axis(axis);
            double[] normal = nodes.normals().axis(axis);
            double low = shape.min()[axis];
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += nodes.weights()[i] * (x[i] - low) * normal[i];
            }
            trial.within("its normals enclose its area or volume", Math.abs(sum / shape.measure() - 1), LIMIT, "");
        }
    }

    private static void sides(Shape shape, BoundaryNodes nodes, Trial trial) {
        int[] some = IntStream.iterate(0, i -> i < nodes.size(), i -> i + 1 + nodes.size() / 100)
                .toArray();
        Points points = nodes.points().select(some);
        Points normals = nodes.normals().select(some);
        double step = 1e-7 * shape.size();
        boolean[] ahead = shape.contains(shifted(points, normals, step));
        boolean[] behind = shape.contains(shifted(points, normals, -step));
        for (int i = 0; i < some.length; i++) {
            String place = "not at " + Notation.format(points.get(i));
            trial.require("its normals point from inside to outside", behind[i] && !ahead[i], place);
        }
    }

    private static Points shifted(Points points, Points normals, double step) {
        double[][] axes = new double[points.dimension()][];
        Arrays.setAll(
                axes,
                axis -> Vector.of(points.axis(axis))
                        .plus(step, Vector.of(normals.axis(axis)))
                        .re());
        return Points.ofAxes(axes);
    }

    private static void lattice(Shape shape, Trial trial) {
        int side = LATTICE[shape.dimension() - 2];
        int total = (int) Math.pow(side, shape.dimension());
        double[][] axes = new double[shape.dimension()][total];
        double cell = 1;
        for (int axis = 0, stride = 1; axis < axes.length; axis++, stride *= side) {
            double low = shape.min()[axis];
            double step = (shape.max()[axis] - low) / side;
            cell *= step;
            for (int i = 0; i < total; i++) {
                axes[axis][i] = low + step * (i / stride % side + 0.5);
            }
        }
        double inside = 0;
        for (boolean contained : shape.contains(Points.ofAxes(axes))) {
            inside += contained ? cell : 0;
        }
        double error = Math.abs(inside - shape.measure()) / (cell * total);
        trial.within("its inside test covers its area or volume", error, 1.0 / side, "");
    }
}
