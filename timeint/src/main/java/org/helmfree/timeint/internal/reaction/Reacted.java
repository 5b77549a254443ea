package org.helmfree.timeint.internal.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;

/**
 * An answer with a reaction term. A blow-up that only a finer space shows is reported like any other.
 *
 * @param resolved the answer, with its distance from a coarser one
 */
record Reacted(Approximation resolved) implements Approximation {
    @Override
    public Fields fields() {
        return resolved.fields();
    }

    @Override
    public List<Fields> comparisons() {
        return resolved.comparisons();
    }

    @Override
    public double magnitude() {
        return resolved.magnitude();
    }

    @Override
    public List<ErrorPart> errors() {
        return resolved.errors();
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        try {
            return resolved.refine(part, target).map(Reacted::new);
        } catch (BlowUp blowUp) {
            throw blowUp.refusal();
        }
    }

    @Override
    public List<String> methods() {
        List<String> lines = new ArrayList<>();
        lines.add("adaptive exponential collocation of order " + Collocation.ORDER);
        lines.addAll(resolved.methods());
        return lines;
    }

    @Override
    public int unknowns() {
        return resolved.unknowns();
    }

    @Override
    public Optional<FitReport> fit() {
        return resolved.fit();
    }
}
