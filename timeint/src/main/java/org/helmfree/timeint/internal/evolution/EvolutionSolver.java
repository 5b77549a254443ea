package org.helmfree.timeint.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Choice;
import org.helmfree.Equation;
import org.helmfree.ProblemException;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Provider;
import org.helmfree.timeint.InversionScheme;
import org.helmfree.timeint.TimeIntegrator;

/** Hands an equation that evolves to the scheme that the user named, or to the best that suits it. */
public final class EvolutionSolver extends BuiltInProvider implements EquationSolver {
    private static final String TABLE = "time";

    public EvolutionSolver() {
        super("evolution", 100, "Solves diffusion and wave problems by a time scheme.");
    }

    @Override
    public boolean accepts(Equation equation) {
        return equation.evolves();
    }

    @Override
    public void check(Task task) {
        choose(task);
    }

    @Override
    public Approximation start(Task task, double tolerance) {
        Configured<TimeIntegrator> scheme = choose(task);
        return scheme.provider().start(task, scheme.settings(), tolerance);
    }

    private static Configured<TimeIntegrator> choose(Task task) {
        Choice choice = task.scheme();
        Choice named = choice.name().isEmpty() ? new Choice(automatic(task).name(), choice.values()) : choice;
        Configured<TimeIntegrator> scheme = task.registry().configure(TimeIntegrator.KIND, named, TABLE);
        scheme.provider().check(scheme.settings());
        Optional<String> objection = objection(scheme.provider(), task);
        if (objection.isPresent()) {
            throw new ProblemException(
                    TABLE + ".scheme",
                    "the scheme " + scheme.provider().name() + " cannot be used here, because " + objection.get(),
                    "leave the scheme out" + alternatives(task));
        }
        return scheme;
    }

    private static TimeIntegrator automatic(Task task) {
        boolean oscillates = task.equation().timeOrder() == 2;
        String reason = "none of those installed solves this equation";
        for (TimeIntegrator scheme : task.registry().automatic(TimeIntegrator.KIND)) {
            // Nodes and weights cannot tell what they miss, so an inversion is never its own reference.
            boolean judgesItself = !(scheme instanceof InversionScheme);
            if (judgesItself && suitsEquation(scheme, task) && (!oscillates || scheme.followsOscillation())) {
                Optional<String> objection = scheme.objection(task);
                if (objection.isEmpty()) {
                    return scheme;
                }
                reason = objection.get();
            }
        }
        throw new ProblemException(
                "equation",
                "no time scheme can be used here, because " + reason,
                "pose the problem otherwise, or add a plugin with a scheme for it");
    }

    private static boolean suitsEquation(TimeIntegrator scheme, Task task) {
        Equation equation = task.equation();
        return scheme.solves(equation) && (equation.reactionTerm().isZero() || scheme.takesReaction());
    }

    private static Optional<String> objection(TimeIntegrator scheme, Task task) {
        if (suitsEquation(scheme, task)) {
            return scheme.objection(task);
        }
        if (scheme.solves(task.equation())) {
            return Optional.of("it cannot take a reaction term");
        }
        return Optional.of(
                task.equation().timeOrder() == 2
                        ? "it does not solve the wave equation"
                        : "it does not solve this type of equation");
    }

    private static String alternatives(Task task) {
        List<String> names = new ArrayList<>();
        for (Provider provider : task.registry().all(TimeIntegrator.KIND.name())) {
            if (objection(TimeIntegrator.KIND.type().cast(provider), task).isEmpty()) {
                names.add(provider.name());
            }
        }
        return names.isEmpty() ? "" : ", or use one of " + String.join(", ", names);
    }
}
