package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Signal;
import org.helmfree.timeint.internal.space.Dynamics;

/**
 * How far a signal θ can excite a mode of each angular frequency ω: the modulus of ∫θ(t)·exp(iωt)dt over the time that
 * a mode rings, less what one pulse of the same height would give. A pulse excites a broad band, so its effect shows in
 * the distance between two spaces. Only the remainder can be confined to a narrow band that both miss.
 */
final class ExcitationSpectrum {
    // These constants are empirical unless a reason is given. They trade the length of the FFT against its resolution.

    /** ω times the transform is at most the total variation: 4 for a pulse of height 1 that takes both signs. */
    private static final double PULSE = 4;

    /** Cells of the FFT to a piece of the signal. A polynomial of degree 15 holds no more waves than these resolve. */
    private static final int CELLS_PER_PIECE = 8;

    private static final int LEAST_CELLS = 1 << 10;
    private static final int MOST_CELLS = 1 << 20;
    private static final int LEAST_WINDOW = 16;

    /** Of the pieces that hold no jump or kink, the cells resolve all but this fraction, the shortest. */
    private static final double UNRESOLVED = 0.1;

    private static final ExcitationSpectrum NONE = new ExcitationSpectrum(new double[0], 1, 0);

    /** A frequency, and the excitation there. */
    record Peak(double frequency, double height) {}

    private final double[] heights;
    private final double spacing;

    /** ω times the largest excitation above the last frequency of the heights. */
    private final double beyond;

    private ExcitationSpectrum(double[] heights, double spacing, double beyond) {
        this.heights = heights;
        this.spacing = spacing;
        this.beyond = beyond;
    }

    /** One for each of a signal's functions, under a damping. */
    static List<ExcitationSpectrum> of(Task task, Signal signal, double damping) {
        double last = Dynamics.of(task).lastTime();
        double[] edges = DoubleStream.concat(Arrays.stream(signal.edges()).filter(t -> t < last), DoubleStream.of(last))
                .toArray();
        int cells = cells(edges, last);
        List<double[][]> pieces = new ArrayList<>();
        for (int p = 1; p < edges.length; p++) {
            task.checkpoint();
            pieces.add(LocalPowers.on(signal, edges[p - 1], edges[p]).re());
        }
        List<ExcitationSpectrum> all = new ArrayList<>();
        for (int m = 0; m < signal.size(); m++) {
            int function = m;
            PiecewisePolynomial polynomial = new PiecewisePolynomial(
                    edges, pieces.stream().map(s -> s[function]).toList(), last / cells);
            all.add(
                    polynomial.variation <= PULSE * polynomial.height
                            ? NONE
                            : polynomial.transform(task, cells, damping));
        }
        return all;
    }

    /** The number of cells, which is a power of two. */
    private static int cells(double[] edges, double last) {
        double[] widths = IntStream.range(1, edges.length)
                .mapToDouble(p -> edges[p] - edges[p - 1])
                .filter(width -> width > LocalPowers.SHORTEST * last)
                .sorted()
                .toArray();
        double wanted =
                widths.length == 0 ? MOST_CELLS : CELLS_PER_PIECE * last / widths[(int) (UNRESOLVED * widths.length)];
        return 2 * Integer.highestOneBit((int) Math.max(LEAST_CELLS, Math.min(MOST_CELLS, wanted)) - 1);
    }

    /** Whether no frequency is excited by more than a pulse would excite it. */
    boolean isNone() {
        return heights.length == 0;
    }

    /** The largest excitation in a band, divided by a power of its frequency. */
    Peak strongest(double from, double to, int power) {
        double highest = Math.max(from, spacing * heights.length);
        Peak strongest = new Peak(highest, to >= highest ? beyond / Math.pow(highest, power + 1) : 0);
        for (int k = (int) Math.max(1, from / spacing); k < heights.length && (k - 1) * spacing <= to; k++) {
            double height = heights[k] / Math.pow(k * spacing, power);
            strongest = height > strongest.height() ? new Peak(k * spacing, height) : strongest;
        }
        return strongest;
    }

    /** One function of the signal, as coefficients of powers on each piece. */
    private static final class PiecewisePolynomial {
        /** Each piece's variation is summed over so many intervals. */
        private static final int SAMPLES = 16;

        private final double[] edges;
        private final List<double[]> pieces;
        private final double cell;
        private double height;
        private double variation;

        /** The variation in jumps and in pieces that the cells do not resolve. */
        private double roughness;

        PiecewisePolynomial(double[] edges, List<double[]> pieces, double cell) {
            this.edges = edges;
            this.pieces = pieces;
            this.cell = cell;
            double before = 0;
            for (int p = 0; p < pieces.size(); p++) {
                boolean resolved = edges[p + 1] - edges[p] > CELLS_PER_PIECE * cell / 2;
                PolynomialFunction polynomial = new PolynomialFunction(pieces.get(p));
                for (int i = 0; i <= SAMPLES; i++) {
                    double value = polynomial.value(2.0 * i / SAMPLES - 1);
                    height = Math.max(height, Math.abs(value));
                    variation += Math.abs(value - before);
                    roughness += i == 0 || !resolved ? Math.abs(value - before) : 0;
                    before = value;
                }
            }
        }

        private static double primitive(double[] powers, double x) {
            double sum = 0;
            for (int k = powers.length - 1; k >= 0; k--) {
                sum = (sum + powers[k] / (k + 1)) * x;
            }
            return sum;
        }

        /** The exact integral over each cell, so that no pulse falls between samples. */
        private double[] integrals(int cells) {
            double[] integrals = new double[cells];
            for (int p = 0; p < pieces.size(); p++) {
                double half = (edges[p + 1] - edges[p]) / 2;
                double before = primitive(pieces.get(p), -1);
                for (int c = (int) (edges[p] / cell); c < cells && c * cell < edges[p + 1]; c++) {
                    double x = Math.max(-1, Math.min(1, ((c + 1) * cell - edges[p]) / half - 1));
                    double now = primitive(pieces.get(p), x);
                    integrals[c] += half * (now - before);
                    before = now;
                }
            }
            return integrals;
        }

        /** In windows as long as a mode rings, each of which adds to what damping has left of those before. */
        ExcitationSpectrum transform(Task task, int cells, double damping) {
            int window = cells;
            while (window > LEAST_WINDOW && damping * window * cell > 4) {
                window /= 2;
            }
            double[] integrals = integrals(cells);
            double kept = Math.exp(-damping * window * cell / 2);
            double spacing = Math.PI / (window * cell);
            double[] ringing = new double[window];
            double[] heights = new double[window];
            for (int from = 0; from < cells; from += window) {
                task.checkpoint();
                // Padding to twice the length leaves a peak between two frequencies nine tenths of its height.
                double[][] parts = new double[2][2 * window];
                System.arraycopy(integrals, from, parts[0], 0, window);
                FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
                for (int k = 1; k < window; k++) {
                    double modulus = Math.sqrt(parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
                    ringing[k] = kept * ringing[k] + Math.max(0, modulus - PULSE * height / (k * spacing));
                    heights[k] = Math.max(heights[k], ringing[k]);
                }
            }
            double remembered = Math.min(1, window / (cells * (1 - kept)));
            return new ExcitationSpectrum(heights, spacing, Math.max(0, remembered * roughness - PULSE * height));
        }
    }
}
