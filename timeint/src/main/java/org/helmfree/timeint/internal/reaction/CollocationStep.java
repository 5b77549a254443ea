package org.helmfree.timeint.internal.reaction;

import java.util.Arrays;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.series.Legendre;

/**
 * One step of exponential collocation. The forcing is a polynomial in time, found by iteration from its values at the
 * Lobatto nodes, and each mode's response to it is exact, so that stiffness costs neither stability nor order. The
 * reaction's mean damping counts as part of the exact response, so the iteration converges on long steps too.
 */
final class CollocationStep {
    /** The number of nodes in a step. */
    static final int ORDER = 8;

    /** The iteration gives up after this many passes over the nodes. */
    static final int MOST_ITERATIONS = 16;

    // These constants are empirical. They trade the work in a step against the number of steps.

    private static final Legendre POLYNOMIALS = new Legendre(ORDER);

    /** The share of a step's error that may be left to the iteration, which adds up from step to step. */
    private static final double ITERATION_SHARE = 0.05;

    /** The ratio of successive changes that is assumed until a smaller one is seen. */
    private static final double WORST_CONTRACTION = 0.9;

    /** The reaction is evaluated at offset + v, so no step can be held to fewer ulps of the offset than this. */
    private static final double ROUNDING = 64;

    private final ReactionSystem system;
    private final double[] rates;
    private final double damping;
    private final double offset;
    private final Vector start;
    private final double from;
    private final double to;
    private final Vector[] given = new Vector[ORDER];
    private final Vector[] forcing = new Vector[ORDER];
    private final Vector[] stages = new Vector[ORDER];

    /** For each node, see {@link #responses}. */
    private final double[][][] responses = new double[ORDER][][];

    /** For each node, u at the system's points. */
    private final double[][] values = new double[ORDER][];

    private int iterations;
    private double allowed;

    /** The error that the iteration is expected to have left. */
    private double iterationError;

    /** Starts from a state, which is u less an offset. */
    CollocationStep(ReactionSystem system, double damping, double offset, Vector start, double from, double to) {
        this.system = system;
        this.damping = damping;
        this.offset = offset;
        this.start = start;
        this.from = from;
        this.to = to;
        rates = system.rates();
        for (int i = 0; i < rates.length; i++) {
            rates[i] += damping;
        }
        values[0] = system.values(start, offset);
        Vector first = system.reaction(values[0], time(0)).plus(damping, start);
        for (int j = 0; j < ORDER; j++) {
            given[j] = system.given(offset, time(j));
            forcing[j] = given[j].plus(first);
            stages[j] = start;
            responses[j] = responses(POLYNOMIALS.node(j, 0, 1));
        }
    }

    /** The time of a node. */
    double time(int node) {
        return POLYNOMIALS.innerNode(node, from, to);
    }

    /** At a fraction of the step, each mode's response to a unit forcing at each node; last, to a unit start. */
    private double[][] responses(double fraction) {
        double[][] atNodes = new double[ORDER][];
        for (int j = 0; j < ORDER; j++) {
            atNodes[j] = POLYNOMIALS.polynomials(POLYNOMIALS.node(j, -1, 2 * fraction - 1));
        }
        double[][] cardinals = new double[ORDER][];
        for (int l = 0; l < ORDER; l++) {
            double[] unit = new double[ORDER];
            unit[l] = 1;
            double[] series = POLYNOMIALS.series(unit, 0);
            for (int j = 0; j < ORDER; j++) {
                unit[j] = Loops.dot(series, atNodes[j]);
            }
            cardinals[l] = POLYNOMIALS.series(unit, 0);
        }
        double age = fraction * (to - from);
        double[][] result = new double[ORDER + 1][rates.length];
        double[] moments = new double[ORDER];
        for (int i = 0; i < rates.length; i++) {
            POLYNOMIALS.moments(rates[i] * age / 2, moments);
            for (int l = 0; l < ORDER; l++) {
                result[l][i] = age * Loops.dot(cardinals[l], moments);
            }
            result[ORDER][i] = 1 - rates[i] * age * moments[0];
        }
        return result;
    }

