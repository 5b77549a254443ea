package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Complex;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Component;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.history.Separation;
import org.helmfree.timeint.internal.history.Signal;

/**
 * All of a problem's data, as loads in space with a factor in time for each.
 *
 * @param loads the data that do not change, as one load, and the products that the others separate into
 * @param extents one for each load
 * @param signals the loads' time factors, in order; one signal may hold those of several loads
 * @param offset what has been taken out of u
 * @param hot places where narrow data may make u largest
 */
record Excitation(List<Load> loads, List<Extent> extents, List<Signal> signals, Offset offset, Points hot) {

    private static final double LOOSEST_EXPANSION = 0.1;

    /**
     * Separates and expands a task's data.
     *
     * @param horizon the time up to which the factors must hold
     * @param separation the relative error allowed in writing data as sums of products
     * @param expansion the relative error allowed in expanding data inside the domain
     * @param shifts whether an offset may be taken out, which a scheme of a pinned size must not do
     */
    static Excitation of(Task task, double horizon, double separation, double expansion, boolean shifts) {
        Collector collector = new Collector(task, horizon, separation, expansion, shifts);
        collector.collect(false);
        collector.collect(true);
        return collector.all;
    }

    /** Whether any data change in time. */
    boolean varies() {
        for (Signal signal : signals) {
            if (!signal.equals(Signal.STEP)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a source or a flux can take u beyond the values in the data. */
    boolean isDriven() {
        for (Extent extent : extents) {
            if (extent.driven()) {
                return true;
            }
        }
        return false;
    }

    /** The same with other expansions. */
    Excitation with(List<Load> others) {
        return new Excitation(others, extents, signals, offset, hot);
    }

    /** A value that the modulus of u, less the offset, is known to reach. */
    double peak() {
        return peak(0);
    }

    /** The same with a constant added to the real part. */
    double peak(double level) {
        double peak = 0;
        for (int m = 0; m < loads.size(); m++) {
            boolean leads = loads.get(m).share() == 1 && !loads.get(m).imaginary();
            peak = Math.max(peak, extents.get(m).peak(leads ? level : 0));
        }
        return peak;
    }

    /** See {@link Signal#responses}; indexed by load, rate and time. */
    double[][][] responses(double[] rates, double[] times) {
        double[][][] all = new double[loads.size()][][];
        int at = 0;
        for (Signal signal : signals) {
            for (double[][] responses : signal.responses(rates, times)) {
                all[at++] = responses;
            }
        }
        return all;
    }

    /** The Laplace transform of each load's time factor. */
    List<Complex> transforms(Complex s) {
        List<Complex> all = new ArrayList<>();
        for (Signal signal : signals) {
            all.addAll(List.of(signal.transform(s)));
        }
        return all;
    }

    /** Gathers the real parts of the data, then the imaginary ones. */
    private static final class Collector {
        private final Excitation all;
        private final Interval start;
        private final Task task;
        private final BoundaryNodes nodes;
        private final double horizon;
        private final double separation;
        private final double expansion;

        Collector(Task task, double horizon, double separation, double expansion, boolean shifts) {
            Lookouts lookouts = Lookouts.of(task);
            this.task = task;
            this.nodes = lookouts.nodes();
            this.start = Lookouts.range(task, Component.of(task.initial(), false));
            Offset offset = shifts ? Offset.of(task, start, nodes) : Offset.NONE;
            this.all = new Excitation(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), offset, lookouts.hot());
            this.horizon = horizon;
            this.separation = separation;
            this.expansion = expansion;
        }

        void collect(boolean imaginary) {
            Medium medium = Medium.of(task.equation());
            Offset offset = imaginary ? Offset.NONE : all.offset;
            Data initial = offset.initial(Component.of(task.initial(), imaginary));
            List<Interior> inside = new ArrayList<>();
            expand(inside, Interior.Role.INITIAL, initial, 1);
            if (medium.oscillates()) {
                expand(inside, Interior.Role.VELOCITY, Component.of(task.velocity(), imaginary), 1);
            }
            expand(
                    inside,
                    Interior.Role.SOURCE,
                    steadyPart(Component.of(medium.source(), imaginary), Probes.INSIDE, imaginary),
                    1);
            Map<Integer, Data> boundary = new TreeMap<>();
            List<Data> values = task.boundary().values();
            for (int condition = 0; condition < values.size(); condition++) {
                Data value = offset.value(task, condition, Component.of(values.get(condition), imaginary));
                Data steady = steadyPart(value, condition, imaginary);
                if (!steady.isZero()) {
                    boundary.put(condition, steady);
                }
            }
            if (!inside.isEmpty() || !boundary.isEmpty() || all.loads.isEmpty()) {
                Interval range = imaginary ? Lookouts.range(task, initial) : start.plus(-offset.level());
                add(new Load(inside, boundary, imaginary, 1, 0), range, 1);
                all.signals.add(Signal.STEP);
            }
        }

        /** The data if they do not change; else zero, and their products become loads of their own. */
        private Data steadyPart(Data data, int condition, boolean imaginary) {
            if (!data.dependsOnTime()) {
                return data;
            }
            Separation products = Separation.of(task, data, condition, horizon, separation);
            if (products.shapes().isEmpty()) {
                return Data.ZERO;
            }
            double size = products.sizes().get(0);
            if (products.signal().equals(Signal.STEP) && products.miss() <= separation * size) {
                return products.shapes().get(0);
            }
            for (int m = 0; m < products.shapes().size(); m++) {
                Data shape = products.shapes().get(m);
                double share = products.sizes().get(m) / size;
                List<Interior> inside = new ArrayList<>();
                expand(inside, Interior.Role.SOURCE, condition == Probes.INSIDE ? shape : Data.ZERO, share);
                Map<Integer, Data> boundary = condition == Probes.INSIDE ? Map.of() : Map.of(condition, shape);
                Load load = new Load(inside, boundary, imaginary, share, m == 0 ? products.miss() / size : 0);
                add(load, Interval.ZERO, m == 0 ? products.crest() : 1);
            }
            all.signals.add(products.signal());
            return Data.ZERO;
        }

        private void expand(List<Interior> inside, Interior.Role role, Data data, double share) {
            if (!data.isZero()) {
                inside.add(Interior.of(task, role, data, Math.min(expansion / share, LOOSEST_EXPANSION)));
            }
        }

        private void add(Load load, Interval initial, double crest) {
            all.loads.add(load);
            all.extents.add(Extent.of(load, initial, nodes, crest));
        }
    }
}
