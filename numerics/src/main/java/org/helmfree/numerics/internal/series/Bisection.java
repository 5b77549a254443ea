package org.helmfree.numerics.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Builds a piecewise series by cutting in two, level by level, every piece that a subclass does not accept. */
public abstract class Bisection {
    /** The most intervals that are sampled at once, which bounds the memory of a batch. */
    private static final int BATCH = 256;

    /** A piece for each interval {from, to}, in their order. */
    protected abstract List<Piece> interpolate(List<double[]> intervals);

    /** Whether a piece is kept, given how many there will be in all if no further one is cut. */
    protected abstract boolean accepts(Piece piece, int count);

    /** Where a piece is cut. */
    protected double cut(Piece piece) {
        return piece.point(0);
    }

    /** Starts from the intervals between these edges, which ascend. */
    public final PiecewiseSeries resolve(double[] edges) {
        List<double[]> pending = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            pending.add(new double[] {edges[i - 1], edges[i]});
        }
        int count = pending.size();
        TreeMap<Double, Piece> done = new TreeMap<>();
        while (!pending.isEmpty()) {
            List<double[]> halves = new ArrayList<>();
            for (int first = 0; first < pending.size(); first += BATCH) {
                for (Piece piece : interpolate(pending.subList(first, Math.min(first + BATCH, pending.size())))) {
                    if (accepts(piece, count)) {
                        done.put(piece.from(), piece);
                    } else {
                        double cut = cut(piece);
                        halves.add(new double[] {piece.from(), cut});
                        halves.add(new double[] {cut, piece.to()});
                        count++;
                    }
                }
            }
            pending = halves;
        }
        return new PiecewiseSeries(new ArrayList<>(done.values()));
    }
}
