import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.DampedQr;

/**
 * Fits the coefficients of {@code Hyperbola}, from a start that owes nothing to those in use.
 *
 * <p>The model problem is a unit step, at times from 1/span to 1. Weights w are fitted as the solver fits them, so that
 * the sum of Re(w·μ/(s + μ)) over the nodes s is 1 − e^(−μt) at every rate μ. The cost of a contour is its largest
 * misfit times the square of its largest Σ|w|, and the mean logarithm of that over a table of contours is minimised.
 */
public final class ContourFit {
    private static final String[] NAMES = {
        "nodes per digit", "  · ln span", "height / digits", "  · digits (span − 1)", "vertex / digits",
        "  · span^−1/2", "spacing", "  · span^−1/2", "bend · digits", "  · span^−3/4"
    };
    private static final double[] IN_USE = {0.64, 0.3, 1.44, 0.23, 0.2, 0.172, 0.83, 1.29, 0.81, 4.95};
    private static final double[] START = {1, 0.5, 1, 0.5, 0.5, 0.5, 1, 1, 1, 1};

    /** Each span, with node counts that give about 3, 6 and 9 digits. */
    private static final int[][] TABLE = {
        {1, 2, 4, 6}, {3, 3, 6, 9}, {10, 4, 8, 12}, {100, 6, 12, 18}, {10_000, 10, 20, 30}
    };

    private static final int TIMES = 12;

    /** The step in ln μ. */
    private static final double STEP = 0.12;

    /** Nelder and Mead's method is restarted so often, with at most so many iterations each time. */
    private static final int RESTARTS = 3;

    private static final int ITERATIONS = 400;

    private record Score(double misfit, double weight) {
        double cost() {
            return Math.log10(misfit * weight * weight);
        }
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        checkAgainstTheSolver();
        double[] fitted = minimise(START);
        for (int restart = 0; restart < RESTARTS; restart++) {
            fitted = minimise(withTrueDigits(fitted));
        }
        System.out.printf("%-24s%10s%10s%n", "coefficient", "in use", "fitted");
        for (int k = 0; k < NAMES.length; k++) {
            System.out.printf("%-24s%10.3f%10.3f%n", NAMES[k], IN_USE[k], fitted[k]);
        }
        System.out.printf("%n%6s%7s%22s%22s%n", "span", "nodes", "in use: misfit  Σ|w|", "fitted: misfit  Σ|w|");
        for (int[] row : TABLE) {
            for (int i = 1; i < row.length; i++) {
                Score old = score(IN_USE, row[0], row[i]);
                Score fresh = score(fitted, row[0], row[i]);
                System.out.printf(
                        "%6d%7d%16.1e%6.1f%16.1e%6.1f%n",
                        row[0], row[i], old.misfit, old.weight, fresh.misfit, fresh.weight);
            }
        }
        System.out.printf(
                "%nmean log10(misfit·(Σ|w|)²): %.2f in use, %.2f fitted, %.2f at the start%n",
                cost(IN_USE), cost(fitted), cost(START));
    }

