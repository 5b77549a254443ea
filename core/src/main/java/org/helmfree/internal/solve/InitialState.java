package org.helmfree.internal.solve;

import java.util.List;
import java.util.Optional;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.internal.search.Extremes;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;

/** The answer to a problem that asks for time 0 alone: there is nothing to solve. */
record InitialState(FramedProblem problem) implements Approximation {
    private static final double ACCURACY = 1e-4;

    @Override
    public Fields fields() {
        return Fields.of(List.of());
    }

    @Override
    public double magnitude() {
        double sampled =
                problem.initial().evaluateFinite(Sample.of(problem.samples())).maxAbs();
        Domain domain = problem.domain();
        if (domain.isExterior() || !problem.initial().dependsOnSpace()) {
            return sampled;
        }
        return Math.max(
                sampled,
                Extremes.within(domain, problem.initial(), 0, ACCURACY)
                        .modulus()
                        .seen());
    }

    @Override
    public List<ErrorPart> errors() {
        return List.of();
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        return Optional.empty();
    }

    @Override
    public List<String> methods() {
        return List.of("the initial formula");
    }

    @Override
    public int unknowns() {
        return 0;
    }
}
