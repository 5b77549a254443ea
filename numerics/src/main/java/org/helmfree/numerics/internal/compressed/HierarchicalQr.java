package org.helmfree.numerics.internal.compressed;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.DampedQr;

/**
 * Least squares by recursive skeletonisation. Level by level up a tree of clusters, each cluster keeps the few rows and
 * columns through which it meets the rest, and a {@link ClusterFactor} eliminates its other columns by orthogonal steps.
 */
public final class HierarchicalQr implements LeastSquares {
    // These limits are empirical, and trade the cost of compressing against that of dense factors.

    /** The most rows and columns, together, in a cluster that is factored whole. Smaller ones barely compress. */
    static final int LEAF = 400;

    /** After a level that keeps this share of its columns, the root takes all that is left, if that is few enough. */
    private static final double FUTILE = 0.95;

    private static final int MOST_AT_ROOT = 3000;

    private final int rows;
    private final int columns;
    private final boolean complex;
    private final ClusterFactor root;

    /** See {@link KernelMatrix#factor}. */
    public HierarchicalQr(KernelMatrix matrix, double accuracy, Workers workers, DoubleConsumer reserve) {
        if (!(accuracy > 0 && accuracy < 1)) {
            throw new IllegalArgumentException("the accuracy must lie between 0 and 1, not " + accuracy);
        }
        rows = matrix.rows();
        columns = matrix.columns();
        ScaledEntries entries = new ScaledEntries(matrix, accuracy, workers);
        entries.scaleGlobalColumns();
        complex = entries.isComplex();
        root = new Builder(entries, accuracy, workers, reserve).build();
    }

    @Override
    public Matrix solve(Matrix b) {
        Matrix x = result(b, rows, columns);
        new TreeSolve(b, x).solve(root);
        return x;
    }

    @Override
    public Matrix solveTransposed(Matrix c) {
        Matrix y = result(c, columns, rows);
        new TreeSolve(c, y).solveTransposed(root);
        return y;
    }

    private Matrix result(Matrix input, int expected, int size) {
        DampedQr.checkSize(input.rows(), expected);
        return Matrix.zeros(size, input.columns(), complex || input.isComplex());
    }

    private static final class Builder {
        private final ScaledEntries entries;
        private final double damping;
        private final Workers workers;
        private final DoubleConsumer reserve;
        private final Map<Cluster, ClusterFactor> nodes = new ConcurrentHashMap<>();

        Builder(ScaledEntries entries, double damping, Workers workers, DoubleConsumer reserve) {
            this.entries = entries;
            this.damping = damping;
            this.workers = workers;
            this.reserve = reserve;
        }

        /** The root owns what has no point, and nothing lies outside it. */
        ClusterFactor build() {
            Cluster tree = entries.tree();
            List<List<Cluster>> levels = tree.levels(LEAF);
            for (List<Cluster> level : levels.subList(0, Math.max(1, levels.size() - 1))) {
                int before = columns(level);
                compress(level);
                if (columns(level) > FUTILE * before && columns(List.of(tree)) <= MOST_AT_ROOT) {
                    break;
                }
            }
            int[] rows = entries.rows().within(0, entries.size());
            int[] columns = entries.columns().within(0, entries.size());
            Skeleton noRows = Skeleton.none(rows.length, entries.isComplex());
            Skeleton noColumns = Skeleton.none(columns.length, entries.isComplex());
            return node(new ClusterFactor.Skeletons(rows, noRows, columns, noColumns), highestDone(tree));
        }

        private int columns(List<Cluster> clusters) {
            return clusters.stream()
                    .mapToInt(cluster -> entries.columns().within(cluster.from(), cluster.to()).length)
                    .sum();
        }

        private List<Cluster> highestDone(Cluster cluster) {
            return nodes.containsKey(cluster)
                    ? List.of(cluster)
                    : cluster.children().stream()
                            .flatMap(child -> highestDone(child).stream())
                            .toList();
        }

        /** Columns go first, so that rows are compressed against fewer of them. */
        private void compress(List<Cluster> level) {
            int[][] columns = new int[level.size()][];
            Skeleton[] ofColumns = new Skeleton[level.size()];
            workers.forEach(level.size(), c -> {
                Cluster cluster = level.get(c);
                columns[c] = entries.columns().within(cluster.from(), cluster.to());
                ofColumns[c] = entries.columnSkeleton(cluster, cluster.size() <= LEAF);
            });
            entries.columns().compact();
            workers.forEach(level.size(), c -> {
                Cluster cluster = level.get(c);
                int[] rows = entries.rows().within(cluster.from(), cluster.to());
                ClusterFactor.Skeletons skeletons =
                        new ClusterFactor.Skeletons(rows, entries.rowSkeleton(cluster), columns[c], ofColumns[c]);
                nodes.put(cluster, node(skeletons, cluster.children(LEAF)));
            });
            entries.rows().compact();
        }

        private ClusterFactor node(ClusterFactor.Skeletons skeletons, List<Cluster> below) {
            List<ClusterFactor> children = below.stream()
                    .map(child -> Objects.requireNonNull(nodes.get(child)))
                    .toList();
            return new ClusterFactor(entries, skeletons, children, damping, workers, reserve);
        }
    }
}