    /** The formulas of {@code Hyperbola}, for the last time 1. */
    private static List<Complex> nodes(double[] c, double span, int count) {
        double digits = count / (c[0] + c[1] * Math.log(span));
        double narrow = 1 / Math.sqrt(span);
        double height = c[2] * digits + c[3] * digits * digits * (span - 1);
        double vertex = digits * (c[4] + c[5] * narrow);
        double spacing = c[6] + c[7] * narrow;
        double bend = (c[8] + c[9] * narrow * Math.sqrt(narrow)) / digits;
        double step = 0.01;
        for (double jump = (4 - step) / 2; jump > 2e-7; jump /= 2) {
            step += Math.sinh((count - 0.5) * (step + jump)) / (step + jump) < height / spacing ? jump : 0;
        }
        List<Complex> nodes = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double angle = (k + 0.5) * step;
            double re = vertex - bend * (Math.cosh(angle) - 1) / (step * step);
            nodes.add(new Complex(re, spacing * Math.sinh(angle) / step));
        }
        return nodes;
    }

    /** Fails unless the formulas and the coefficients here give the solver's own nodes. */
    private static void checkAgainstTheSolver() throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.helmfree.timeint.internal.laplace.Hyperbola");
        Constructor<?> make = type.getDeclaredConstructor(double.class, double.class, int.class);
        Method nodes = type.getDeclaredMethod("nodes");
        make.setAccessible(true);
        nodes.setAccessible(true);
        for (int[] row : TABLE) {
            List<?> theirs = (List<?>) nodes.invoke(make.newInstance(1, row[0], row[2]));
            List<Complex> ours = nodes(IN_USE, row[0], row[2]);
            for (int k = 0; k < ours.size(); k++) {
                if (ours.get(k).minus((Complex) theirs.get(k)).abs() > 1e-9 * ours.get(k).abs()) {
                    throw new IllegalStateException("Hyperbola has changed: copy its formulas and coefficients here");
                }
            }
        }
    }

    private static Score score(double[] c, double span, int count) {
        List<Complex> nodes = nodes(c, span, count);
        double[] rates = rates(span);
        int times = span == 1 ? 1 : TIMES;
        Matrix modes = Matrix.real(rates.length, 2 * count);
        Matrix wanted = Matrix.real(rates.length, times);
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < count; j++) {
                Complex mode = Complex.of(rates[i]).over(nodes.get(j).plus(Complex.of(rates[i])));
                modes.re()[i][2 * j] = mode.re();
                modes.re()[i][2 * j + 1] = mode.im();
            }
            for (int n = 0; n < times; n++) {
                wanted.re()[i][n] = -Math.expm1(-rates[i] * Math.pow(span, -n / (TIMES - 1.0)));
            }
        }
        Matrix copy = modes.transpose().transpose();
        Matrix weights = DampedQr.of(copy, 1e-15, Workers.SERIAL).solve(wanted);
        Matrix given = modes.times(weights);
        double misfit = 0;
        double heaviest = 0;
        for (int n = 0; n < times; n++) {
            misfit = Math.max(misfit, given.column(n).minus(wanted.column(n)).maxAbs());
            double sum = 0;
            for (int j = 0; j < count; j++) {
                sum += Math.hypot(weights.re()[2 * j][n], weights.re()[2 * j + 1][n]);
            }
            heaviest = Math.max(heaviest, sum);
        }
        return new Score(misfit, heaviest);
    }

    /** From 1e-3 to 1e13, and dense where the responses and the modes vary. */
    private static double[] rates(double span) {
        List<Double> rates = new ArrayList<>();
        for (double rate = 1e-3; rate < 1e13; rate *= Math.exp(rate < 0.1 || rate > 500 * span ? 8 * STEP : STEP)) {
            rates.add(rate);
        }
        return rates.stream().mapToDouble(rate -> rate).toArray();
    }

    private static double cost(double[] c) {
        return Arrays.stream(TABLE)
                .flatMapToDouble(row -> Arrays.stream(row, 1, row.length)
                        .mapToDouble(count -> score(c, row[0], count).cost()))
                .average()
                .orElseThrow();
    }

    /** Minimises over the logarithms of the last eight coefficients, which keeps them positive. */
    private static double[] minimise(double[] start) {
        double[] guess = Arrays.stream(start, 2, start.length).map(Math::log).toArray();
        double[] best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-4, ITERATIONS))
                .optimize(
                        new ObjectiveFunction(logarithms -> cost(withShape(start, logarithms))),
                        GoalType.MINIMIZE,
                        new InitialGuess(guess),
                        new NelderMeadSimplex(guess.length, 0.4),
                        MaxEval.unlimited())
                .getPoint();
        return withShape(start, best);
    }

    private static double[] withShape(double[] c, double[] logarithms) {
        double[] all = c.clone();
        Arrays.setAll(all, k -> k < 2 ? c[k] : Math.exp(logarithms[k - 2]));
        return all;
    }

    /** Sets the first two coefficients by regression of the nodes that a digit has taken on ln span. */
    private static double[] withTrueDigits(double[] c) {
        SimpleRegression line = new SimpleRegression();
        for (int[] row : TABLE) {
            for (int i = 1; i < row.length; i++) {
                line.addData(Math.log(row[0]), row[i] / -Math.log10(score(c, row[0], row[i]).misfit));
            }
        }
        double[] all = c.clone();
        all[0] = line.getIntercept();
        all[1] = line.getSlope();
        return all;
    }
}
