package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.dense.Matrices;

/** Multiplies by a kernel matrix. Seen from far away, a cluster's columns are replaced by a skeleton of them. */
public final class Treecode implements UnaryOperator<Vector> {
    /** The most rows and columns, together, in a cluster that is not split. Empirical: it affects the speed. */
    private static final int LEAF = 256;

    /** Below this, a skeleton would fill up with columns that only rounding tells apart. */
    private static final double FINEST = 1e-14;

    private final ScaledEntries entries;
    private final double accuracy;
    private final Workers workers;
    private final int rows;
    private final int columns;
    private final List<List<Cluster>> levels;
    private final Map<Cluster, Summary> summaries = new ConcurrentHashMap<>();

    /**
     * How a cluster looks from far away.
     *
     * @param kept the positions of its skeleton
     * @param gather maps the strengths of its children's skeletons, or of a leaf's columns, to those of its own
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Summary(int[] kept, Matrix gather) {}

    /** See {@link KernelMatrix#product}. */
    public Treecode(KernelMatrix matrix, double accuracy, Workers workers) {
        this.accuracy = Math.max(FINEST, accuracy);
        this.workers = workers;
        rows = matrix.rows();
        columns = matrix.columns();
        entries = new ScaledEntries(matrix, this.accuracy, workers);
        levels = entries.tree().levels(LEAF);
        for (List<Cluster> level : levels) {
            workers.forEach(level.size(), c -> summaries.put(level.get(c), summarise(level.get(c))));
        }
    }

    private int[] columnsOf(Cluster cluster) {
        return entries.columns().within(cluster.from(), cluster.to());
    }

    private Summary summary(Cluster cluster) {
        return Objects.requireNonNull(summaries.get(cluster));
    }

    private Summary summarise(Cluster cluster) {
        int[] own = cluster.size() <= LEAF ? columnsOf(cluster) : new int[0];
        for (Cluster child : cluster.children(LEAF)) {
            own = Indices.join(own, summary(child).kept());
        }
        Matrix sketch = entries.sketch(entries.rows().farFrom(cluster), own, false);
        double[] squares = Matrices.columnSquares(sketch);
        double[] scales = Arrays.stream(squares).map(ScaledEntries::scale).toArray();
        Matrices.scaleColumns(sketch, scales);
        Skeleton skeleton = Skeleton.of(sketch, accuracy, Workers.SERIAL);
        Matrix gather = skeleton.interpolation();
        Matrices.scaleColumns(gather, Arrays.stream(squares).map(Math::sqrt).toArray());
        Matrices.scaleRows(gather, Vector.of(scales).select(skeleton.kept()).re());
        return new Summary(Indices.pick(own, skeleton.kept()), gather);
    }

    @Override
    public Vector apply(Vector x) {
        if (x.size() != columns) {
            throw new IllegalArgumentException("the vector has " + x.size() + " entries, not " + columns);
        }
        return new Product(x).result();
    }

    /** Columns, by position, with their strengths as a matrix of one column. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sources(int[] positions, Matrix strengths) {
        static Sources join(List<Sources> parts) {
            return new Sources(
                    parts.stream()
                            .flatMapToInt(part -> Arrays.stream(part.positions))
                            .toArray(),
                    Matrices.stack(parts.stream().map(Sources::strengths).toList()));
        }
    }

    private final class Product {
        private final Matrix x;
        private final Matrix y;
        private final Map<Cluster, Sources> skeletons = new ConcurrentHashMap<>();

        Product(Vector vector) {
            boolean complex = entries.isComplex() || vector.isComplex();
            x = Matrix.zeros(columns, 1, complex);
            x.setColumn(0, vector);
            y = Matrix.zeros(rows, 1, complex);
        }

        Vector result() {
            levels.forEach(level -> level.forEach(this::gather));
            Cluster tree = entries.tree();
            List<Cluster> leaves = levels.get(0);
            workers.forEach(leaves.size(), c -> {
                Cluster leaf = leaves.get(c);
                List<Sources> seen = new ArrayList<>(List.of(plain(tree.to(), entries.size())));
                collect(tree, leaf, seen);
                evaluate(leaf.from(), leaf.to(), Sources.join(seen));
            });
            evaluate(tree.to(), entries.size(), plain(0, entries.size()));
            return y.column(0);
        }

        private Sources plain(int from, int to) {
            int[] positions = entries.columns().within(from, to);
            return new Sources(positions, Matrices.rows(x, entries.indices(positions)));
        }

        private Sources skeleton(Cluster cluster) {
            return Objects.requireNonNull(skeletons.get(cluster));
        }

        private void gather(Cluster cluster) {
            Sources own = cluster.size() <= LEAF
                    ? plain(cluster.from(), cluster.to())
                    : Sources.join(
                            cluster.children().stream().map(this::skeleton).toList());
            Summary summary = summary(cluster);
            skeletons.put(cluster, new Sources(summary.kept(), summary.gather().times(own.strengths())));
        }

        private void collect(Cluster cluster, Cluster target, List<Sources> seen) {
            if (target.isFarFrom(cluster)) {
                seen.add(skeleton(cluster));
            } else if (cluster.size() <= LEAF) {
                seen.add(plain(cluster.from(), cluster.to()));
            } else {
                cluster.children().forEach(child -> collect(child, target, seen));
            }
        }

        private void evaluate(int from, int to, Sources sources) {
            int[] targets = entries.rows().within(from, to);
            Matrix values = entries.block(targets, sources.positions()).times(sources.strengths());
            Matrices.add(Matrices.rows(y, entries.indices(targets)), 1, values);
        }
    }
}
