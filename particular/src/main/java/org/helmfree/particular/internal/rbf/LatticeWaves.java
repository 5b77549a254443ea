package org.helmfree.particular.internal.rbf;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.tensor.TensorField;
import org.helmfree.particular.internal.waves.WaveAxis;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Convolution with an RBF of unit mass on a lattice, by Fourier series on a box around it. The RBF leaves so few waves
 * that one matrix product for each axis does the work of an FFT.
 */
final class LatticeWaves {
    /** Waves that the RBF damps below this share are left out. Empirical: a step moves them by about its square. */
    private static final double FAINT = 5e-3;

    private final WaveAxis[] axes;
    private final int[] sizes;
    private final int[] counts;
    private final double[][][] analysis;
    private final double[][][] synthesis;

    /** For each wave, the square of its wavenumber, and its coefficient in the RBF. */
    private final double[] squares;

    private final double[] kernel;

    /** The cell's volume at the lattice's points, and 0 in the rest of the box. */
    private final double[] volumes;

    private final double band;
    private final String description;

    /** The gap is how far the RBF is felt; the box leaves that much between the lattice and the domain's next image. */
    LatticeWaves(Domain domain, RbfProfile profile, Points points, double spacing, double width, double gap) {
        int dimension = domain.dimension();
        double nyquist = Math.PI / spacing;
        RbfTransform transform = new RbfTransform(profile, dimension, nyquist * width);
        band = transform.band(FAINT) / width;
        description = "lattice of " + points.size() + " " + profile.name() + " RBFs, by convolution";
        axes = new WaveAxis[dimension];
        sizes = new int[dimension];
        counts = new int[dimension];
        analysis = new double[dimension][][];
        synthesis = new double[dimension][][];
        int[] places = new int[points.size()];
        double[] sums = {0};
        double norm = 1;
        for (int axis = 0; axis < dimension; axis++) {
            double[] own = points.axis(axis);
            double low = Arrays.stream(own).min().orElseThrow();
            double high = Arrays.stream(own).max().orElseThrow();
            counts[axis] = (int) Math.round((high - low) / spacing) + 1;
            double span = Math.max(high - domain.min()[axis], domain.max()[axis] - low) + gap;
            double period = Math.max(span, counts[axis] * spacing);
            int waves = (int) Math.max(1, Math.round(band * period / (2 * Math.PI)));
            axes[axis] = new WaveAxis((low + high) / 2, period / 2, 2 * Math.PI / period, waves, true, true);
            sizes[axis] = axes[axis].size();
            double[] line = new double[counts[axis]];
            Arrays.setAll(line, j -> low + j * spacing);
            analysis[axis] = axes[axis].values(line);
            synthesis[axis] = transposed(analysis[axis]);
            for (int i = 0; i < places.length; i++) {
                places[i] = places[i] * counts[axis] + (int) Math.round((own[i] - low) / spacing);
            }
            sums = plusSquares(sums, axes[axis]);
            norm *= 2 / period;
        }
        squares = sums;
        double[] wavenumbers =
                Arrays.stream(squares).map(square -> Math.sqrt(square) * width).toArray();
        kernel = new double[squares.length];
        transform.table(wavenumbers[kernel.length - 1]).values(0, wavenumbers, kernel);
        Loops.scale(kernel, norm);
        volumes = new Tensor(false, counts).data();
        for (int place : places) {
            volumes[place] = Math.pow(spacing, dimension);
        }
    }

    private static double[] plusSquares(double[] sums, WaveAxis axis) {
        double[] more = new double[sums.length * axis.size()];
        Arrays.setAll(more, at -> sums[at / axis.size()] + Math.pow(axis.wavenumber(at % axis.size()), 2));
        return more;
    }

    static double[][] transposed(double[][] matrix) {
        return Matrix.of(matrix).transpose().re();
    }

    static Tensor alongEach(Tensor tensor, double[][][] matrices) {
        Tensor result = tensor;
        for (int axis = 0; axis < matrices.length; axis++) {
            result = result.along(axis, matrices[axis]);
        }
        return result;
    }

    /** The highest wavenumber along an axis. */
    double band() {
        return band;
    }

    String describe() {
        return description;
    }

    SplineGrid at(Points points) {
        return new SplineGrid(axes, points);
    }

    Tensor series(Vector coefficients) {
        return Tensor.of(coefficients, sizes);
    }

    /** The integral of a function times each point's RBF, from its integrals with the waves, which are overwritten. */
    double[] integrals(Tensor moments) {
        Loops.multiply(moments.data(), kernel);
        return alongEach(moments, synthesis).data();
    }

    /** The series of the paper's sum: each point's value times the cell's volume times its RBF. Overwrites them. */
    Tensor sum(double[] values) {
        Loops.multiply(values, volumes);
        Tensor series = alongEach(Tensor.of(Vector.of(values), counts), analysis);
        Loops.multiply(series.data(), kernel);
        return series;
    }

    /** The coefficients of the u with Δu + k2·u = f, given those of f. */
    Vector solve(Vector source, Complex k2) {
        double[] re = new double[squares.length];
        double[] im = new double[squares.length];
        for (int i = 0; i < re.length; i++) {
            double shifted = k2.re() - squares[i];
            double norm = shifted * shifted + k2.im() * k2.im();
            re[i] = (source.re(i) * shifted + source.im(i) * k2.im()) / norm;
            im[i] = (source.im(i) * shifted - source.re(i) * k2.im()) / norm;
        }
        return Vector.of(re, source.isComplex() || !k2.isReal() ? im : null);
    }

    /** The waves, or what a linear map of their coefficients makes of them. */
    Fields fields(UnaryOperator<Vector> map) {
        return new Fields() {
            @Override
            public int size() {
                return squares.length;
            }

            @Override
            public Matrix evaluate(Points points, @Nullable Points directions) {
                List<Field> each =
                        IntStream.range(0, size()).mapToObj(this::get).toList();
                return Fields.of(each).evaluate(points, directions);
            }

            @Override
            public Field combine(Vector coefficients) {
                return new TensorField(axes, series(map.apply(coefficients)));
            }

            @Override
            public Fields combine(Matrix coefficients) {
                return Fields.of(IntStream.range(0, coefficients.columns())
                        .mapToObj(column -> combine(coefficients.column(column)))
                        .toList());
            }
        };
    }
}
