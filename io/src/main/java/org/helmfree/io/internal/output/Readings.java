package org.helmfree.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * The numbers that a problem's outputs ask for, for every snapshot.
 *
 * @param points the probes; perhaps none
 * @param values u, with a row for each point and a column for each snapshot; NaN outside the domain
 * @param gradient the derivative along each axis, laid out like the values; empty unless asked for
 * @param totals the fluxes in the order given, then the integral
 */
public record Readings(
        Problem problem, Solution solution, Points points, Matrix values, List<Matrix> gradient, List<Total> totals) {
    /** The names of the axes. */
    public static final List<String> AXES = List.of("x", "y", "z");

    /** The number of points outside the domain that a warning names. */
    private static final int NAMED = 3;

    /**
     * A flux, or the integral.
     *
     * @param part the flux's part; empty for the integral
     * @param values one for each snapshot
     * @param errors the estimate of each
     */
    public record Total(Optional<String> part, Vector values, Vector errors) {
        /** Its heading in a table. */
        public String name() {
            return part.isPresent() ? "flux " + part.get() : "integral";
        }
    }

    /** Evaluates them. */
    public static Readings of(Problem problem, Solution solution) {
        Outputs outputs = problem.outputs();
        List<Total> totals = new ArrayList<>();
        for (String part : outputs.fluxes()) {
            totals.add(new Total(Optional.of(part), solution.fluxes(part), Vector.of(solution.fluxErrors(part))));
        }
        if (outputs.integral()) {
            totals.add(new Total(Optional.empty(), solution.integrals(), Vector.of(solution.integralErrors())));
        }
        Points points = outputs.points().orElse(Points.none(problem.domain().dimension()));
        if (points.size() == 0) {
            return new Readings(problem, solution, points, Matrix.real(0, solution.size()), List.of(), totals);
        }
        List<Matrix> gradient = new ArrayList<>();
        for (int axis = 0; outputs.gradient() && axis < points.dimension(); axis++) {
            gradient.add(solution.derivatives(points, axis));
        }
        return new Readings(problem, solution, points, solution.values(points), gradient, totals);
    }

    /** The imaginary part of an entry of the values or the gradient; NaN where the real part is. */
    public static double imaginary(Matrix matrix, int point, int snapshot) {
        double[][] im = matrix.im();
        if (Double.isNaN(matrix.re()[point][snapshot])) {
            return Double.NaN;
        }
        return im == null ? 0 : im[point][snapshot];
    }

    /** The largest distance of a value from the exact solution; NaN if no value can be compared. */
    public double trueError(Optional<Data> exact) {
        double largest = Double.NaN;
        if (exact.isEmpty() || points.size() == 0) {
            return largest;
        }

        for (int snapshot = 0; snapshot < values.columns(); snapshot++) {
            Sample places = Sample.of(points)
                    .withTime(problem.equation().evolves() ? problem.times().get(snapshot) : 0);
            Vector error = values.column(snapshot).minus(exact.get().evaluate(places));
            for (int i = 0; i < error.size(); i++) {
                if (Double.isNaN(largest) || error.abs(i) > largest) {
                    largest = error.abs(i);
                }
            }
        }
        return largest;
    }

    /** The solution's warnings, and one for the points that are outside the domain. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(solution.warnings());
        if (!lacksValues()) {
            return warnings;
        }
        boolean[] inside = problem.domain().contains(points);
        List<String> named = new ArrayList<>();
        int outside = 0;
        for (int i = 0; i < inside.length; i++) {
            if (!inside[i] && ++outside <= NAMED) {
                named.add(Digits.point(points.get(i)));
            }
        }
        if (outside == 1) {
            warnings.add("the point " + named.get(0) + " is outside the domain, and has no value");
        } else if (outside > 1) {
            warnings.add(outside + " points are outside the domain, and have no value: " + String.join(", ", named)
                    + (outside > NAMED ? ", …" : ""));
        }
        return warnings;
    }

    private boolean lacksValues() {
        for (double[] row : values.re()) {
            if (row.length > 0 && Double.isNaN(row[0])) {
                return true;
            }
        }
        return false;
    }
}
