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
final class Collocation {
    /** The number of nodes in a step. */
    static final int ORDER = 8;

    /** The iteration gives up after this many sweeps. */
    static final int MOST_SWEEPS = 16;

    private static final Legendre POLYNOMIALS = new Legendre(ORDER);

    /** The share of a step's error that may be left to the iteration, which adds up from step to step. */
    private static final double ITERATION_SHARE = 0.05;

    /** The reaction is read at the whole of u, so no step can be held to fewer of its last places than this. */
    private static final double ROUNDING = 64;

    private final Kinetics kinetics;
    private final double[] rates;
    private final double damping;
    private final double level;
    private final Vector start;
    private final double from;
    private final double to;
    private final Vector[] given = new Vector[ORDER];
    private final Vector[] forcing = new Vector[ORDER];
    private final Vector[] stages = new Vector[ORDER];

    /** For each node, see {@link #responses}. */
    private final double[][][] responses = new double[ORDER][][];

    /** For each node, u at the places of the kinetics. */
    private final double[][] values = new double[ORDER][];

    private int sweeps;
    private double allowed;

    /** What the iteration is expected to have left. */
    private double unsettled;

    /** Starts from a state, which is u less a level. */
    Collocation(Kinetics kinetics, double damping, double level, Vector start, double from, double to) {
        this.kinetics = kinetics;
        this.damping = damping;
        this.level = level;
        this.start = start;
        this.from = from;
        this.to = to;
        rates = kinetics.rates();
        for (int i = 0; i < rates.length; i++) {
            rates[i] += damping;
        }
        values[0] = kinetics.values(start, level);
        Vector first = kinetics.reaction(values[0], time(0)).plus(damping, start);
        for (int j = 0; j < ORDER; j++) {
            given[j] = kinetics.given(level, time(j));
            forcing[j] = given[j].plus(first);
            stages[j] = start;
            responses[j] = responses(POLYNOMIALS.node(j, 0, 1));
        }
    }

    /** The time of a node. */
    double time(int node) {
        return POLYNOMIALS.innerNode(node, from, to);
    }

    /** At a share of the step, each mode's response to a unit forcing at each node; last, to a unit start. */
    private double[][] responses(double share) {
        double[][] atNodes = new double[ORDER][];
        for (int j = 0; j < ORDER; j++) {
            atNodes[j] = POLYNOMIALS.polynomials(POLYNOMIALS.node(j, -1, 2 * share - 1));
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
        double age = share * (to - from);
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
        for (sweeps = 1; sweeps <= MOST_SWEEPS; sweeps++) {
            double change = sweep();
            double size = Math.max(floor, Double.MIN_NORMAL / tolerance);
            for (Vector stage : stages) {
                size = Math.max(size, stage.norm());
            }
            allowed = Math.max(tolerance * size, ROUNDING * Math.ulp(level));
            if (!Double.isFinite(change) || (sweeps > 2 && change > before && change > allowed)) {
                break;
            }
            double error = Vector.of(moved(ORDER - 1)).norm() / allowed;
            double contraction = sweeps == 1 ? 0.9 : Math.min(0.9, change / before);
            unsettled = change * contraction / (1 - contraction);
            boolean settled = unsettled <= ITERATION_SHARE * allowed;
            if (settled || (sweeps > 1 && error > 2 && change < error * allowed)) {
                return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            }
            before = change;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Updates each node in turn, and returns the largest change. */
    private double sweep() {
        double change = 0;
        for (int j = 1; j < ORDER; j++) {
            Vector stage = state(responses[j]);
            change = Math.max(change, stage.minus(stages[j]).norm());
            stages[j] = stage;
            values[j] = kinetics.values(stage, level);
            forcing[j] = given[j].plus(kinetics.reaction(values[j], time(j))).plus(damping, stage);
        }
        return change;
    }

    /** The most that the forcing's Legendre polynomial of an odd degree can move each mode within the step. */
    private double[] moved(int degree) {
        double[] atNodes = new double[ORDER];
        double[] moved = new double[rates.length];
        for (int i = 0; i < moved.length; i++) {
            for (int j = 0; j < ORDER; j++) {
                atNodes[j] = forcing[j].re(i);
            }
            double[] series = POLYNOMIALS.series(atNodes, 0);
            // A forcing that is even about the step's middle has no odd coefficient, however rough it is.
            double even = Math.abs(series[degree - 1]);
            double next = even * even / (even + Math.abs(series[degree - 3]));
            double last = Math.max(Math.abs(series[degree]), Double.isNaN(next) ? 0 : next);
            moved[i] = last / (ORDER / (to - from) + Math.max(0, rates[i]));
        }
        return moved;
    }

    /**
     * The error that the step hands on: from the iteration, from rounding, and from the polynomials beyond its own,
     * which fall off as its last do. A mode counts for less if diffusion damps it within a time.
     */
    double lastingError(double time) {
        double[] moved = moved(ORDER - 1);
        double ratio = Vector.of(moved).norm() / Vector.of(moved(ORDER - 3)).norm();
        double slowest = Kinetics.hull(rates).low();
        Arrays.setAll(moved, i -> moved[i] / (1 + (rates[i] - slowest) * time));
        double rounding = level == 0 ? 0 : Math.ulp(level);
        return unsettled + rounding + Vector.of(moved).norm() * (ratio < 1 ? ratio : 1);
    }

    /** The error that the step was held to. */
    double allowed() {
        return allowed;
    }

    /** u at the places of the kinetics, at a node. Shared: never write to it. */
    double[] values(int node) {
        return values[node];
    }

    /** The values that u takes in the step. */
    Interval range() {
        return Arrays.stream(values).map(Kinetics::hull).reduce(Interval::hull).orElseThrow();
    }

    /** How many sweeps the iteration took. */
    int sweeps() {
        return sweeps;
    }

    /** The state at a time within the step. */
    Vector at(double time) {
        return state(time == to ? responses[ORDER - 1] : responses((time - from) / (to - from)));
    }
}
