package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.Matrix;

/** The Dirichlet problem for Laplace's equation in a disc with a square grid of holes, by fundamental solutions. */
class PerforatedDisc implements KernelMatrix {
    private static final double[] EVERYWHERE = {};

    private final List<double[]> nodes = new ArrayList<>();
    private final List<double[]> sources = new ArrayList<>();
    private final boolean complex;

    /** A complex matrix has its rows and its columns turned by phases. The first row is a sum over some others. */
    PerforatedDisc(int side, int perHole, int onRim, boolean complex) {
        this.complex = complex;
        nodes.add(EVERYWHERE);
        sources.add(EVERYWHERE);
        double radius = 0.75 * side + 1;
        ring(nodes, 0, 0, radius, 2 * onRim);
        ring(sources, 0, 0, radius * (1 + 25.0 / onRim), onRim);
        for (int hole = 0; hole < side * side; hole++) {
            int line = hole / side;
            double x = hole % side - (side - 1) / 2.0;
            double y = line - (side - 1) / 2.0;
            ring(nodes, x, y, 0.25, 2 * perHole);
            ring(sources, x, y, 0.12, perHole);
        }
    }

    private static void ring(List<double[]> points, double x, double y, double radius, int count) {
        for (int k = 0; k < count; k++) {
            double angle = 2 * Math.PI * k / count;
            points.add(new double[] {x + radius * Math.cos(angle), y + radius * Math.sin(angle)});
        }
    }

    @Override
    public int rows() {
        return nodes.size();
    }

    @Override
    public int columns() {
        return sources.size();
    }

    @Override
    public double[] rowPoint(int row) {
        return nodes.get(row);
    }

    @Override
    public double[] columnPoint(int column) {
        return sources.get(column);
    }

    @Override
    public double wavenumber() {
        return 0;
    }

    @Override
    public Matrix block(int[] rows, int[] columns) {
        Matrix block = Matrix.zeros(rows.length, columns.length, complex);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                double value = entry(rows[i], columns[j]);
                block.re()[i][j] = value;
                if (complex) {
                    double angle = rows[i] + 2 * columns[j];
                    block.re()[i][j] *= Math.cos(angle);
                    block.im()[i][j] = value * Math.sin(angle);
                }
            }
        }
        return block;
    }

    private double entry(int row, int column) {
        if (row == 0) {
            return entry(1, column) + entry(rows() / 2, column) + entry(rows() - 1, column);
        }
        if (column == 0) {
            return Math.cos(nodes.get(row)[0]);
        }
        double x = nodes.get(row)[0] - sources.get(column)[0];
        double y = nodes.get(row)[1] - sources.get(column)[1];
        return Math.log(x * x + y * y);
    }

    /** Data that no few sources fit: a smooth function that is not harmonic. */
    Matrix data() {
        Matrix data = Matrix.zeros(rows(), 1, complex);
        for (int i = 0; i < rows(); i++) {
            double value = i == 0 ? datum(1) + datum(rows() / 2) + datum(rows() - 1) : datum(i);
            data.re()[i][0] = complex ? value * Math.cos(i) : value;
            if (complex) {
                data.im()[i][0] = value * Math.sin(i);
            }
        }
        return data;
    }

    private double datum(int row) {
        return Math.sin(nodes.get(row)[0]) * Math.cos(0.7 * nodes.get(row)[1]);
    }
}
