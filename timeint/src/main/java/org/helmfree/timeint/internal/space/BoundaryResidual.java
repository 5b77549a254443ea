package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * What the misfit of a mode's boundary condition does to its eigenvalue. By Green's identity that is the integral of the
 * residual r = a·u + b·∂u/∂n against (b·u − a·∂u/∂n)/(a² + b²). A fit makes that sum nearly vanish at its own nodes, so
 * it is taken at others.
 */
public final class BoundaryResidual {
    // These constants are empirical. They trade the cost of the integrals against their uncertainty.

    private static final GaussRule RULE = GaussRule.of(8);

    /** Pieces are halved until this many points are spent for each node of the fit. */
    private static final int POINTS_PER_NODE = 12;

    /** The share of an integral that may be left to its quadrature. */
    private static final double SLACK = 0.25;

    private static final int PIECES_AT_ONCE = 32;

    /** A stretch of an arc, in a parameter that crowds towards the arc's ends. */
    private record Piece(Boundary.Arc arc, double from, double to) {
        List<Piece> halves() {
            return List.of(new Piece(arc, from, (from + to) / 2), new Piece(arc, (from + to) / 2, to));
        }
    }

    /**
     * For each mode, the change of its eigenvalue times the integral of its square.
     *
     * @param values as found
     * @param uncertainties their errors
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Integrals(double[] values, double[] uncertainties) {}

    private final Task task;
    private final Fields modes;

    private BoundaryResidual(Task task, Fields modes) {
        this.task = task;
        this.modes = modes;
    }

    /**
     * Integrates for real modes.
     *
     * @param fitted the nodes at which the modes were fitted to the boundary
     * @param negligible a bound that need not be improved on
     */
    public static Integrals of(Task task, Fields modes, BoundaryNodes fitted, double negligible) {
        BoundaryResidual residual = new BoundaryResidual(task, modes);
        double[] moduli = new double[modes.size()];
        double[][] terms = residual.terms(fitted);
        for (double[] row : terms) {
            Arrays.setAll(moduli, j -> moduli[j] + Math.abs(row[j]));
        }
        if (Vector.of(moduli).maxAbs() <= negligible || task.isOutOfTime()) {
            return new Integrals(residual.sum(terms), moduli);
        }
        return task.domain().dimension() == 2
                ? residual.alongArcs(fitted, negligible)
                : residual.overFaces(fitted, residual.sum(terms));
    }

    /** Each node's weighted term of each mode's integral. */
    private double[][] terms(BoundaryNodes nodes) {
        task.checkpoint();
        double[][] values = modes.evaluate(nodes.points(), null).re();
        double[][] slopes = modes.evaluate(nodes.points(), nodes.normals()).re();
        for (int i = 0; i < values.length; i++) {
            double a = nodes.a().re(i);
            double b = nodes.b().re(i);
            double weight = nodes.weights()[i] / (a * a + b * b);
            for (int j = 0; j < values[i].length; j++) {
                values[i][j] = weight * (a * values[i][j] + b * slopes[i][j]) * (b * values[i][j] - a * slopes[i][j]);
            }
        }
        return values;
    }

    /** On a Gauss rule with about twice the fit's nodes, given the sums on those. */
    private Integrals overFaces(BoundaryNodes fitted, double[] rough) {
        double area = Arrays.stream(fitted.weights()).sum();
        double[] sums = sum(terms(task.boundary().nodes(Math.sqrt(2 * fitted.size() / area))));
        double[] uncertainties = new double[sums.length];
        Arrays.setAll(uncertainties, j -> Math.abs(sums[j] - rough[j]));
        return new Integrals(sums, uncertainties);
    }

    private double[] sum(double[][] rows) {
        double[] sums = new double[modes.size()];
        for (double[] row : rows) {
            Loops.add(sums, 1, row);
        }
        return sums;
    }

