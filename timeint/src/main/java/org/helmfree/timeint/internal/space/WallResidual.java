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
public final class WallResidual {
    private static final GaussRule RULE = GaussRule.of(8);

    /** Panels are halved until this many points are spent for each node of the fit. */
    private static final int POINTS_PER_NODE = 12;

    /** The share of an integral that may be left to its quadrature. */
    private static final double SLACK = 0.25;

    private static final int PANELS_AT_ONCE = 32;

    /** A stretch of an arc, in a parameter that crowds towards the arc's ends. */
    private record Panel(Boundary.Arc arc, double from, double to) {
        List<Panel> halves() {
            return List.of(new Panel(arc, from, (from + to) / 2), new Panel(arc, (from + to) / 2, to));
        }
    }

    /**
     * For each mode, the change of its eigenvalue times the integral of its square.
     *
     * @param values as found
     * @param doubts their errors
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Integrals(double[] values, double[] doubts) {}

    private final Task task;
    private final Fields modes;

    private WallResidual(Task task, Fields modes) {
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
        WallResidual residual = new WallResidual(task, modes);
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
        double[] doubts = new double[sums.length];
        Arrays.setAll(doubts, j -> Math.abs(sums[j] - rough[j]));
        return new Integrals(sums, doubts);
    }

    private double[] sum(double[][] rows) {
        double[] sums = new double[modes.size()];
        for (double[] row : rows) {
            Loops.add(sums, 1, row);
        }
        return sums;
    }

    /** By halving the panels whose halves disagree with them. */
    private Integrals alongArcs(BoundaryNodes fitted, double negligible) {
        List<Panel> open = firstPanels(fitted);
        List<double[]> wholes = Arrays.asList(integrals(open));
        double[] total = sum(wholes.toArray(new double[0][]));
        double[] doubts = new double[modes.size()];
        int first = open.size();
        for (int spent = 0; !open.isEmpty(); ) {
            List<Panel> halves = open.stream().flatMap(p -> p.halves().stream()).toList();
            double[][] parts = integrals(halves);
            spent += halves.size() * RULE.size();
            double allowed = Math.max(negligible, SLACK * Vector.of(total).maxAbs()) / first;
            boolean last = spent > POINTS_PER_NODE * fitted.size() || task.isOutOfTime();
            List<Panel> stillOpen = new ArrayList<>();
            List<double[]> theirs = new ArrayList<>();
            for (int p = 0; p < open.size(); p++) {
                Vector change = Vector.of(parts[2 * p])
                        .plus(Vector.of(parts[2 * p + 1]))
                        .minus(Vector.of(wholes.get(p)));
                Loops.add(total, 1, change.re());
                if (last || !(change.maxAbs() > allowed)) {
                    Arrays.setAll(doubts, j -> Math.hypot(doubts[j], change.re(j)));
                } else {
                    stillOpen.addAll(halves.subList(2 * p, 2 * p + 2));
                    theirs.addAll(List.of(parts[2 * p], parts[2 * p + 1]));
                }
            }
            open = stillOpen;
            wholes = theirs;
        }
        return new Integrals(total, doubts);
    }

    /** About as many points as the fit has nodes. */
    private List<Panel> firstPanels(BoundaryNodes fitted) {
        List<Boundary.Arc> arcs =
                task.boundary().loops().stream().flatMap(List::stream).toList();
        int count = Math.max(2, fitted.size() / RULE.size() / arcs.size());
        List<Panel> panels = new ArrayList<>();
        for (Boundary.Arc arc : arcs) {
            for (int p = 0; p < count; p++) {
                panels.add(new Panel(arc, (double) p / count, (p + 1.0) / count));
            }
        }
        return panels;
    }

    private double[][] integrals(List<Panel> panels) {
        double[][] integrals = new double[panels.size()][];
        for (int from = 0; from < panels.size(); from += PANELS_AT_ONCE) {
            List<Panel> batch = panels.subList(from, Math.min(from + PANELS_AT_ONCE, panels.size()));
            double[][] terms = terms(nodes(batch));
            for (int p = 0; p < batch.size(); p++) {
                integrals[from + p] = sum(Arrays.copyOfRange(terms, p * RULE.size(), (p + 1) * RULE.size()));
            }
        }
        return integrals;
    }

    private BoundaryNodes nodes(List<Panel> panels) {
        int size = panels.size() * RULE.size();
        double[][] points = new double[size][];
        double[][] normals = new double[size][];
        double[] weights = new double[size];
        int[] conditions = new int[size];
        double[] at = new double[4];
        for (int i = 0; i < size; i++) {
            Panel panel = panels.get(i / RULE.size());
            double width = panel.to() - panel.from();
            double x = panel.from() + width * RULE.node(i % RULE.size());
            // The quintic whose first two derivatives vanish at both ends.
            panel.arc().curve().at(Math.min(1, x * x * x * (10 - x * (15 - 6 * x))), at);
            double speed = Math.hypot(at[2], at[3]);
            points[i] = new double[] {at[0], at[1]};
            normals[i] = new double[] {at[3] / speed, -at[2] / speed};
            weights[i] = width * RULE.weight(i % RULE.size()) * 30 * x * x * (1 - x) * (1 - x) * speed;
            conditions[i] = panel.arc().condition();
        }
        return task.boundary().nodes(Points.of(points), Points.of(normals), weights, conditions);
    }
}
