package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.series.Legendre;
import org.helmfree.solver.Task;

/** Adaptive Gauss quadrature of many functions at once, over pieces that are unit intervals or unit squares. */
final class Cubature {
    /** Functions of one or two parameters, each from 0 to 1. */
    interface Integrand {
        /** A row for each point and a column for each function. On an interval, {@code vs} means nothing. */
        Matrix at(double[] us, double[] vs);
    }

    private static final int ORDER = 12;

    /** No more than about this many points are spent on refinement. */
    private static final int MOST_POINTS = 300_000;

    private static final double NARROWEST = 1e-9;

    /** A seed this near a box, as a share of it, may reach the rim that lies outside its nodes. */
    private static final double MARGIN = 0.02;

    /** Seeds are read this far inside a box, since its sides may be walls. */
    private static final double INSET = 1e-6;

    /** The nodes have missed something if their polynomial is off at a seed by this many of its last coefficients. */
    private static final double SURPRISE = 30;

    private final Task task;
    private final int functions;
    private final int across;
    private final GaussRule rule = GaussRule.of(ORDER);

    /** The weights that give the last two Legendre coefficients from the values at the nodes. */
    private final double[][] tails = new double[2][ORDER];

    private List<Box> boxes = new ArrayList<>();

    /** Takes the number of parameters, 1 or 2, and of functions. */
    Cubature(Task task, int parameters, int functions) {
        this.task = task;
        this.functions = functions;
        across = parameters == 1 ? 1 : ORDER;
        for (int i = 0; i < ORDER; i++) {
            double[] polynomials = Legendre.polynomials(2 * rule.node(i) - 1, ORDER);
            tails[0][i] = ORDER * polynomials[ORDER - 2];
            tails[1][i] = ORDER * polynomials[ORDER - 1];
        }
    }

    /** Adds a piece, cut into so many boxes along u and v to begin with. */
    void add(Integrand integrand, int alongU, int alongV) {
        add(integrand, alongU, alongV, List.of());
    }

    /** The same, with the parameters of the places at which a spot may lie between the nodes. */
    void add(Integrand integrand, int alongU, int alongV, List<double[]> seeds) {
        for (int i = 0; i < alongU; i++) {
            for (int j = 0; j < alongV; j++) {
                boxes.add(new Box(
                        integrand, seeds, (double) i / alongU, 1.0 / alongU, (double) j / alongV, 1.0 / alongV));
            }
        }
    }

    /**
     * The integrals, each to a tolerance relative to the integral of its modulus, or to its own of some absolute errors
     * if that is larger. Refinement ends early if time is up, and the errors say what it reached.
     */
    Estimated integrate(double tolerance, Vector absolute) {
        List<Box> fresh = boxes;
        int spent = 0;
        while (!fresh.isEmpty()) {
            List<Box> batch = fresh;
            task.workers().forEach(batch.size(), i -> batch.get(i).evaluate());
            double[] allowed = new double[functions];
            for (Box box : boxes) {
                for (int f = 0; f < functions; f++) {
                    allowed[f] += box.modulus[f];
                }
            }
            for (int f = 0; f < functions; f++) {
                allowed[f] = Math.max(tolerance * allowed[f], absolute.re(f)) + Double.MIN_NORMAL;
            }
            fresh = spent < MOST_POINTS && !task.isOutOfTime() ? splitWorst(allowed) : List.of();
            spent += fresh.size() * ORDER * Math.max(across, ORDER / 2);
        }
        Vector sum = Vector.zeros(functions);
        Vector errors = Vector.zeros(functions);
        Vector moduli = Vector.zeros(functions);
        for (Box box : boxes) {
            sum = sum.plus(box.integral);
            errors = errors.plus(Vector.of(box.errors[0])).plus(Vector.of(box.errors[1]));
            moduli = moduli.plus(Vector.of(box.modulus));
        }
        return new Estimated(sum, errors.plus(Math.ulp(1.0), moduli), moduli.maxAbs(), 0);
    }

    /** Halves the boxes with more than their share of the error, if there is too much, and returns the halves. */
    private List<Box> splitWorst(double[] allowed) {
        double total = 0;
        double worst = 0;
        for (Box box : boxes) {
            double error = box.error(0, allowed) + box.error(1, allowed);
            total += error;
            worst = Math.max(worst, error);
        }
        List<Box> kept = new ArrayList<>();
        List<Box> halves = new ArrayList<>();
        double share = Math.max(1.0 / boxes.size(), worst / 100);
        for (Box box : boxes) {
            double alongU = box.error(0, allowed);
            double alongV = box.error(1, allowed);
            if (total > 1 && alongU + alongV >= share) {
                halves.addAll(box.halves(alongU >= alongV));
            } else {
                kept.add(box);
            }
        }
        kept.addAll(halves);
        boxes = kept;
        return halves;
    }

    private final class Box {
        private final Integrand integrand;
        private final List<double[]> seeds;
        private final double u;
        private final double width;
        private final double v;
        private final double height;
        private final double[] modulus = new double[functions];