    private Vector state(double[][] response) {
        double[] u = new double[rates.length];
        for (int l = 0; l <= ORDER; l++) {
            Loops.addProduct(u, response[l], (l < ORDER ? forcing[l] : start).re());
        }
        return Vector.of(u);
    }

    /**
     * Iterates, and returns the step's error as a multiple of what is allowed: infinite if it does not converge.
     *
     * @param tolerance relative to the root mean square of the state
     * @param floor the least size that it counts as having
     */
    double solve(double tolerance, double floor) {
        double before = Double.POSITIVE_INFINITY;
        for (iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
            double change = iterate();
            double size = Math.max(floor, Double.MIN_NORMAL / tolerance);
            for (Vector stage : stages) {
                size = Math.max(size, stage.norm());
            }
            allowed = Math.max(tolerance * size, ROUNDING * Math.ulp(offset));
            if (!Double.isFinite(change) || (iterations > 2 && change > before && change > allowed)) {
                break;
            }
            double error = Vector.of(effect(ORDER - 1)).norm() / allowed;
            double contraction = iterations == 1 ? WORST_CONTRACTION : Math.min(WORST_CONTRACTION, change / before);
            iterationError = change * contraction / (1 - contraction);
            boolean converged = iterationError <= ITERATION_SHARE * allowed;
            if (converged || (iterations > 1 && error > 2 && change < error * allowed)) {
                return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            }
            before = change;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Updates each node in turn, and returns the largest change. */
    private double iterate() {
        double change = 0;
        for (int j = 1; j < ORDER; j++) {
            Vector stage = state(responses[j]);
            change = Math.max(change, stage.minus(stages[j]).norm());
            stages[j] = stage;
            values[j] = system.values(stage, offset);
            forcing[j] = given[j].plus(system.reaction(values[j], time(j))).plus(damping, stage);
        }
        return change;
    }

    /** The most that the forcing's Legendre polynomial of an odd degree can move each mode within the step. */
    private double[] effect(int degree) {
        double[] atNodes = new double[ORDER];
        double[] effects = new double[rates.length];
        for (int i = 0; i < effects.length; i++) {
            for (int j = 0; j < ORDER; j++) {
                atNodes[j] = forcing[j].re(i);
            }
            double[] series = POLYNOMIALS.series(atNodes, 0);
            // A forcing that is even about the step's middle has no odd coefficient, however rough it is.
            double even = Math.abs(series[degree - 1]);
            double next = even * even / (even + Math.abs(series[degree - 3]));
            double last = Math.max(Math.abs(series[degree]), Double.isNaN(next) ? 0 : next);
            effects[i] = last / (ORDER / (to - from) + Math.max(0, rates[i]));
        }
        return effects;
    }

    /**
     * The error that later steps inherit: from the iteration, from rounding, and from the polynomials of higher degree,
     * whose coefficients are taken to fall as its last do. A mode counts for less if diffusion damps it within a time.
     */
    double propagatedError(double time) {
        double[] effects = effect(ORDER - 1);
        double ratio = Vector.of(effects).norm() / Vector.of(effect(ORDER - 3)).norm();
        double slowest = ReactionSystem.hull(rates).low();
        Arrays.setAll(effects, i -> effects[i] / (1 + (rates[i] - slowest) * time));
        double rounding = offset == 0 ? 0 : Math.ulp(offset);
        return iterationError + rounding + Vector.of(effects).norm() * (ratio < 1 ? ratio : 1);
    }

    /** The error that the step was held to. */
    double allowed() {
        return allowed;
    }

    /** u at the system's points, at a node. Shared: never write to it. */
    double[] values(int node) {
        return values[node];
    }

    /** The values that u takes in the step. */
    Interval range() {
        return Arrays.stream(values)
                .map(ReactionSystem::hull)
                .reduce(Interval::hull)
                .orElseThrow();
    }

    /** How many iterations it took. */
    int iterations() {
        return iterations;
    }

    /** The state at a time within the step. */
    Vector at(double time) {
        return state(time == to ? responses[ORDER - 1] : responses((time - from) / (to - from)));
    }
}
