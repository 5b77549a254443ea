package org.helmfree.particular.internal.radial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.series.Chebyshev;
import org.helmfree.numerics.internal.series.ChebyshevBisection;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.solver.BudgetException;

/**
 * Δu + k2·u = f for the radial factor of an angular harmonic: u″ + (d − 1)u′/r + (k2 − l(l + d − 2)/r²)u = f, with u
 * smooth at the centre and outgoing or decaying at the last radius. By invariant imbedding: Chebyshev collocation on
 * each piece, from the last inwards, turns its outer Robin condition into one for the piece before. The last condition
 * absorbs, so no k2 is resonant.
 */
public final class RadialEquation {
    private static final int NODES = ChebyshevBisection.BASIS.size();

    /** Two more than the nodes, for the conditions at the two ends. */
    private static final int TERMS = NODES + 2;

    private static final Chebyshev SOLUTION_BASIS = new Chebyshev(TERMS);

    /** The last terms of a resolved piece, relative to the solution: about a hundred roundings. */
    private static final double ACCURACY = 2e-14;

    /** Enough for a thousand wavelengths. */
    private static final int MAX_PIECES = 8000;

    /** The least half-width of a piece, as a share of the range: its nodes are then still distinct. */
    private static final double NARROWEST = 1e-12;

    private final int dimension;
    private final Complex k2;
    private final OutgoingSolutions outgoing;
    private final double[] nodes = Chebyshev.nodes(NODES);

    /** Each term's value, first and second derivative at each node. */
    private final double[][][] basis = new double[3][NODES][TERMS];

    public RadialEquation(int dimension, Complex k2) {
        this.dimension = dimension;
        this.k2 = k2;
        outgoing = new OutgoingSolutions(dimension, k2);
        for (int i = 0; i < NODES; i++) {
            basis[0][i] = SOLUTION_BASIS.polynomials(nodes[i]);
            basis[1][i][1] = 1;
            for (int j = 2; j < TERMS; j++) {
                for (int order = 1; order <= 2; order++) {
                    double[] row = basis[order][i];
                    row[j] = 2 * nodes[i] * row[j - 1] + 2 * order * basis[order - 1][i][j - 1] - row[j - 2];
                }
            }
        }
    }

    public OutgoingSolutions outgoing() {
        return outgoing;
    }

    /** The complex solution for each of the source's functions, on its pieces, halved where the solution needs it. */
    public PiecewiseSeries solve(PiecewiseSeries source, int degree) {
        List<Piece> forcings = source.pieces();
        while (true) {
            PiecewiseSeries solution = solveOn(forcings, degree);
            double allowed = ACCURACY * solution.largest();
            List<Piece> finer = new ArrayList<>();
            for (int p = 0; p < forcings.size(); p++) {
                Piece forcing = forcings.get(p);
                if (solution.pieces().get(p).tail() > allowed
                        && forcing.half() > NARROWEST * source.last().to()) {
                    finer.add(forcing.between(forcing.from(), forcing.point(0)));
                    finer.add(forcing.between(forcing.point(0), forcing.to()));
                } else {
                    finer.add(forcing);
                }
            }
            if (finer.size() == forcings.size()) {
                return solution;
            }
            if (finer.size() > MAX_PIECES) {
                throw new BudgetException("the source spans too many wavelengths", "lower k, or narrow the source");
            }
            forcings = finer;
        }
    }

    /** a·u + b·u′ equals a value for each function. */
    private record Condition(Complex a, double b, Vector values) {}

    private PiecewiseSeries solveOn(List<Piece> forcings, int degree) {
        Piece last = forcings.get(forcings.size() - 1);
        int count = last.series().rows();
        Vector zeros = Vector.zeros(count);
        Condition outer = outermost(last.to(), degree, zeros);
        Piece[] local = new Piece[forcings.size()];
        for (int p = local.length - 1; p >= 0; p--) {
            Piece forcing = forcings.get(p);
            Condition inner = p == 0 ? innermost(forcing.from(), degree, zeros) : new Condition(Complex.ONE, 0, zeros);
            local[p] = collocate(forcing, degree, inner, outer);
            Vector slopes = local[p].slopesAt(forcing.from());
            outer = new Condition(slopes.get(count).times(-1), 1, slopes);
        }
        List<Piece> solution = new ArrayList<>();
        Vector values = zeros;
        for (Piece piece : local) {
            double[][] re = new double[count][];
            double[][] im = new double[count][];
            for (int f = 0; f < count; f++) {
                Vector row =
                        piece.series().row(f).plus(piece.series().row(count).times(values.get(f)));
                re[f] = row.re();
                im[f] = Objects.requireNonNull(row.im());
            }
            solution.add(piece.with(Matrix.of(re, im)));
            values = solution.get(solution.size() - 1).at(piece.to());
        }
        return new PiecewiseSeries(solution);
    }

