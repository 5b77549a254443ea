package org.helmfree.internal.steady;

import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;

/** Finds the eigenvalue that makes a Helmholtz problem amplify its data. */
final class Resonance {
    /** Amplification that nothing but a nearby eigenvalue explains. */
    private static final double SUSPECT = 2e3;

    /** The relative change of k2 at which the pole is sampled, at most; less where eigenvalues lie close together. */
    private static final double SHIFT = 1e-4;

    /** A relative distance below which k is the eigenvalue, as far as the fit can tell. */
    private static final double SAME = 1e-9;

    /** An amplification that only an eigenvalue about that near can explain. */
    private static final double SINGULAR = 1e8;

    /** Fits of no more unknowns than this take a small part of a second. */
    private static final int CHEAP = 500;

    private Resonance() {}

    /** Whether k is an eigenvalue, as far as the fit can tell. */
    static boolean isExact(Task task, Response response) {
        return response.fitted().amplification() > SINGULAR
                && gap(task, response).map(gap -> Math.abs(gap) < SAME).orElse(false);
    }

    /** A message that names the nearby eigenvalue, if there is one. */
    static Optional<String> near(Task task, Response response) {
        return gap(task, response).map(gap -> {
            double k2 = response.resolvent().operator().k2().re();
            String k = Notation.format(Math.sqrt(k2 * (1 + gap)) / task.frame().unit());
            return Math.abs(gap) < SAME
                    ? "resonance: k = " + k + " is an eigenvalue of this domain, so the problem has no unique"
                            + " solution; change k, or give it an imaginary part for loss"
                    : "k is near the resonance at the eigenvalue k = " + k + ", which magnifies any error in the"
                            + " data about " + Math.round(response.fitted().amplification()) + " times";
        });
    }

    /** The nearby eigenvalue less k², relative to k². Finding it takes three fits, so a large one needs time left. */
    private static Optional<Double> gap(Task task, Response response) {
        Operator operator = response.resolvent().operator();
        if (!(operator instanceof Operator.Helmholtz helmholtz)
                || helmholtz.k2().re() <= 0
                || task.domain().isExterior()
                || !(response.fitted().amplification() > SUSPECT)
                || (task.isOutOfTime() && response.resolvent().layout().basis().size() > CHEAP)) {
            return Optional.empty();
        }
        double k2 = helmholtz.k2().re();
        double gap = pole(task, response.resolvent(), k2) / k2 - 1;
        return Math.abs(gap) < 1e-2 ? Optional.of(gap) : Optional.empty();
    }

    /** Near an eigenvalue λ the response to almost any data is c/(k2 − λ) + d. Three samples of that give λ. */
    private static double pole(Task task, Resolvent resolvent, double k2) {
        double shift = k2 * SHIFT / Math.max(1, k2 / 100);
        double[] at = {k2 - 1.3 * shift, k2 + 0.7 * shift, k2 + 1.9 * shift};
        Points points = task.interiorSamples();
        Points nodes = resolvent.layout().nodes().points();
        // A plane wave in no special direction, so that no symmetry keeps it from exciting the mode.
        double[] data = new double[nodes.size()];
        for (int i = 0; i < data.length; i++) {
            double phase = 0;
            for (int axis = 0; axis < points.dimension(); axis++) {
                phase += (0.7 + 0.3 * axis) * (1 + Math.sqrt(k2)) * (nodes.axis(axis)[i] + 0.3);
            }
            data[i] = Math.cos(phase);
        }
        Vector[] responses = new Vector[at.length];
        for (int i = 0; i < at.length; i++) {
            Resolvent shifted = resolvent.with(new Operator.Helmholtz(Complex.of(at[i])));
            responses[i] =
                    shifted.solve(shifted.forcing(same -> Vector.of(data))).values(points);
        }
        Vector first = responses[0].minus(responses[1]);
        Vector second = responses[1].minus(responses[2]);
        int peak = 0;
        for (int i = 0; i < first.size(); i++) {
            peak = first.abs(i) > first.abs(peak) ? i : peak;
        }
        // The ratio of the two differences is (at₁ − at₀)(at₂ − λ) / ((at₂ − at₁)(at₀ − λ)).
        double ratio = first.get(peak).over(second.get(peak)).re() * (at[2] - at[1]) / (at[1] - at[0]);
        return (ratio * at[0] - at[2]) / (ratio - 1);
    }
}
