package org.helmfree.particular.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.tensor.TensorField;
import org.helmfree.particular.internal.waves.PlaneWaveSum;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/**
 * A sum f of products of piecewise functions, one for each axis, solved by Ewald's split. Let H(t) be the flow of heat
 * for a time t, which blurs each factor by itself with a Gaussian of width 2√t. Then −∫₀ᵀ exp(k2·t)·H(t)f dt solves the
 * equation for f − exp(k2·T)·H(T)f, and what is left is smooth enough for plane waves. The constants are empirical:
 * they trade the number of Gauss nodes in t against the number of waves and the accuracy.
 *
 * @param accuracy of the solution, as that of a source with this relative residual
 * @param peak the largest |f| over its root mean square
 */
record EwaldSplit(Task task, List<PiecewiseAxis> axes, Tensor core, double accuracy, double peak)
        implements Approximant {
    /** The greatest |k2|·T if exp(k2·t) grows or turns. */
    private static final double MOST_PHASE = 2;

    /** The integral is taken over log(width), on pieces whose ends have this ratio. */
    private static final double RATIO = 4;

    /** The factor, as a logarithm, by which a further Gauss node lowers the error on such a piece. */
    private static final double GAIN_PER_NODE = 1.7;

    /** Gradients are held to this many times the accuracy of values. */
    private static final double GRADIENT_SLACK = 100;

    @Override
    public Field solve(Complex k2) {
        double phase = k2.isReal() && k2.re() < 0 ? -Math.log(accuracy / peak) : MOST_PHASE;
        double widest = Math.min(AxisBox.around(task.domain()).longestHalf() / 2, 2 * Math.sqrt(phase / k2.abs()));
        double aim = accuracy / peak / Math.max(1, k2.abs() * widest * widest / 4);
        List<Field> parts = new ArrayList<>();
        for (double share = 1; importance(share) > aim; share /= RATIO) {
            task.checkpoint();
            double logAccuracy = Math.log(importance(share) / aim);
            GaussRule rule = GaussRule.of(1 + (int) Math.ceil(logAccuracy / GAIN_PER_NODE));
            for (int i = 0; i < rule.size(); i++) {
                double width = widest * share * Math.pow(RATIO, -rule.node(i));
                double duration = width * width / 2 * Math.log(RATIO) * rule.weight(i);
                PiecewiseAxis[] blurred = axes.stream()
                        .map(axis -> axis.blurred(width, Math.sqrt(logAccuracy)))
                        .toArray(PiecewiseAxis[]::new);
                parts.add(new TensorField(blurred, core).times(growth(k2, width).times(-duration)));
            }
        }
        double depth = Math.log(growth(k2, widest).abs() * peak / accuracy);
        if (depth > 1e-3) {
            parts.add(smoothPart(widest, Math.sqrt(depth + 1)).solve(k2).times(growth(k2, widest)));
        }
        return Approximant.sum(parts);
    }

    /** What the widths below this share of the widest add to the solution or its gradient. */
    private static double importance(double share) {
        return share * Math.max(share, 1 / GRADIENT_SLACK);
    }

    private static Complex growth(Complex k2, double width) {
        return k2.times(width * width / 4).exp();
    }

    /** The blurred source. It fades within the reach of its box, and its spectrum within 2·reach/width. */
    private Approximant smoothPart(double width, double reach) {
        double[] centre = new double[axes.size()];
        double[] half = new double[axes.size()];
        double[][][] samples = new double[axes.size()][][];
        double count = 1;
        for (int axis = 0; axis < samples.length; axis++) {
            PiecewiseAxis functions = axes.get(axis);
            double middle = functions.length() / 2;
            double extent = middle + reach * width;
            int size = 2 * (int) Math.ceil(2 * reach / width * extent / Math.PI);
            count *= size;
            task.reserve(Double.BYTES * (6 * count + (double) size * size));
            centre[axis] = functions.start() + middle;
            half[axis] = extent;
            double[] places = Arrays.stream(AxisBox.midpoints(size))
                    .map(own -> middle + extent * own)
                    .toArray();
            samples[axis] = functions.blurredAt(places, width, reach);
        }
        return PlaneWaveSum.interpolating(new AxisBox(centre, half), samples, core);
    }

    @Override
    public String describe() {
        return axes.stream().map(axis -> String.valueOf(axis.size())).collect(Collectors.joining("×"))
                + " products of functions on panels";
    }
}