    /** u′/u is that of the outgoing solution. On a line any condition will do: this one keeps u small at any λ. */
    private Condition outermost(double r, int degree, Vector zeros) {
        if (dimension == 1) {
            return new Condition(outgoing.lambda().plus(Complex.of(1 / r)), 1, zeros);
        }
        return outgoing.isLogarithm(degree)
                ? new Condition(Complex.ONE, 0, zeros)
                : new Condition(outgoing.at(r, degree).rate(degree).times(-1), 1, zeros);
    }

    /** Smoothness at the centre; at the rim of a hole any condition will do, and this one absorbs. */
    private Condition innermost(double r, int degree, Vector zeros) {
        if (dimension == 1) {
            return new Condition(outgoing.lambda().times(-1), 1, zeros);
        }
        if (r == 0) {
            return degree == 0 ? new Condition(Complex.ZERO, 1, zeros) : new Condition(Complex.ONE, 0, zeros);
        }
        return new Condition(outgoing.lambda().plus(Complex.of(degree / r)).times(-1), 1, zeros);
    }

    /** The solution for each function and, last, the free one for which the inner condition's value is 1. */
    private Piece collocate(Piece forcing, int degree, Condition inner, Condition outer) {
        int count = forcing.series().rows();
        double half = forcing.half();
        double[][] re = new double[TERMS][TERMS + count + 1];
        double[][] im = new double[TERMS][TERMS + count + 1];
        for (int i = 0; i < NODES; i++) {
            double ratio = half / forcing.point(nodes[i]);
            double potential = k2.re() * half * half - degree * (degree + dimension - 2) * ratio * ratio;
            double scale = 1 / (1 + Math.abs(potential) + Math.abs(k2.im()) * half * half);
            for (int j = 0; j < TERMS; j++) {
                re[i][j] = scale
                        * (basis[2][i][j] + (dimension - 1) * ratio * basis[1][i][j] + potential * basis[0][i][j]);
                im[i][j] = scale * k2.im() * half * half * basis[0][i][j];
            }
            Vector values = forcing.series().times(Vector.of(Arrays.copyOf(basis[0][i], NODES)));
            for (int f = 0; f < count; f++) {
                re[i][TERMS + f] = scale * half * half * values.re(f);
                im[i][TERMS + f] = scale * half * half * values.im(f);
            }
        }
        re[NODES][TERMS + count] = impose(inner, -1, half, re[NODES], im[NODES]);
        impose(outer, 1, half, re[NODES + 1], im[NODES + 1]);
        GaussianElimination.solve(re, im);
        double[][] seriesRe = new double[count + 1][TERMS];
        double[][] seriesIm = new double[count + 1][TERMS];
        for (int f = 0; f <= count; f++) {
            for (int j = 0; j < TERMS; j++) {
                seriesRe[f][j] = re[j][TERMS + f];
                seriesIm[f][j] = im[j][TERMS + f];
            }
        }
        return new Piece(SOLUTION_BASIS, forcing.from(), forcing.to(), Matrix.of(seriesRe, seriesIm));
    }

    /** Fills the row of a condition at the end −1 or 1, and returns the factor that brought it to size 1. */
    private static double impose(Condition condition, int end, double half, double[] re, double[] im) {
        double scale = 1 / (condition.a().abs() + condition.b() / half);
        double value = scale;
        for (int j = 0; j < TERMS; j++) {
            re[j] = value * (condition.a().re() + condition.b() * end * j * j / half);
            im[j] = value * condition.a().im();
            value *= end;
        }
        for (int f = 0; f < re.length - TERMS - 1; f++) {
            re[TERMS + f] = scale * condition.values().re(f);
            im[TERMS + f] = scale * condition.values().im(f);
        }
        return scale;
    }
}
