package org.helmfree.particular.internal.rbf;

import java.util.Arrays;
import org.helmfree.geometry.Points;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.particular.internal.tensor.Tensor;
import org.helmfree.particular.internal.waves.WaveAxis;

/**
 * Sums a real Fourier series at scattered points in a time that grows only with their number: first on a grid, with
 * each wave divided by the transform of a B-spline, and then by that B-spline. It also applies the exact transpose.
 */
final class SplineGrid {
    /** Of memory, in 3D. */
    static final int BYTES_PER_POINT = 200;

    /** The B-spline's order. A wave at a share s of the band is off by (s/(4 − s))⁶: 8e-6 in the middle. */
    private static final int ORDER = 6;

    private static final int POINTS_PER_WAVE = 4;

    private final int[] sizes;
    private final double[][][] analysis;
    private final double[][][] synthesis;

    /** Where each point's block of the grid starts, and where each line along the last axis starts within a block. */
    private final int[] corners;

    private final int[] lines;

    /** The B-spline's values for each point, axis by axis. */
    private final double[][] splines;

    SplineGrid(WaveAxis[] axes, Points points) {
        sizes = new int[axes.length];
        analysis = new double[axes.length][][];
        synthesis = new double[axes.length][][];
        corners = new int[points.size()];
        splines = new double[points.size()][axes.length * ORDER];
        for (int axis = 0; axis < axes.length; axis++) {
            lay(axis, axes[axis], points.axis(axis));
        }
        lines = new int[axes.length == 2 ? ORDER : ORDER * ORDER];
        Arrays.setAll(lines, line -> (line / ORDER * sizes[1] + line % ORDER) * sizes[axes.length - 1]);
    }

    private void lay(int axis, WaveAxis waves, double[] coordinates) {
        double cell = 2 * Math.PI / (POINTS_PER_WAVE * waves.wavenumber(waves.size() - 1));
        double low = Arrays.stream(coordinates).min().orElse(0);
        for (int i = 0; i < coordinates.length; i++) {
            sizes[axis] = Math.max(sizes[axis], (int) ((coordinates[i] - low) / cell) + ORDER);
        }
        double[] grid = new double[sizes[axis]];
        Arrays.setAll(grid, j -> low + (j + 1 - ORDER / 2.0) * cell);
        analysis[axis] = waves.values(grid);
        for (int wave = 0; wave < waves.size(); wave++) {
            double angle = waves.wavenumber(wave) * cell / 2;
            Loops.scale(analysis[axis][wave], Math.pow(angle / Math.sin(angle), ORDER));
        }
        synthesis[axis] = LatticeWaves.transposed(analysis[axis]);
        for (int i = 0; i < coordinates.length; i++) {
            double place = (coordinates[i] - low) / cell;
            corners[i] = corners[i] * sizes[axis] + (int) place;
            System.arraycopy(spline(place - (int) place), 0, splines[i], axis * ORDER, ORDER);
        }
    }

    /** The B-splines that are not zero at a fraction of a cell, from left to right, by Cox and de Boor's recurrence. */
    private static double[] spline(double fraction) {
        double[] values = new double[ORDER];
        values[0] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            for (int j = degree; j >= 0; j--) {
                double before = j == 0 ? 0 : values[j - 1];
                values[j] = ((fraction + degree - j) * before + (j + 1 - fraction) * values[j]) / degree;
            }
        }
        return values;
    }

    /** The series at each point. */
    double[] values(Tensor series) {
        double[] grid = LatticeWaves.alongEach(series, synthesis).data();
        double[] values = new double[corners.length];
        int last = (sizes.length - 1) * ORDER;
        for (int i = 0; i < values.length; i++) {
            double[] spline = splines[i];
            for (int line = 0; line < lines.length; line++) {
                int at = corners[i] + lines[line];
                double sum = 0;
                for (int j = 0; j < ORDER; j++) {
                    sum += spline[last + j] * grid[at + j];
                }
                values[i] += across(spline, line) * sum;
            }
        }
        return values;
    }

    /** For each wave, the sum over the points of its value times the point's mass. */
    Tensor moments(double[] masses) {
        Tensor spread = new Tensor(false, sizes);
        double[] grid = spread.data();
        int last = (sizes.length - 1) * ORDER;
        for (int i = 0; i < masses.length; i++) {
            double[] spline = splines[i];
            for (int line = 0; line < lines.length; line++) {
                int at = corners[i] + lines[line];
                double mass = masses[i] * across(spline, line);
                for (int j = 0; j < ORDER; j++) {
                    grid[at + j] += spline[last + j] * mass;
                }
            }
        }
        return LatticeWaves.alongEach(spread, analysis);
    }

    private double across(double[] spline, int line) {
        return sizes.length == 2 ? spline[line] : spline[line / ORDER] * spline[ORDER + line % ORDER];
    }
}
