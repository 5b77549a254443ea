package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.linalg.Vector;

/**
 * Inspects data that have no bounds, by a grid on each cell. Differences of high order remove a smooth background, so
 * a jump, a kink or the far tail of a spot stands out in them. What leaves no trace on the grid is missed.
 */
final class SamplingInspector implements Inspector {
    /** The intervals of the grid within a cell. It has one more on each side. */
    static final int INTERVALS = 6;

    private static final int NODES = INTERVALS + 3;
    private static final double[] SIXTH = {1, -6, 15, -20, 15, -6, 1};

    /** The eighth difference is at least the largest sixth for one odd node, and far less for resolved data. */
    private static final double ODD = 0.7;

    /** A difference below this share of its terms may be rounding. */
    private static final double ROUNDING = 1e-13;

    /** Roughness below this share of the data's size is followed only to a top. Jumps this small may be noise. */
    static final double FAINT = 1e-9;

    private final Data data;
    private final boolean signs;
    private double largest;

    /** With {@code signs}, the data count only as above zero or not. */
    SamplingInspector(Data data, boolean signs) {
        this.data = data;
        this.signs = signs;
    }

    /** The largest modulus seen so far. */
    double largest() {
        return largest;
    }

    @Override
    public ComplexJet inspect(Chart chart, Cell cell) {
        double[] values = mixed(data.evaluate(chart.sample(grid(cell))));
        int top = 0;
        for (int i = 0; i < values.length; i++) {
            top = Math.abs(values[i]) > Math.abs(values[top]) || Double.isNaN(values[top]) ? i : top;
        }
        largest = Double.isFinite(values[top]) ? Math.max(largest, Math.abs(values[top])) : largest;
        Interval[] shares = new Interval[cell.dimension()];
        double amplitude = 0;
        boolean crosses = false;
        boolean summit = true;
        for (int axis = 0, stride = 1; axis < shares.length; axis++, stride *= NODES) {
            double rough = 0;
            for (int block = 0; block < values.length; block += stride * NODES) {
                for (int first = block; first < block + stride; first++) {
                    rough = Math.max(rough, signs ? nearZero(values, first, stride) : odd(values, first, stride));
                    crosses |= signs && values[first] > 0 != values[first + (NODES - 1) * stride] > 0;
                }
            }
            shares[axis] = Interval.around(0, rough);
            amplitude = Math.max(amplitude, rough);
            summit &= rough == 0 || top / stride % NODES % (NODES - 1) != 0;
        }
        double centre = values[values.length / 2];
        double value = signs ? Math.max(0, Math.signum(centre)) : centre;
        Jet jet = Jet.variable(Interval.of(Double.isFinite(value) ? value : 0), shares, new double[] {value}, 0);
        boolean counts = signs || summit || amplitude > (cell.dimension() == 1 ? FAINT : ROUNDING) * largest;
        Detail.Kind kind = crosses ? Detail.Kind.SWITCH : Detail.Kind.PEAK;
        return ComplexJet.real(counts ? jet.with(0, kind, amplitude, jet) : jet);
    }

    private static double[][] grid(Cell cell) {
        int total = (int) Math.pow(NODES, cell.dimension());
        double[][] parameters = new double[cell.dimension()][total];
        for (int axis = 0, stride = 1; axis < parameters.length; axis++, stride *= NODES) {
            double margin = cell.width(axis) / INTERVALS;
            double from = Math.max(0, cell.low(axis) - margin);
            double step = (Math.min(1, cell.high(axis) + margin) - from) / (NODES - 1);
            for (int i = 0; i < total; i++) {
                parameters[axis][i] = Math.min(1, from + i / stride % NODES * step);
            }
        }
        return parameters;
    }

    /** With an imaginary part mixed in at a slope that no data share. */
    private static double[] mixed(Vector values) {
        double[] im = values.im();
        return im == null
                ? values.re()
                : Vector.of(values.re()).plus(Math.E, Vector.of(im)).re();
    }

    /** The eighth difference along a line of the grid, if it stands out; else zero. */
    private static double odd(double[] values, int first, int stride) {
        double eighth = 0;
        double sixth = 0;
        double size = 0;
        for (int shift = 0; shift < 3; shift++) {
            double sum = 0;
            for (int j = 0; j < SIXTH.length; j++) {
                double term = SIXTH[j] * values[first + (shift + j) * stride];
                sum += term;
                size += Math.abs(term);
            }
            eighth += shift == 1 ? -2 * sum : sum;
            sixth = Math.max(sixth, Math.abs(sum));
        }
        return Math.abs(eighth) > Math.max(ODD * sixth, ROUNDING * size) ? Math.abs(eighth) : 0;
    }

    /** 1 if the values along a line change sign, or come so near zero that they might between two nodes. */
    private static double nearZero(double[] values, int first, int stride) {
        for (int j = 1; j < NODES; j++) {
            double before = values[first + (j - 1) * stride];
            double here = values[first + j * stride];
            double after = j + 1 < NODES ? values[first + (j + 1) * stride] : 0;
            boolean dip = Math.abs(here) < Math.abs(before)
                    && Math.abs(here) <= Math.abs(after)
                    && 3 * Math.abs(here) < Math.abs(before + after);
            if (dip || (before > 0 != here > 0 && !Double.isNaN(before + here))) {
                return 1;
            }
        }
        return 0;
    }

    /** Minus the logarithm of the data's departure from the mean of what they are some cells away. */
    @Override
    public Data depth(int id, Chart chart, Cell cell) {
        List<double[]> around = new ArrayList<>();
        for (int side = 0; side < 2 * cell.dimension(); side++) {
            double[] point = cell.centre();
            double reach = 2 * cell.width(side / 2) * (side % 2 == 0 ? 1 : -1);
            point[side / 2] = Math.max(0, Math.min(1, point[side / 2] + reach));
            around.add(point);
        }
        double sum = 0;
        for (double value : mixed(data.evaluate(chart.sample(around)))) {
            sum += value;
        }
        double background = Double.isFinite(sum) ? sum / around.size() : 0;
        return (Sample sample) -> {
            double[] depths = mixed(data.evaluate(sample)).clone();
            for (int i = 0; i < depths.length; i++) {
                depths[i] = -Math.log(Math.abs(depths[i] - background));
            }
            return Vector.of(depths);
        };
    }
}
