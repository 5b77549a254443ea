package org.helmfree.linalg;

import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.helmfree.numerics.internal.compressed.HierarchicalQr;
import org.helmfree.numerics.internal.compressed.Treecode;

/**
 * A matrix too large to form, whose rows and columns belong to points of the plane and whose entries are smooth
 * wherever those points are apart. Blocks are asked for from several threads at once. Experimental.
 */
public interface KernelMatrix {
    /** The number of rows. */
    int rows();

    /** The number of columns. */
    int columns();

    /** A row's x and y; an empty array for one of a few rows that belong everywhere. */
    double[] rowPoint(int row);

    /** A column's x and y; an empty array for one of a few columns that belong everywhere. */
    double[] columnPoint(int column);

    /** The entries of these rows and columns, in new arrays. Neither list is empty. All are complex or all real. */
    Matrix block(int[] rows, int[] columns);

    /** How fast the entries oscillate: 2π over the shortest wavelength, or 0. */
    double wavenumber();

    /**
     * Factors the least-squares problem from low-rank blocks, in far less than the cubic time of a dense solver.
     *
     * @param accuracy the error allowed in a column, relative to its norm; it is also the damping
     * @param reserve is told the bytes about to be allocated, and may throw to refuse them
     */
    default LeastSquares factor(double accuracy, Workers workers, DoubleConsumer reserve) {
        return new HierarchicalQr(this, accuracy, workers, reserve);
    }

    /**
     * Prepares products with vectors, each in a time that grows little faster than the number of rows and columns.
     *
     * @param accuracy the error allowed in a column, relative to its norm
     */
    default UnaryOperator<Vector> product(double accuracy, Workers workers) {
        return new Treecode(this, accuracy, workers);
    }
}