        /** The integral of each function's distance from its value at one node, which no offset changes. */
        private final double[] variation = new double[functions];

        private final double[][] errors = new double[2][functions];
        private Vector integral = Vector.zeros(0);

        Box(Integrand integrand, List<double[]> seeds, double u, double width, double v, double height) {
            this.seeds = seeds.stream()
                    .filter(seed -> Math.abs((seed[0] - u) / width - 0.5) < 0.5 + MARGIN
                            && (across == 1 || Math.abs((seed[1] - v) / height - 0.5) < 0.5 + MARGIN))
                    .toList();
            this.integrand = integrand;
            this.u = u;
            this.width = width;
            this.v = v;
            this.height = height;
        }

        List<Box> halves(boolean alongU) {
            double w = alongU ? width / 2 : width;
            double h = alongU ? height : height / 2;
            return List.of(
                    new Box(integrand, seeds, u, w, v, h),
                    new Box(integrand, seeds, u + width - w, w, v + height - h, h));
        }

        /** The worst error along one parameter, as a multiple of what is allowed. */
        double error(int parameter, double[] allowed) {
            double worst = 0;
            for (int f = 0; f < functions && (parameter == 0 ? width : height) > NARROWEST; f++) {
                worst = Math.max(worst, errors[parameter][f] / allowed[f]);
            }
            return worst;
        }

        void evaluate() {
            double[] us = new double[ORDER * across];
            double[] vs = new double[us.length];
            double[] weights = new double[us.length];
            for (int k = 0; k < us.length; k++) {
                us[k] = u + width * rule.node(k % ORDER);
                vs[k] = v + height * rule.node(k / ORDER);
                weights[k] = width * height * rule.weight(k % ORDER) * (across == 1 ? 1 : rule.weight(k / ORDER));
            }
            Matrix values = integrand.at(us, vs);
            integral = values.transposeTimes(Vector.of(weights));
            Vector middle = values.row(across / 2 * ORDER + ORDER / 2);
            for (int k = 0; k < us.length; k++) {
                Vector row = values.row(k);
                Vector change = row.minus(middle);
                for (int f = 0; f < functions; f++) {
                    modulus[f] += weights[k] * row.abs(f);
                    variation[f] += weights[k] * change.abs(f);
                }
            }
            double[] last = new double[functions];
            for (int parameter = 0; parameter < (across == 1 ? 1 : 2); parameter++) {
                for (double[] tail : tails) {
                    addError(values, weights, tail, parameter, last);
                }
            }
            if (!seeds.isEmpty()) {
                addUnseen(values, last);
            }
        }

        /** Counts what the nodes miss at the seeds as if it filled the box, so that the box is halved until they see it. */
        private void addUnseen(Matrix values, double[] last) {
            double[] us = seeds.stream()
                    .mapToDouble(seed -> inside(seed[0], u, width))
                    .toArray();
            double[] vs = seeds.stream()
                    .mapToDouble(seed -> inside(seed[1], v, height))
                    .toArray();
            Matrix found = integrand.at(us, vs);
            double[] unseen = new double[functions];
            for (int s = 0; s < us.length; s++) {
                double[] alongU = lagrange((us[s] - u) / width);
                double[] alongV = across == 1 ? new double[] {1} : lagrange((vs[s] - v) / height);
                double[] weights = new double[ORDER * across];
                Arrays.setAll(weights, k -> alongU[k % ORDER] * alongV[k / ORDER]);
                Vector gap = found.row(s).minus(values.transposeTimes(Vector.of(weights)));
                Arrays.setAll(unseen, f -> Math.max(unseen[f], gap.abs(f) * width * height));
            }
            for (int f = 0; f < functions; f++) {
                errors[across == 1 || width >= height ? 0 : 1][f] += unseen[f] > SURPRISE * last[f] ? unseen[f] : 0;
            }
        }

        private static double inside(double parameter, double from, double length) {
            return from + length * Math.max(INSET, Math.min(1 - INSET, (parameter - from) / length));
        }

        /** The weights that interpolate between the rule's nodes. */
        private double[] lagrange(double t) {
            double[] weights = new double[ORDER];
            for (int i = 0; i < ORDER; i++) {
                weights[i] = 1;
                for (int j = 0; j < ORDER; j++) {
                    weights[i] *= j == i ? 1 : (t - rule.node(j)) / (rule.node(i) - rule.node(j));
                }
            }
            return weights;
        }

        /** The rule is exact far beyond the last coefficients, so once these are small its error is much smaller. */
        private void addError(Matrix values, double[] weights, double[] tail, int parameter, double[] last) {
            double[] functional = new double[weights.length];
            for (int k = 0; k < weights.length; k++) {
                functional[k] = weights[k] * tail[parameter == 0 ? k % ORDER : k / ORDER];
            }
            Vector coefficients = values.transposeTimes(Vector.of(functional));
            for (int f = 0; f < functions; f++) {
                double size = coefficients.abs(f);
                last[f] += size;
                errors[parameter][f] += size == 0 ? 0 : size * Math.min(1, 10 * Math.cbrt(size / variation[f])) / 10;
            }
        }
    }
}
