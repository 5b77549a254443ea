package org.helmfree.numerics.internal.compressed;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rows, or the columns, that no skeleton has dropped yet, as ascending positions in the tree's order. */
final class ActiveSet {
    /** Samples taken from a distant cluster beyond the rank that its distance predicts: an empirical margin. */
    private static final int SPARE_SAMPLES = 6;

    private final Cluster tree;
    private final double logAccuracy;
    private final double wavenumber;
    private final boolean[] dropped;
    private int[] active;

    /** Positions, each weighted by the root of the number that it stands for. */
    @SuppressWarnings("ArrayRecordComponent")
    record Sample(int[] positions, double[] weights) {}

    ActiveSet(Cluster tree, int[] positions, int points, double accuracy, double wavenumber) {
        this.tree = tree;
        this.wavenumber = wavenumber;
        logAccuracy = -Math.log(accuracy);
        dropped = new boolean[points];
        active = positions;
    }

    /** Those in a range of positions. */
    int[] within(int from, int to) {
        return Arrays.copyOfRange(active, rank(from), rank(to));
    }

    private int rank(int position) {
        int found = Arrays.binarySearch(active, position);
        return found >= 0 ? found : -found - 1;
    }

    /** Marks positions to be left out from the next {@link #compact} on. */
    void drop(int[] positions) {
        for (int position : positions) {
            dropped[position] = true;
        }
    }

    void compact() {
        active = Arrays.stream(active).filter(position -> !dropped[position]).toArray();
    }

    /** Stands in for all that lies outside a cluster: everything near it, and a few from each distant cluster. */
    Sample outside(Cluster cluster) {
        Sampling sampling = new Sampling(cluster, false);
        sampling.visit(tree);
        sampling.take(rank(tree.to()), active.length, Integer.MAX_VALUE);
        return sampling.result();
    }

    /** The same for the clusters that are {@linkplain Cluster#isFarFrom far from} it. */
    Sample farFrom(Cluster cluster) {
        Sampling sampling = new Sampling(cluster, true);
        sampling.visit(tree);
        return sampling.result();
    }

    private final class Sampling {
        private final Cluster cluster;
        private final boolean farOnly;
        private final IntStream.Builder positions = IntStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        Sampling(Cluster cluster, boolean farOnly) {
            this.cluster = cluster;
            this.farOnly = farOnly;
        }

        void visit(Cluster other) {
            if (other.equals(cluster)) {
                return;
            }
            boolean wanted = !farOnly || other.isFarFrom(cluster);
            if (wanted && cluster.isFarFrom(other)) {
                take(
                        rank(other.from()),
                        rank(other.to()),
                        quota(other.diameter(), cluster.diameter(), other.gap(cluster)));
            } else if (wanted && other.children().isEmpty()) {
                take(rank(other.from()), rank(other.to()), Integer.MAX_VALUE);
            } else {
                other.children().forEach(this::visit);
            }
        }

        void take(int from, int to, int quota) {
            int taken = Math.min(quota, to - from);
            double stride = (to - from) / (double) taken;
            for (int k = 0; k < taken; k++) {
                positions.add(active[from + (int) ((k + 0.5) * stride)]);
                weights.add(Math.sqrt(stride));
            }
        }

        Sample result() {
            return new Sample(positions.build().toArray(), weights.build().toArray());
        }
    }

    /** The rank of two discs' interaction: the terms of a multipole series, and two for each resolvable wave. */
    private int quota(double one, double other, double gap) {
        double decay = Math.log((1 + 2 * gap / one) * (1 + 2 * gap / other));
        double waves = wavenumber * one * other / (gap + Math.max(one, other) / 2) / Math.PI;
        return SPARE_SAMPLES + (int) (2 * logAccuracy / decay + 2 * waves);
    }
}
