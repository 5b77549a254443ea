package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.space.AccumulatedErrors;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalSolution;
import org.helmfree.timeint.internal.space.ModalSolver;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.SolutionChecks;

/** A wave as a sum of the modes of a space. Each moves exactly, so there is no numerical damping or dispersion. */
record ModeSuperposition(Task task, List<WaveForcing> forcings, MissedResonances resonances) implements ModalSolver {
    // Both are empirical. They trade evaluations against the chance of missing a peak or a difference.

    /** At how many further times the largest |u| is looked for. */
    private static final int SAMPLE_TIMES = 24;

    /** At how many of the latest of those times two spaces are compared as well. */
    private static final int NEARBY = 6;

    /** Times up to the last, unevenly spaced, at which to look for the largest |u|. */
    static List<Double> sampleTimes(Task task) {
        List<Double> sampleTimes = new ArrayList<>();
        double last = Dynamics.of(task).lastTime();
        for (int n = 1; n <= SAMPLE_TIMES; n++) {
            sampleTimes.add(last * Dynamics.unevenFraction(n, SAMPLE_TIMES));
        }
        return sampleTimes;
    }

    @Override
    public List<ErrorPart> otherErrors() {
        double missed = 0;
        for (WaveForcing forcing : forcings) {
            missed += forcing.error(Dynamics.of(task));
        }
        String advice = "the source or the boundary values change too roughly to be followed; smooth them";
        return List.of(new ErrorPart("data in time", missed, false, advice));
    }

    @Override
    public ModalSolution solve(ModalSpace space) {
        List<Double> sampleTimes = sampleTimes(task);
        TreeSet<Double> all = new TreeSet<>(task.times());
        all.addAll(sampleTimes);
        double[] times = all.stream().mapToDouble(Double::doubleValue).toArray();
        Vector[] states = states(space, times);
        Fields fields = pick(space, states, times, task.times());
        Fields nearby = pick(space, states, times, sampleTimes.subList(SAMPLE_TIMES - NEARBY, SAMPLE_TIMES));
        List<Vector> seen = List.of(states);
        return new ModalSolution(
                fields,
                List.of(),
                Optional.of(nearby),
                coarser -> new SolutionChecks(
                        space.largest(seen, space.fields(seen, List.copyOf(all))),
                        List.of(
                                SolutionChecks.Omission.of(initialMisfit(space)),
                                AccumulatedErrors.fromEigenvalues(task, space, seen),
                                AccumulatedErrors.fromData(task, space, sources()),
                                resonances.missed(space, coarser))));
    }

    private List<Data> sources() {
        return forcings.stream()
                .filter(forcing -> forcing.condition() == Probes.INSIDE)
                .flatMap(forcing -> forcing.shapes().stream())
                .toList();
    }

    /** The part of the initial state beyond the space, taken as short waves that have decayed until the first time. */
    private double initialMisfit(ModalSpace space) {
        Dynamics wave = Dynamics.of(task);
        double frequency = wave.speed() * space.wavenumber();
        double decayRate = Math.min(wave.damping() / 2, frequency * frequency / Math.abs(wave.damping()));
        double size = space.misfit(task.initial()) + space.misfit(task.velocity()) / frequency;
        return size * Math.exp(-decayRate * task.times().get(0));
    }

    private static Fields pick(ModalSpace space, Vector[] states, double[] times, List<Double> wanted) {
        List<Vector> picked = wanted.stream()
                .map(time -> states[Arrays.binarySearch(times, time)])
                .toList();
        return space.fields(picked, wanted);
    }

    private Vector[] states(ModalSpace space, double[] times) {
        Vector value = space.project(task.initial(), 0);
        Vector rate = space.project(task.velocity(), 0);
        Vector[] states = new Vector[times.length];
        Arrays.fill(states, Vector.zeros(space.size()));
        add(states, free(space, value, rate, times), false);
        if (value.isComplex() || rate.isComplex()) {
            Complex turn = Complex.I.times(-1);
            add(states, free(space, value.times(turn), rate.times(turn), times), true);
        }
        for (WaveForcing forcing : forcings) {
            add(states, forcing.response(task, space, times), forcing.imaginary());
        }
        return states;
    }

    /** The real part of the motion from an initial state, indexed by time and mode. */
    private double[][] free(ModalSpace space, Vector value, Vector rate, double[] times) {
        Dynamics wave = Dynamics.of(task);
        double[][] motion = new double[times.length][space.size()];
        for (int i = 0; i < space.size(); i++) {
            double stiffness = wave.laplacianFactor() * space.eigenvalues()[i];
            Oscillator mode = new Oscillator(stiffness, wave.damping(), value.re(i), rate.re(i));
            for (int n = 0; n < times.length; n++) {
                motion[n][i] = mode.value(times[n]);
            }
        }
        return motion;
    }

    private static void add(Vector[] states, double[][] motion, boolean imaginary) {
        for (int n = 0; n < states.length; n++) {
            states[n] = states[n].plus(Vector.of(motion[n]).times(imaginary ? Complex.I : Complex.ONE));
        }
    }
}
