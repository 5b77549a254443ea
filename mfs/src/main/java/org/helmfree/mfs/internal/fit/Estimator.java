package org.helmfree.mfs.internal.fit;

import java.util.Optional;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;

/** Measures the fits of one layout at its checks, and turns their residuals into errors. Thread-safe. */
final class Estimator {
    private final Layout layout;
    private final BoundaryEquations checks;
    private final ResidualEvaluator evaluator;
    private final AdjointWeights adjoint;
    private final BarrierCheck barrier;

    /** The resonance probe's relative residual, over the boundary and in each cell; zeros if there can be no mode. */
    private final double unresolved;

    private final double[] unresolvedCells;

    Estimator(FitContext context, SourceBasis basis, Layout layout, Factored factored) {
        this.layout = layout;
        this.checks = BoundaryEquations.atChecks(context, basis, layout);
        this.evaluator = new ResidualEvaluator(context, basis, checks);
        this.adjoint = new AdjointWeights(context, basis, layout, factored.equations(), factored.factors());
        BoundaryNodes nodes = layout.nodes().nodes();
        this.barrier = new BarrierCheck(
                context, layout, adjoint, values -> missed(wanted(values), factored.coefficients(values.at(nodes))));
        if (layout.isPinned() || !ResonanceProbe.isNeeded(context, nodes)) {
            unresolved = 0;
            unresolvedCells = new double[layout.cells()];
            return;
        }
        ResonanceProbe probe = new ResonanceProbe(context);
        Vector values = wanted(probe);
        Vector missed = missed(values, factored.coefficients(probe.at(nodes)));
        double size = ResonanceProbe.size(layout, values);
        unresolved = ResonanceProbe.size(layout, missed) / size;
        unresolvedCells = Vector.of(Residuals.of(layout, missed).largest())
                .times(1 / size)
                .re();
    }

    private Vector wanted(BoundaryValues values) {
        return scaled(values.at(layout.checks().nodes()));
    }

    /** Values at the checks, in the units of u. */
    Vector scaled(Vector values) {
        return checks.scaled(values);
    }

    /** By how much the sum with these coefficients misses such values. */
    Vector missed(Vector wanted, Vector coefficients) {
        return evaluator.of(wanted, coefficients);
    }

    boolean hasTrustedWeights() {
        return barrier.isResolved();
    }

    double amplification() {
        return adjoint.amplification();
    }

    /** The error at the targets of a fit of this magnitude. */
    double error(Residuals residuals, Vector coefficients, double magnitude) {
        double error = adjoint.error(residuals.effective(), magnitude);
        // A basis that has underflowed gives weights of 0, which no factor can mend.
        boolean weighed = adjoint.coversTargets() && (barrier.isResolved() || amplification() > 0);
        for (int cell = 0; cell < layout.cells() && !weighed; cell++) {
            error = Math.max(error, beside(residuals, cell));
        }
        error = barrier.factor() * error + adjoint.rounding(coefficients);
        return unresolved > ResonanceProbe.RESOLVED ? Math.max(error, unresolved * magnitude) : error;
    }

    /** The error next to a cell. */
    private double beside(Residuals residuals, int cell) {
        return layout.targetWeight(cell) * residuals.effective()[cell];
    }

    /** Each cell's share in an error or, if the weights are not believed, in the barrier's residual. */
    double[] blame(Residuals residuals, double error) {
        return barrier.isResolved() ? excess(residuals, error / (2 * barrier.factor())) : barrier.excess();
    }

    /** A layout on which a fit of this magnitude should meet the target, with weights that can be believed. */
    Optional<Layout> refine(Residuals residuals, double magnitude, double target) {
        double[] relative = Vector.of(residuals.largest()).times(1 / magnitude).re();
        double[] excess = excess(residuals, barrier.isResolved() ? target / barrier.factor() : target);
        double[] forBarrier = barrier.excess();
        for (int cell = 0; cell < excess.length; cell++) {
            if (forBarrier[cell] > Math.max(1, excess[cell])) {
                excess[cell] = forBarrier[cell];
                relative[cell] = barrier.relativeResidual(cell);
            }
        }
        return layout.refine(relative, excess);
    }

    /** For each cell, the factor by which its residual should fall for the error to meet the target. */
    private double[] excess(Residuals residuals, double target) {
        double[] excess = adjoint.excess(residuals.effective(), target);
        for (int cell = 0; cell < excess.length; cell++) {
            if (!adjoint.coversTargets()) {
                excess[cell] = Math.max(excess[cell], beside(residuals, cell) / target);
            }
            if (unresolved > ResonanceProbe.RESOLVED) {
                double share = layout.targetWeight(cell) * unresolvedCells[cell];
                excess[cell] = Math.max(excess[cell], share / (ResonanceProbe.RESOLVED * ResonanceProbe.RESOLVED));
            }
        }
        return excess;
    }
}
