package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;

/** A kernel matrix in the order of a tree over its points, with columns scaled to about unit length. */
final class ScaledEntries {
    /** Sampled rows or columns that are computed at a time. */
    private static final int BATCH = 256;

    private final KernelMatrix matrix;
    private final double accuracy;
    private final Workers workers;
    private final boolean complex;
    private final Cluster tree;

    /** The index in the matrix of the row or column at each position. Those without a point follow the tree's. */
    private final int[] indices;

    private final double[] scales;
    private final ActiveSet rows;
    private final ActiveSet columns;

    ScaledEntries(KernelMatrix matrix, double accuracy, Workers workers) {
        this.matrix = matrix;
        this.accuracy = accuracy;
        this.workers = workers;
        int height = matrix.rows();
        int count = height + matrix.columns();
        List<Cluster.Point> placed = new ArrayList<>();
        List<Cluster.Point> global = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            double[] place = id < height ? matrix.rowPoint(id) : matrix.columnPoint(id - height);
            (place.length == 0 ? global : placed).add(new Cluster.Point(id, place));
        }
        placed.addAll(global);
        Cluster.Point[] points = placed.toArray(new Cluster.Point[0]);
        tree = new Cluster(points, 0, count - global.size());
        indices = Arrays.stream(points)
                .mapToInt(point -> point.id() < height ? point.id() : point.id() - height)
                .toArray();
        rows = activeSet(IntStream.range(0, count).filter(at -> points[at].id() < height));
        columns = activeSet(IntStream.range(0, count).filter(at -> points[at].id() >= height));
        complex = height > 0
                && count > height
                && matrix.block(new int[1], new int[1]).isComplex();
        scales = new double[count];
        Arrays.fill(scales, 1);
    }

    /** Scales the columns that have no point. The others are scaled when they are first compressed. */
    void scaleGlobalColumns() {
        int[] everywhere = columns.within(tree.to(), size());
        double[] squares = Matrices.columnSquares(block(rows.within(0, size()), everywhere));
        setScales(everywhere, squares);
    }

    private ActiveSet activeSet(IntStream positions) {
        return new ActiveSet(tree, positions.toArray(), indices.length, accuracy, matrix.wavenumber());
    }

    Cluster tree() {
        return tree;
    }

    ActiveSet rows() {
        return rows;
    }

    ActiveSet columns() {
        return columns;
    }

    /** The number of positions. */
    int size() {
        return indices.length;
    }

    boolean isComplex() {
        return complex;
    }

    int[] indices(int[] positions) {
        return Indices.pick(indices, positions);
    }

    double[] scales(int[] positions) {
        return Loops.select(scales, positions);
    }

    private void setScales(int[] positions, double[] squares) {
        for (int j = 0; j < positions.length; j++) {
            scales[positions[j]] = scale(squares[j]);
        }
    }

    /** The factor that gives unit length to a column with this sum of squares; 0 if it is as good as zero. */
    static double scale(double squares) {
        return squares < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(squares);
    }

    Matrix block(int[] rowPositions, int[] columnPositions) {
        if (rowPositions.length == 0 || columnPositions.length == 0) {
            return Matrix.zeros(rowPositions.length, columnPositions.length, complex);
        }
        Matrix block = matrix.block(indices(rowPositions), indices(columnPositions));
        Matrices.scaleColumns(block, scales(columnPositions));
        return block;
    }

    /**
     * The columns of a cluster that suffice for all rows outside it.
     *
     * @param first whether these columns are met for the first time, so that their norms must be measured
     */
    Skeleton columnSkeleton(Cluster cluster, boolean first) {
        int[] own = columns.within(cluster.from(), cluster.to());
        Matrix sketch = sketch(rows.outside(cluster), own, false);
        if (first) {
            double[] squares = Matrices.columnSquares(sketch);
            Loops.add(squares, 1, Matrices.columnSquares(block(rows.within(cluster.from(), cluster.to()), own)));
            setScales(own, squares);
            Matrices.scaleColumns(sketch, scales(own));
        }
        return keep(sketch, columns, own);
    }

    /** The rows of a cluster that suffice for all columns outside it. */
    Skeleton rowSkeleton(Cluster cluster) {
        int[] own = rows.within(cluster.from(), cluster.to());
        return keep(sketch(columns.outside(cluster), own, true), rows, own);
    }

    private Skeleton keep(Matrix sketch, ActiveSet active, int[] own) {
        Skeleton skeleton = Skeleton.of(sketch, accuracy, workers);
        active.drop(Indices.pick(own, skeleton.redundant()));
        return skeleton;
    }

    /** A short matrix with the same relations between its columns as those between the own rows or columns. */
    Matrix sketch(ActiveSet.Sample sample, int[] own, boolean ownAreRows) {
        int count = sample.positions().length;
        Sketch sketch = new Sketch(count, own.length, complex);
        for (int from = 0; from < count; from += BATCH) {
            int to = Math.min(from + BATCH, count);
            int[] batch = Arrays.copyOfRange(sample.positions(), from, to);
            Matrix block = ownAreRows ? block(own, batch).transpose() : block(batch, own);
            Matrices.scaleRows(block, Arrays.copyOfRange(sample.weights(), from, to));
            sketch.add(block);
        }
        return sketch.matrix();
    }
}
