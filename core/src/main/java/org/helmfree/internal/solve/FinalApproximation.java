package org.helmfree.internal.solve;

import java.util.List;
import java.util.Optional;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;

/** What a solution keeps of the approximation that it came from. That could be refined, and so held its factors. */
record FinalApproximation(
        Fields fields,
        double magnitude,
        List<ErrorPart> errors,
        List<String> methods,
        int unknowns,
        List<Double> eigenvalues,
        List<Fields> comparisons)
        implements Approximation {
    static FinalApproximation of(Approximation live) {
        return new FinalApproximation(
                live.fields(),
                live.magnitude(),
                live.errors(),
                live.methods(),
                live.unknowns(),
                live.eigenvalues(),
                live.comparisons());
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        return Optional.empty();
    }
}
