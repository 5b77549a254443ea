package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** A Fourier extension's basis: sines and cosines that are periodic on a box around the domain, the longest first. */
final class FourierBasis implements Fields {
    /** The shortest wave's amplitude is 1/(1 + this), so that pivoting takes long waves first. Empirical. */
    private static final double FALL = 9;

    /** One function: its multiples of each axis's fundamental, and the square of its wavenumber. */
    private record Wave(int x, int y, int z, boolean sine, double square, double amplitude) {}

    private final double[] fundamental;
    private final int[] highest;
    private final Wave[] waves;

    private FourierBasis(double[] fundamental, int[] highest, Wave[] waves) {
        this.fundamental = fundamental;
        this.highest = highest;
        this.waves = waves;
    }

    /** The waves that hold fields on a domain at a resolution. */
    static FourierBasis of(Domain domain, Resolution resolution) {
        double band = band(domain, resolution);
        double[] fundamental = new double[3];
        int[] highest = new int[3];
        for (int axis = 0; axis < domain.dimension(); axis++) {
            fundamental[axis] = 2 * Math.PI / period(domain, resolution, axis);
            highest[axis] = (int) (band / fundamental[axis]);
        }
        List<Wave> waves = new ArrayList<>();
        for (int x = 0; x <= highest[0]; x++) {
            for (int y = x == 0 ? 0 : -highest[1]; y <= highest[1]; y++) {
                for (int z = x == 0 && y == 0 ? 0 : -highest[2]; z <= highest[2]; z++) {
                    double square =
                            square(x * fundamental[0]) + square(y * fundamental[1]) + square(z * fundamental[2]);
                    double amplitude = 1 / (1 + FALL * square / square(band));
                    if (square <= square(band)) {
                        waves.add(new Wave(x, y, z, false, square, amplitude));
                    }
                    if (square <= square(band) && square > 0) {
                        waves.add(new Wave(x, y, z, true, square, amplitude));
                    }
                }
            }
        }
        waves.sort(Comparator.comparingDouble(Wave::square));
        return new FourierBasis(fundamental, highest, waves.toArray(new Wave[0]));
    }

    /** About how many waves {@link #of} would give. */
    static double count(Domain domain, Resolution resolution) {
        double count = domain.dimension() == 2 ? Math.PI : 4 * Math.PI / 3;
        for (int axis = 0; axis < domain.dimension(); axis++) {
            count *= band(domain, resolution) * period(domain, resolution, axis) / (2 * Math.PI);
        }
        return count;
    }

    /** The highest wavenumber among them. */
    static double band(Domain domain, Resolution resolution) {
        return resolution.band(width(domain));
    }

    /** The geometric mean of the bounding box's sides. */
    static double width(Domain domain) {
        double product = 1;
        for (int axis = 0; axis < domain.dimension(); axis++) {
            product *= domain.max()[axis] - domain.min()[axis];
        }
        return Math.pow(product, 1.0 / domain.dimension());
    }

    private static double period(Domain domain, Resolution resolution, int axis) {
        return domain.max()[axis] - domain.min()[axis] + resolution.gap(width(domain));
    }

    private static double square(double x) {
        return x * x;
    }

    /** The waves with these indices. */
    FourierBasis select(int[] indices) {
        Wave[] chosen = new Wave[indices.length];
        for (int j = 0; j < indices.length; j++) {
            chosen[j] = waves[indices[j]];
        }
        return new FourierBasis(fundamental, highest, chosen);
    }

    /** The eigenvalue of −Δ that one of them has. */
    double eigenvalue(int index) {
        return waves[index].square();
    }

    @Override
    public int size() {
        return waves.length;
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        Matrix result = Matrix.real(points.size(), waves.length);
        double[][] cos = new double[3][];
        double[][] sin = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            cos[axis] = new double[2 * highest[axis] + 1];
            sin[axis] = new double[2 * highest[axis] + 1];
            cos[axis][highest[axis]] = 1;
        }
        double[] slope = new double[3];
        for (int i = 0; i < points.size(); i++) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                tabulate(fundamental[axis] * points.axis(axis)[i], cos[axis], sin[axis]);
                slope[axis] =
                        directions == null ? 0 : fundamental[axis] * directions.axis(axis)[i];
            }
            fill(result.re()[i], cos, sin, directions == null ? null : slope);
        }
        return result;
    }

    /** The cosines and sines of an angle's multiples, with that of 0 in the middle. */
    private static void tabulate(double angle, double[] cos, double[] sin) {
        int middle = cos.length / 2;
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        for (int j = 1; j <= middle; j++) {
            cos[middle + j] = cos[middle + j - 1] * c - sin[middle + j - 1] * s;
            sin[middle + j] = sin[middle + j - 1] * c + cos[middle + j - 1] * s;
            cos[middle - j] = cos[middle + j];
            sin[middle - j] = -sin[middle + j];
        }
    }

    private void fill(double[] row, double[][] cos, double[][] sin, double @Nullable [] slope) {
        for (int j = 0; j < waves.length; j++) {
            Wave wave = waves[j];
            int x = highest[0] + wave.x();
            int y = highest[1] + wave.y();
            int z = highest[2] + wave.z();
            double planeCos = cos[0][x] * cos[1][y] - sin[0][x] * sin[1][y];
            double planeSin = sin[0][x] * cos[1][y] + cos[0][x] * sin[1][y];
            double c = planeCos * cos[2][z] - planeSin * sin[2][z];
            double s = planeSin * cos[2][z] + planeCos * sin[2][z];
            if (slope == null) {
                row[j] = wave.amplitude() * (wave.sine() ? s : c);
            } else {
                double rate = wave.x() * slope[0] + wave.y() * slope[1] + wave.z() * slope[2];
                row[j] = wave.amplitude() * rate * (wave.sine() ? c : -s);
            }
        }
    }
}
