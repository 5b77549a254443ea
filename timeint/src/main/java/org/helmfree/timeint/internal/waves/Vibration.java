package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.space.Audit;
import org.helmfree.timeint.internal.space.Drift;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.FieldSpace;
import org.helmfree.timeint.internal.space.Outcome;

/** A wave in the modes of a field space, each of which moves exactly: no time step, so no damping and no drift. */
record Vibration(Task task, List<Drive> drives, Resonances resonances) {
    /** At how many further times the largest |u| is looked for. */
    private static final int GLIMPSES = 24;

    /** At how many of the latest of those times two spaces are compared as well. */
    private static final int NEARBY = 6;

    /** Times up to the last, unevenly spaced, at which to look for the largest |u|. */
    static List<Double> glimpses(Task task) {
        List<Double> glimpses = new ArrayList<>();
        double last = Dynamics.of(task).lastTime();
        for (int n = 1; n <= GLIMPSES; n++) {
            glimpses.add(last * Dynamics.unevenFraction(n, GLIMPSES));
        }
        return glimpses;
    }

    /** The wave at the task's times. */
    Outcome in(FieldSpace space) {
        List<Double> glimpses = glimpses(task);
        TreeSet<Double> all = new TreeSet<>(task.times());
        all.addAll(glimpses);
        double[] times = new double[all.size()];
        int at = 0;
        for (double time : all) {
            times[at++] = time;
        }
        Vector[] states = states(space, times);
        Fields fields = pick(space, states, times, task.times());
        Fields nearby = pick(space, states, times, glimpses.subList(GLIMPSES - NEARBY, GLIMPSES));
        List<Vector> seen = List.of(states);
        return new Outcome(
                fields,
                List.of(),
                Optional.of(nearby),
                coarser -> new Audit(
                        space.largest(seen, space.fields(seen, List.copyOf(all))),
                        List.of(
                                Audit.Omission.of(missed(space)),
                                Drift.of(task, space, seen),
                                Drift.misread(task, space, sources()),
                                resonances.missed(space, coarser))));
    }

    private List<Data> sources() {
        return drives.stream()
                .filter(drive -> drive.condition() == Probes.INSIDE)
                .flatMap(drive -> drive.shapes().stream())
                .toList();
    }

    /** What the space misses of the initial state, as short waves that have faded until the first time. */
    private double missed(FieldSpace space) {
        Dynamics wave = Dynamics.of(task);
        double frequency = wave.speed() * space.wavenumber();
        double fading = Math.min(wave.damping() / 2, frequency * frequency / Math.abs(wave.damping()));
        double size = space.misfit(task.initial()) + space.misfit(task.velocity()) / frequency;
        return size * Math.exp(-fading * task.times().get(0));
    }

    private static Fields pick(FieldSpace space, Vector[] states, double[] times, List<Double> wanted) {
        List<Vector> picked = new ArrayList<>();
        for (double time : wanted) {
            picked.add(states[Arrays.binarySearch(times, time)]);
        }
        return space.fields(picked, wanted);
    }

    private Vector[] states(FieldSpace space, double[] times) {
        Vector value = space.project(task.initial(), 0);
        Vector rate = space.project(task.velocity(), 0);
        Vector[] states = new Vector[times.length];
        Arrays.fill(states, Vector.zeros(space.size()));
        add(states, free(space, value, rate, times), false);
        if (value.isComplex() || rate.isComplex()) {
            Complex turn = Complex.I.times(-1);
            add(states, free(space, value.times(turn), rate.times(turn), times), true);
        }
        for (Drive drive : drives) {
            add(states, drive.response(task, space, times), drive.imaginary());
        }
        return states;
    }

    /** The real part of the motion from an initial state, indexed by time and mode. */
    private double[][] free(FieldSpace space, Vector value, Vector rate, double[] times) {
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
