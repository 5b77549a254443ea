package org.helmfree.particular.internal.waves;

import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.particular.internal.tensor.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Chebyshev series on a box into plane waves. Each axis gets the narrowest band that will do, since the
 * narrower it is, the more slowly the particular solution grows outside and the easier the boundary is to fit. The
 * damped least-squares problem is a Kronecker product, and is solved through the axes' singular vectors. The constants
 * are empirical: they trade the time to find the band against its narrowness.
 */
final class SeparableFit {
    private static final double LEAST_BANDWIDTH = 1.5;
    private static final double GREATEST_BANDWIDTH = 220;
    private static final double BANDWIDTH_STEP = 1.25;

    /** How much longer than the series the vector of an axis's coefficients may be. */
    private static final double GROWTH = 6;

    /** The damping, relative to the accuracy. */
    private static final double DAMPING = 0.02;

    /** Below this, singular vectors are rounding. */
    private static final double LEAST_DAMPING = 1e-15;

    private final AxisBox box;
    private final double accuracy;
    private final double margin;
    private final double damping;

    /**
     * @param accuracy the error allowed along each axis, relative to the series
     * @param margin a factor on the bandwidths, for when the axes do not suffice together as they do one by one
     */
    SeparableFit(AxisBox box, double accuracy, double margin) {
        this.box = box;
        this.accuracy = accuracy;
        this.margin = margin;
        this.damping = Math.max(LEAST_DAMPING, DAMPING * accuracy);
    }

    /** The waves; null if the series needs too many. */
    @Nullable
    PlaneWaveSum fit(Tensor series) {
        int dimension = box.dimension();
        WaveAxis[] axes = new WaveAxis[dimension];
        FourierExtension[] extensions = new FourierExtension[dimension];
        Tensor spectrum = series;
        double[] products = {1};
        for (int axis = 0; axis < dimension; axis++) {
            axes[axis] = WaveAxis.constant(box.centre(axis), box.half(axis));
            if (series.size(axis) > 1) {
                FourierExtension found = narrowest(series, axis);
                if (found == null) {
                    return null;
                }
                extensions[axis] = found;
                axes[axis] = extensions[axis].waves(box, axis);
                spectrum = spectrum.along(axis, extensions[axis].analysis());
                products = Tensor.outer(products, extensions[axis].singular());
            }
        }
        Tensor coefficients = new Tensor(spectrum.isComplex(), spectrum.sizes());
        for (int at = 0; at < spectrum.data().length; at++) {
            double singular = products[at % products.length];
            coefficients.data()[at] = spectrum.data()[at] * singular / (singular * singular + damping * damping);
        }
        for (int axis = 0; axis < dimension; axis++) {
            if (series.size(axis) > 1) {
                coefficients = coefficients.along(axis, extensions[axis].synthesis());
            }
        }
        return new PlaneWaveSum("fitted on the bounding box", axes, coefficients);
    }

    private @Nullable FourierExtension narrowest(Tensor series, int axis) {
        double[] profile = series.profile(axis);
        double scale = Vector.of(profile).norm();
        boolean[] parities = new boolean[2];
        for (int j = 0; j < profile.length; j++) {
            profile[j] /= scale;
            parities[j % 2] |= profile[j] > accuracy / 4;
        }
        double[][] lines = {mixedLine(series, axis, scale, 1), mixedLine(series, axis, scale, 2)};
        for (double bandwidth = firstBandwidth(profile); bandwidth <= GREATEST_BANDWIDTH; bandwidth *= BANDWIDTH_STEP) {
            FourierExtension extension = new FourierExtension(bandwidth, accuracy, parities[0], parities[1]);
            if (extension.fits(lines[0], damping, accuracy, GROWTH)
                    && extension.fits(lines[1], damping, accuracy, GROWTH)) {
                return margin == 1
                        ? extension
                        : new FourierExtension(bandwidth * margin, accuracy, parities[0], parities[1]);
            }
        }
        return null;
    }

    /** Waves of bandwidth B have Chebyshev terms no larger than J<sub>j</sub>(B), which is about (e·B/2j)ʲ. */
    private double firstBandwidth(double[] profile) {
        double bandwidth = LEAST_BANDWIDTH;
        for (int j = Chebyshev.length(profile, accuracy) - 1; j > 0; j--) {
            bandwidth = Math.max(bandwidth, 2 * j / Math.E * Math.pow(profile[j], 1.0 / j));
        }
        return bandwidth * BANDWIDTH_STEP;
    }

    /** The sum of all lines along an axis with irregular signs: a line that is as hard to fit as they are together. */
    private static double[] mixedLine(Tensor series, int axis, double scale, long seed) {
        double[] line = new double[series.size(axis)];
        double[] data = series.data();
        int inner = series.stride(axis);
        long state = seed;
        for (int start = 0; start < data.length; start += inner * line.length) {
            for (int offset = start; offset < start + inner; offset++) {
                state = state * 6364136223846793005L + 1442695040888963407L;
                for (int j = 0; j < line.length; j++) {
                    line[j] += state < 0 ? data[offset + j * inner] : -data[offset + j * inner];
                }
            }
        }
        Loops.scale(line, 1 / scale);
        return line;
    }
}
