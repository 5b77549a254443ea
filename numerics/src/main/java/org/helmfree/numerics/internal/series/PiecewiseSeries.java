package org.helmfree.numerics.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/** Several functions of one variable, as series on the same pieces. The first and last extend beyond their ends. */
public final class PiecewiseSeries {
    private final List<Piece> pieces;
    private final double[] edges;

    /** From one or more pieces, each of which starts where the one before it ends. */
    public PiecewiseSeries(List<Piece> pieces) {
        this.pieces = pieces;
        edges = new double[pieces.size() + 1];
        for (int p = 0; p < pieces.size(); p++) {
            edges[p] = pieces.get(p).from();
            edges[p + 1] = pieces.get(p).to();
        }
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** The ends of the pieces, ascending. */
    public double[] edges() {
        return edges.clone();
    }

    public Piece last() {
        return pieces.get(pieces.size() - 1);
    }

    /** The piece that holds a point; at an edge, the one that starts there. */
    public Piece pieceAt(double x) {
        int found = Arrays.binarySearch(edges, 1, pieces.size(), x);
        return pieces.get(found >= 0 ? found : -found - 2);
    }

    /** The functions' values. */
    public Vector at(double x) {
        return pieceAt(x).at(x);
    }

    /** Their derivatives. */
    public Vector slopesAt(double x) {
        return pieceAt(x).slopesAt(x);
    }

    /** The series with an operation applied to the coefficients of each piece. */
    public PiecewiseSeries map(UnaryOperator<Matrix> operation) {
        List<Piece> mapped = new ArrayList<>();
        for (Piece piece : pieces) {
            mapped.add(piece.with(operation.apply(piece.series())));
        }
        return new PiecewiseSeries(mapped);
    }

    public boolean isComplex() {
        return pieces.stream().anyMatch(piece -> piece.series().isComplex());
    }

    /** The mean of {@link Piece#tail} over the whole range. */
    public double meanTail() {
        double sum = 0;
        for (Piece piece : pieces) {
            sum += piece.width() * piece.tail();
        }
        return sum / (last().to() - edges[0]);
    }

    /** The largest coefficient. */
    public double largest() {
        double largest = 0;
        for (Piece piece : pieces) {
            largest = Math.max(largest, piece.largest());
        }
        return largest;
    }
}
