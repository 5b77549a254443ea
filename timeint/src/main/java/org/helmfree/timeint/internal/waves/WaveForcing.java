package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Component;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.history.Separation;
import org.helmfree.timeint.internal.history.Signal;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalSpace;

/**
 * The real or the imaginary part of a source or of one condition's values, separated as Σ shape(x)·signal(t).
 *
 * @param condition its index, or {@link Probes#INSIDE} for the source
 * @param miss the largest error of the separation
 */
record WaveForcing(
        int condition, boolean imaginary, List<Data> shapes, List<Double> sizes, Signal signal, double miss) {
    /** All that drives a task's wave, to a relative accuracy. */
    static List<WaveForcing> all(Task task, double accuracy) {
        List<WaveForcing> forcings = new ArrayList<>();
        add(forcings, task, task.equation().sourceTerm(), Probes.INSIDE, accuracy);
        List<Data> values = task.boundary().values();
        for (int condition = 0; condition < values.size(); condition++) {
            add(forcings, task, values.get(condition), condition, accuracy);
        }
        return forcings;
    }

    private static void add(List<WaveForcing> forcings, Task task, Data data, int condition, double accuracy) {
        for (boolean imaginary : new boolean[] {false, true}) {
            Data part = Component.of(data, imaginary);
            if (part.isZero()) {
                continue;
            }
            if (part.dependsOnTime()) {
                Separation sum =
                        Separation.of(task, part, condition, Dynamics.of(task).lastTime(), accuracy);
                forcings.add(
                        new WaveForcing(condition, imaginary, sum.shapes(), sum.sizes(), sum.signal(), sum.miss()));
            } else {
                forcings.add(new WaveForcing(condition, imaginary, List.of(part), List.of(1.0), Signal.STEP, 0));
            }
        }
    }

    /** The wavenumber of the waves that a wall sends out, leaving out those fainter than a relative tolerance. */
    double wavenumber(Dynamics wave, double tolerance) {
        boolean sends = condition != Probes.INSIDE && !shapes.isEmpty();
        return sends ? FrequencyEstimate.highest(signal, sizes, wave.lastTime(), tolerance) / wave.speed() : 0;
    }

    /** About the most that the separation's error can add to u by the last time, if all of it is in resonance. */
    double error(Dynamics wave) {
        double time = wave.lastTime();
        return miss * (condition == Probes.INSIDE ? time * Math.min(time, 1 / wave.speed()) : 1 + wave.speed() * time);
    }

    /** Each mode's response from rest, indexed by time and mode. */
    double[][] response(Task task, ModalSpace space, double[] times) {
        Dynamics wave = Dynamics.of(task);
        double[][] response = new double[times.length][space.size()];
        if (shapes.isEmpty()) {
            return response;
        }
        Matrix forces = forces(space, wave.laplacianFactor());
        Oscillator[] modes = new Oscillator[space.size()];
        for (int i = 0; i < modes.length; i++) {
            modes[i] = new Oscillator(wave.laplacianFactor() * space.eigenvalues()[i], wave.damping(), 0, 0);
        }
        double[] edges = signal.edges();
        double last = times[times.length - 1];
        double from = 0;
        for (int edge = 1, next = 0; next < times.length; ) {
            task.checkpoint();
            double end = edge == edges.length - 1 ? last : Math.min(last, edges[edge]);
            double to = Math.min(end, from + 2 * Oscillator.MOST_DECAY / wave.damping());
            double[][] powers = forces.times(LocalPowers.on(signal, from, to)).re();
            for (int i = 0; i < modes.length; i++) {
                modes[i].force(from, to, powers[i]);
            }
            for (; next < times.length && times[next] <= to; next++) {
                for (int i = 0; i < modes.length; i++) {
                    response[next][i] = modes[i].value(times[next]);
                }
            }
            edge += to == end ? 1 : 0;
            from = to;
        }
        return response;
    }

    /** Each shape's force on each mode, a column for each shape. */
    Matrix forces(ModalSpace space, double coefficient) {
        Matrix forces = Matrix.real(space.size(), shapes.size());
        for (int m = 0; m < shapes.size(); m++) {
            forces.setColumn(
                    m,
                    condition == Probes.INSIDE
                            ? space.project(shapes.get(m), 0)
                            : space.load(onWall(space.boundaryNodes(), shapes.get(m)))
                                    .times(coefficient));
        }
        return forces;
    }

    /** A shape's values at the nodes of this condition, and 0 at the others. */
    private Vector onWall(BoundaryNodes nodes, Data shape) {
        Sample sample = Sample.of(nodes.points()).withNormals(nodes.normals()).withTime(0);
        double[] values = shape.evaluate(sample).re();
        for (int i = 0; i < values.length; i++) {
            values[i] = nodes.conditions()[i] == condition ? values[i] : 0;
        }
        return Vector.of(values);
    }
}
