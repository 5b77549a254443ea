package org.helmfree.io.internal.output.picture;

import java.util.Arrays;
import org.helmfree.io.internal.output.Range;

/**
 * Real values on a grid, the lowest row first. They are continued a little way beyond the domain, so that they can be
 * interpolated right up to its outline, and are level further out.
 */
public final class Raster {
    /** Cubic interpolation next to the outline reads nodes this far beyond it. */
    private static final int LAYERS = 3;

    private final int columns;
    private final int rows;
    private final Range range;
    private double[] values;

    /** From values that are not finite outside the domain. */
    Raster(double[] samples, int columns) {
        this.columns = columns;
        this.rows = samples.length / columns;
        this.range = Range.NONE.with(samples);
        this.values = samples;
        for (int layer = 0; layer < LAYERS; layer++) {
            double[] wider = values.clone();
            for (int node = 0; node < wider.length; node++) {
                if (!Double.isFinite(wider[node])) {
                    wider[node] = extrapolated(node % columns, node / columns);
                }
            }
            values = wider;
        }
        double level = range.isEmpty() ? 0 : range.at(0.5);
        values = Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : level)
                .toArray();
    }

    /** The range of the values inside the domain. */
    public Range range() {
        return range;
    }

    /** The value at every node. Shared: never write to it. */
    public double[] values() {
        return values;
    }

    /** The number of nodes in a row. */
    public int columns() {
        return columns;
    }

    /** The mean of the straight lines through pairs of known neighbours or, if there are none, of the neighbours. */
    private double extrapolated(int column, int row) {
        double lineSum = 0;
        double neighbourSum = 0;
        int lines = 0;
        int neighbours = 0;
        for (int across = -1; across <= 1; across++) {
            for (int up = -1; up <= 1; up++) {
                double near = known(column + across, row + up);
                if (Double.isFinite(near)) {
                    neighbourSum += near;
                    neighbours++;
                    double far = known(column + 2 * across, row + 2 * up);
                    if (Double.isFinite(far)) {
                        lineSum += 2 * near - far;
                        lines++;
                    }
                }
            }
        }
        return lines > 0 ? lineSum / lines : neighbourSum / neighbours;
    }

    private double known(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows ? Double.NaN : values[row * columns + column];
    }

    /** The values at the centres of so many pixels, the top row first. */
    double[] resampled(int width, int height) {
        double[] stretched = new double[rows * width];
        for (int row = 0; row < rows; row++) {
            for (int x = 0; x < width; x++) {
                stretched[row * width + x] = cubic(values, row * columns, 1, columns, (x + 0.5) / width);
            }
        }
        double[] pixels = new double[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = cubic(stretched, x, width, rows, 1 - (y + 0.5) / height);
            }
        }
        return pixels;
    }

    /** The Catmull–Rom spline through {@code count} entries, a share of the way along; at a jump it must not ring. */
    private static double cubic(double[] entries, int first, int stride, int count, double share) {
        double place = share * (count - 1);
        int cell = Math.min((int) place, count - 2);
        double t = place - cell;
        double b = entries[first + cell * stride];
        double c = entries[first + (cell + 1) * stride];
        double a = cell > 0 ? entries[first + (cell - 1) * stride] : 2 * b - c;
        double d = cell < count - 2 ? entries[first + (cell + 2) * stride] : 2 * c - b;
        double value = b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
        boolean turning = (b - a) * (d - c) < 0;
        return turning ? value : Math.max(Math.min(b, c), Math.min(Math.max(b, c), value));
    }
}
