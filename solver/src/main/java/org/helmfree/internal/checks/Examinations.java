package org.helmfree.internal.checks;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.helmfree.Methods;
import org.helmfree.internal.plugins.Examiner;
import org.helmfree.mfs.AutomaticLayout;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.output.ResultWriter;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.EquationSolver;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.spi.Checks;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.EquationProvider;
import org.helmfree.spi.Kind;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.helmfree.spi.ShapeProvider;
import org.helmfree.timeint.TimeIntegrator;

/** Gives each provider the tests of its kind. */
public final class Examinations implements Examiner {
    private record Examination<P extends Provider>(Kind<P> kind, BiConsumer<P, Trial> tests) {
        void offer(Provider provider, Trial trial) {
            if (kind.equals(provider.kind())) {
                tests.accept(kind.type().cast(provider), trial);
            }
        }
    }

    private static final List<Examination<?>> ALL = List.of(
            new Examination<>(FundamentalSolution.KIND, KernelChecks::run),
            new Examination<>(RadialBasisFunction.KIND, RbfChecks::run),
            new Examination<>(TimeIntegrator.KIND, SchemeChecks::run),
            new Examination<>(SourceLayout.KIND, LayoutChecks::run),
            new Examination<>(AutomaticLayout.KIND, LayoutChecks::automatic),
            new Examination<>(ShapeProvider.KIND, ShapeChecks::run),
            new Examination<>(DenseSolver.KIND, DenseChecks::run),
            new Examination<>(EquationProvider.KIND, EquationChecks::run),
            new Examination<>(EquationSolver.KIND, EquationChecks::solver),
            new Examination<>(ParticularMethod.KIND, (method, trial) -> KnownAnswers.particular(trial)),
            new Examination<>(
                    BoundaryMethod.KIND,
                    (method, trial) -> KnownAnswers.steady(trial, Methods.AUTOMATIC.boundary(trial.choice(2)))),
            new Examination<>(ResultWriter.KIND, WriterChecks::run));

    /** For {@link java.util.ServiceLoader}. */
    public Examinations() {}

    @Override
    public List<Checks.Finding> examine(Registry registry, Provider provider, Map<String, Object> values) {
        Trial trial = new Trial(registry, provider, values);
        trial.require("it and its parameters have a line of help each", isExplained(provider));
        try {
            for (Examination<?> examination : ALL) {
                examination.offer(provider, trial);
            }
        } catch (RuntimeException | LinkageError failure) {
            trial.fail("it runs", failure);
        }
        return trial.findings();
    }

    private static boolean isExplained(Provider provider) {
        return !provider.help().isBlank()
                && provider.parameters().stream()
                        .noneMatch(parameter -> parameter.help().isBlank());
    }
}