    /** By halving each piece whose integral differs from the sum over its halves. */
    private Integrals alongArcs(BoundaryNodes fitted, double negligible) {
        List<Piece> open = firstPieces(fitted);
        List<double[]> wholes = Arrays.asList(integrals(open));
        double[] total = sum(wholes.toArray(new double[0][]));
        double[] uncertainties = new double[modes.size()];
        int first = open.size();
        for (int spent = 0; !open.isEmpty(); ) {
            List<Piece> halves = open.stream().flatMap(p -> p.halves().stream()).toList();
            double[][] parts = integrals(halves);
            spent += halves.size() * RULE.size();
            double allowed = Math.max(negligible, SLACK * Vector.of(total).maxAbs()) / first;
            boolean last = spent > POINTS_PER_NODE * fitted.size() || task.isOutOfTime();
            List<Piece> stillOpen = new ArrayList<>();
            List<double[]> theirIntegrals = new ArrayList<>();
            for (int p = 0; p < open.size(); p++) {
                Vector change = Vector.of(parts[2 * p])
                        .plus(Vector.of(parts[2 * p + 1]))
                        .minus(Vector.of(wholes.get(p)));
                Loops.add(total, 1, change.re());
                if (last || !(change.maxAbs() > allowed)) {
                    Arrays.setAll(uncertainties, j -> Math.hypot(uncertainties[j], change.re(j)));
                } else {
                    stillOpen.addAll(halves.subList(2 * p, 2 * p + 2));
                    theirIntegrals.addAll(List.of(parts[2 * p], parts[2 * p + 1]));
                }
            }
            open = stillOpen;
            wholes = theirIntegrals;
        }
        return new Integrals(total, uncertainties);
    }

    /** About as many points as the fit has nodes. */
    private List<Piece> firstPieces(BoundaryNodes fitted) {
        List<Boundary.Arc> arcs =
                task.boundary().loops().stream().flatMap(List::stream).toList();
        int count = Math.max(2, fitted.size() / RULE.size() / arcs.size());
        List<Piece> pieces = new ArrayList<>();
        for (Boundary.Arc arc : arcs) {
            for (int p = 0; p < count; p++) {
                pieces.add(new Piece(arc, (double) p / count, (p + 1.0) / count));
            }
        }
        return pieces;
    }

    private double[][] integrals(List<Piece> pieces) {
        double[][] integrals = new double[pieces.size()][];
        for (int from = 0; from < pieces.size(); from += PIECES_AT_ONCE) {
            List<Piece> batch = pieces.subList(from, Math.min(from + PIECES_AT_ONCE, pieces.size()));
            double[][] terms = terms(nodes(batch));
            for (int p = 0; p < batch.size(); p++) {
                integrals[from + p] = sum(Arrays.copyOfRange(terms, p * RULE.size(), (p + 1) * RULE.size()));
            }
        }
        return integrals;
    }

    private BoundaryNodes nodes(List<Piece> pieces) {
        int size = pieces.size() * RULE.size();
        double[][] points = new double[size][];
        double[][] normals = new double[size][];
        double[] weights = new double[size];
        int[] conditions = new int[size];
        double[] at = new double[4];
        for (int i = 0; i < size; i++) {
            Piece piece = pieces.get(i / RULE.size());
            double width = piece.to() - piece.from();
            double x = piece.from() + width * RULE.node(i % RULE.size());
            // The quintic whose first two derivatives vanish at both ends.
            piece.arc().curve().at(Math.min(1, x * x * x * (10 - x * (15 - 6 * x))), at);
            double speed = Math.hypot(at[2], at[3]);
            points[i] = new double[] {at[0], at[1]};
            normals[i] = new double[] {at[3] / speed, -at[2] / speed};
            weights[i] = width * RULE.weight(i % RULE.size()) * 30 * x * x * (1 - x) * (1 - x) * speed;
            conditions[i] = piece.arc().condition();
        }
        return task.boundary().nodes(Points.of(points), Points.of(normals), weights, conditions);
    }
}
