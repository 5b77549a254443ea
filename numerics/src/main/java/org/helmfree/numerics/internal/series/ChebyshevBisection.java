package org.helmfree.numerics.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;

/**
 * Resolves functions of a distance x ≥ 0 by Chebyshev series. Halving closes in on their jumps and kinks, and on a
 * singularity at 0, where they are never read. The limits are empirical: they trade samples for what a jump leaves over.
 */
public final class ChebyshevBisection extends Bisection {
    /** The polynomials of each piece. */
    public static final Chebyshev BASIS = new Chebyshev(16);

    private static final int MOST_PIECES = 400;

    /** The least half-width of a piece, as a share of its distance from 0 or, at 0, of the whole range. */
    private static final double NARROWEST = 1e-13;

    /** A jump between a piece's last node and its end shows only at a further sample, this close to the end. */
    private static final double INSET = 1e-7;

    /** The tail that rounding alone leaves, relative to the largest coefficient. */
    private static final double ROUNDING = 2e-14;

    private final Function<double[], Matrix> functions;
    private final DoubleBinaryOperator allowance;
    private final double range;

    private ChebyshevBisection(Function<double[], Matrix> functions, DoubleBinaryOperator allowance, double range) {
        this.functions = functions;
        this.allowance = allowance;
        this.range = range;
    }

    /**
     * Halves the pieces between the edges until each is accurate enough, or cannot be halved.
     *
     * @param functions gives a row for each function, with a column for each point
     * @param allowance gives the error allowed on a piece, from its two ends
     */
    public static PiecewiseSeries resolve(
            Function<double[], Matrix> functions, double[] edges, DoubleBinaryOperator allowance) {
        return new ChebyshevBisection(functions, allowance, edges[edges.length - 1]).resolve(edges);
    }

    @Override
    protected List<Piece> interpolate(List<double[]> intervals) {
        List<Piece> pieces = new ArrayList<>();
        for (double[] interval : intervals) {
            pieces.add(BASIS.interpolate(interval[0], interval[1], functions));
        }
        return pieces;
    }

    @Override
    protected boolean accepts(Piece piece, int count) {
        double allowed = Math.max(allowance.applyAsDouble(piece.from(), piece.to()), ROUNDING * piece.largest());
        boolean divisible = count <= MOST_PIECES && piece.half() > NARROWEST * (piece.from() == 0 ? range : piece.to());
        return !(divisible && (piece.tail() > allowed || errorAtEnds(piece) > 4 * allowed));
    }

    private double errorAtEnds(Piece piece) {
        double inset = Math.min(piece.half(), Math.max(INSET * piece.half(), NARROWEST * piece.to()));
        double[] ends = {piece.from() == 0 ? piece.point(-0.999) : piece.from() + inset, piece.to() - inset};
        Matrix values = functions.apply(ends);
        Vector first = values.column(0).minus(piece.at(ends[0]));
        Vector second = values.column(1).minus(piece.at(ends[1]));
        return Math.max(first.maxAbs(), second.maxAbs());
    }
}
