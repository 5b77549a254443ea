package org.helmfree.particular.internal.survey;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Svd;
import org.helmfree.solver.Task;

/**
 * A place where a source changes abruptly: a spot, a ridge, a front or a jump. The tolerances are empirical: a shape
 * that is mistaken only costs an attempt, since each misfit is measured.
 *
 * @param points some points on it; one for a spot
 * @param width the distance over which the source changes there; 0 for a jump or a kink
 */
public record Feature(Points points, double width) {

    /** How far a jump's points may be from a sphere, as a share of its radius. */
    private static final double ROUNDNESS = 1e-9;

    /** Beyond this radius, in a frame of size 1, a sphere is a plane. */
    private static final double FLAT = 1e3;

    /** The mean of the points. */
    public double[] middle() {
        double[] middle = new double[points.dimension()];
        for (int axis = 0; axis < middle.length; axis++) {
            for (double coordinate : points.axis(axis)) {
                middle[axis] += coordinate / points.size();
            }
        }
        return middle;
    }

    /** The greatest distance of a point from the {@link #middle}. */
    public double spread() {
        return Vector.of(PointDistances.from(middle(), points)).maxAbs();
    }

    /** The unit normal of the line or plane that it lies on, if any. */
    public Optional<double[]> normal() {
        double[] middle = middle();
        double[][] columns = new double[middle.length][];
        for (int axis = 0; axis < middle.length; axis++) {
            double mean = middle[axis];
            columns[axis] = Arrays.stream(points.axis(axis)).map(x -> x - mean).toArray();
        }
        Svd svd = Svd.ofColumns(columns);
        return IntStream.range(0, middle.length)
                .filter(axis -> svd.values()[axis] <= ROUNDNESS * spread() + width / 10)
                .mapToObj(axis -> svd.right()[axis])
                .findFirst();
    }

    /** The middle of a spot, or the centre of the circle or sphere that it lies on, if any. */
    public Optional<double[]> centre(Task task) {
        double[] middle = middle();
        double spread = spread();
        if (spread <= width) {
            return Optional.of(middle);
        }
        int dimension = middle.length;
        if (points.size() < dimension + 3) {
            return Optional.empty();
        }
        Matrix matrix = Matrix.real(points.size(), dimension + 1);
        double[] squares = new double[points.size()];
        for (int i = 0; i < squares.length; i++) {
            matrix.re()[i][dimension] = 1;
            for (int axis = 0; axis < dimension; axis++) {
                double offset = (points.axis(axis)[i] - middle[axis]) / spread;
                matrix.re()[i][axis] = 2 * offset;
                squares[i] += offset * offset;
            }
        }
        LeastSquares fit = task.factor(matrix, 1e-14);
        Vector solution = fit.solve(Vector.of(squares));
        for (int axis = 0; axis < dimension; axis++) {
            middle[axis] += spread * solution.re(axis);
        }
        double[] radii = PointDistances.from(middle, points);
        for (double radius : radii) {
            if (!(radius < FLAT && Math.abs(radius - radii[0]) <= ROUNDNESS * radius + width / 10)) {
                return Optional.empty();
            }
        }
        return Optional.of(middle);
    }
}
