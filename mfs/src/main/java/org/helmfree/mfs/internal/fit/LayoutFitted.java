package org.helmfree.mfs.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fitted;

/** One layout's fit to one set of boundary values, with its error. */
final class LayoutFitted implements Fitted {
    // These constants are empirical.

    /** Refinement aims at this share of its target, since a near miss costs a whole further round. */
    private static final double AIM = 0.3;

    /** No smaller relative error is aimed at: it is a twentieth of the spacing of doubles. */
    private static final double BELOW_ROUNDING = 1e-17;

    /** Where the data do not give u, its size is sought at about this many nodes. */
    private static final int MAGNITUDE_NODES = 24;

    private final LayoutFit fit;
    private final Field field;
    private final Residuals residuals;
    private final double magnitude;

    /** The largest modulus of what was fitted, without the constant shift. */
    private final double variation;

    private final double error;

    LayoutFitted(LayoutFit fit, BoundaryValues values) {
        this.fit = fit;
        BoundaryNodes nodes = fit.nodes();
        Vector given = values.at(nodes);
        ConstantShift shift = fit.shiftOf(given);
        Vector atNodes = shift.takenFrom(given, nodes);
        Vector coefficients = fit.coefficients(atNodes);
        Estimator estimator = fit.estimator();
        Field varying = fit.basis().combine(coefficients);
        BoundaryNodes checks = fit.layout().checks().nodes();
        Vector wanted = estimator.scaled(shift.takenFrom(values.at(checks), checks));
        this.field = shift.addedTo(varying);
        this.residuals = Residuals.of(fit.layout(), estimator.missed(wanted, coefficients));
        this.variation = magnitude(nodes, atNodes, varying);
        this.magnitude = shift.isZero() ? variation : magnitude(nodes, given, field);
        double weighted = estimator.error(residuals, coefficients, variation) + shift.rounding();
        this.error = estimator.hasTrustedWeights() ? weighted : Math.min(weighted, fit.bound(atNodes) + variation);
    }

    private static double magnitude(BoundaryNodes nodes, Vector values, Field field) {
        double largest = 0;
        int[] free = new int[nodes.size()];
        int count = 0;
        for (int i = 0; i < free.length; i++) {
            if (nodes.b().abs(i) == 0) {
                largest = Math.max(largest, values.abs(i) / nodes.a().abs(i));
            } else {
                free[count++] = i;
            }
        }
        int[] some = new int[Math.min(count, MAGNITUDE_NODES)];
        for (int k = 0; k < some.length; k++) {
            some[k] = free[(int) ((k + 0.5) * count / some.length)];
        }
        return Math.max(largest, field.values(nodes.points().select(some)).maxAbs());
    }

    @Override
    public BoundaryFit fit() {
        return fit;
    }

    @Override
    public Field field() {
        return field;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double magnitude() {
        return magnitude;
    }

    @Override
    public double amplification() {
        return fit.estimator().amplification();
    }

    @Override
    public Optional<BoundaryFit> refine(double target) {
        if (!Double.isFinite(error) || variation == 0) {
            return Optional.empty();
        }
        Optional<Layout> finer =
                fit.estimator().refine(residuals, variation, Math.max(AIM * target, BELOW_ROUNDING * magnitude));
        return finer.isEmpty() ? Optional.empty() : Optional.of(fit.refined(finer.get(), target / variation));
    }

    @Override
    public double[] blame() {
        double[] cells = fit.estimator().blame(residuals, error);
        double[] checks = new double[fit.layout().checks().size()];
        Arrays.setAll(checks, check -> cells[fit.layout().checks().cell(check)]);
        return checks;
    }

    @Override
    public FitReport report() {
        return new Report(fit.layout(), residuals);
    }

    private record Report(Layout layout, Residuals found) implements FitReport {
        @Override
        public Points nodes() {
            return layout.nodes().nodes().points();
        }

        @Override
        public Points sources() {
            return Points.join(
                    List.of(layout.monopoles().points(), layout.dipoles().points()));
        }

        @Override
        public Points checks() {
            return layout.checks().nodes().points();
        }

        @Override
        public double[] residuals() {
            return found.atChecks();
        }
    }
}
