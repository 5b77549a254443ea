package org.helmfree.timeint.internal.waves;

import java.util.List;
import java.util.Optional;
import org.helmfree.Equation;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.TimeIntegrator;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalApproximation;
import org.helmfree.timeint.internal.space.WallConditions;

/** The automatic scheme for waves in a bounded domain: a sum of modes, each of which moves exactly. */
public final class ModalScheme extends BuiltInProvider implements TimeIntegrator {
    /** Data in time are separated to this, or to a hundredth of the tolerance. Empirical: it costs little. */
    private static final double DATA_ACCURACY = 1e-10;

    public ModalScheme() {
        super("modal", 100, "Waves as sums of modes that move exactly in time: any number of times, however late.");
    }

    @Override
    public boolean solves(Equation equation) {
        return equation.timeOrder() == 2;
    }

    @Override
    public boolean followsOscillation() {
        return true;
    }

    @Override
    public Optional<String> objection(Task task) {
        return task.particular().isAutomatic()
                ? WallConditions.objection(task)
                : Optional.of("it has particular solutions of its own, and cannot use a named method");
    }

    @Override
    public Approximation start(Task task, Settings settings, double tolerance) {
        return solve(task, tolerance);
    }

    /** Tries the few modes that a free wave's own data hold, and failing that takes all those of a modal space. */
    static Approximation solve(Task task, double tolerance) {
        Dynamics wave = Dynamics.of(task);
        List<WaveForcing> forcings =
                WaveForcing.all(task, Math.min(DATA_ACCURACY, tolerance / 100 / (1 + wave.speed() * wave.lastTime())));
        Optional<Approximation> standing = forcings.isEmpty() ? StandingWaves.of(task, tolerance) : Optional.empty();
        if (standing.isPresent()) {
            return standing.get();
        }
        Bandwidth bandwidth = Bandwidth.of(task);
        for (WaveForcing forcing : forcings) {
            bandwidth = bandwidth.atLeast(forcing.wavenumber(wave, tolerance));
        }
        return ModalApproximation.start(
                task,
                bandwidth,
                0,
                tolerance,
                new ModeSuperposition(task, forcings, new MissedResonances(task, forcings)));
    }
}
