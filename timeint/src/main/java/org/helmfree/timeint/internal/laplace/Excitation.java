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
 * @param task whose data they are
 * @param loads the data that do not change, as one load, and the products that the others separate into
 * @param bounds one for each load
 * @param signals the loads' time factors, in order; one signal may hold those of several loads
 * @param offset what has been taken out of u
 * @param peaks places where narrow data may make u largest
 */
record Excitation(
        Task task,
        List<Load> loads,
        List<Load.Bounds> bounds,
        List<Signal> signals,
        ConstantOffset offset,
        Points peaks) {

    /** However small a product's share, its shape is expanded to this relative error. */
    private static final double LOOSEST_EXPANSION = 0.1;

    /**
     * Separates and expands a task's data.
     *
     * @param horizon the time up to which the factors must hold
     * @param separation the relative error allowed in writing data as sums of products
     * @param expansion the relative error allowed in expanding data inside the domain
     * @param offsets whether an offset may be taken out, which a scheme of a pinned size must not do
     */
    static Excitation of(Task task, double horizon, double separation, double expansion, boolean offsets) {
        Collector collector = new Collector(task, horizon, separation, expansion, offsets);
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
        for (Load.Bounds ofLoad : bounds) {
            if (ofLoad.driven()) {
                return true;
            }
        }
        return false;
    }

    /** The same with other expansions. */
    Excitation with(List<Load> others) {
        return new Excitation(task, others, bounds, signals, offset, peaks);
    }

    /** A value that |u + constant| is known to reach, where u is without the offset. */
    double peak(double constant) {
        double peak = 0;
        for (int m = 0; m < loads.size(); m++) {
            boolean leads = loads.get(m).share() == 1 && !loads.get(m).imaginary();
            peak = Math.max(peak, bounds.get(m).peak(leads ? constant : 0));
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

        Collector(Task task, double horizon, double separation, double expansion, boolean offsets) {
            DataSurvey survey = DataSurvey.of(task);
            this.task = task;
            this.nodes = survey.nodes();
            this.start = DataSurvey.range(task, Component.of(task.initial(), false));
            ConstantOffset offset = offsets ? ConstantOffset.of(task, start, nodes) : ConstantOffset.NONE;
            this.all = new Excitation(
                    task, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), offset, survey.peaks());
            this.horizon = horizon;
            this.separation = separation;
            this.expansion = expansion;
        }

        void collect(boolean imaginary) {
            ConstantOffset offset = imaginary ? ConstantOffset.NONE : all.offset;
            Data initial = OffsetData.of(Component.of(task.initial(), imaginary), offset.value(), Data.of(1));
            List<InteriorData> inside = new ArrayList<>();
            expand(inside, InteriorData.Role.INITIAL, initial, 1);
            if (task.equation().timeOrder() == 2) {
                expand(inside, InteriorData.Role.VELOCITY, Component.of(task.velocity(), imaginary), 1);
            }
            Data source = Component.of(task.equation().sourceTerm(), imaginary);
            expand(inside, InteriorData.Role.SOURCE, steadyPart(source, Probes.INSIDE, imaginary), 1);
            Map<Integer, Data> boundary = new TreeMap<>();
            List<Data> values = task.boundary().values();
            for (int condition = 0; condition < values.size(); condition++) {
                Data value = offset.boundaryValue(task, condition, Component.of(values.get(condition), imaginary));
                Data steady = steadyPart(value, condition, imaginary);
                if (!steady.isZero()) {
                    boundary.put(condition, steady);
                }
            }
            if (!inside.isEmpty() || !boundary.isEmpty() || all.loads.isEmpty()) {
                Interval range = imaginary ? DataSurvey.range(task, initial) : start.plus(-offset.value());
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
                List<InteriorData> inside = new ArrayList<>();
                expand(inside, InteriorData.Role.SOURCE, condition == Probes.INSIDE ? shape : Data.ZERO, share);
                Map<Integer, Data> boundary = condition == Probes.INSIDE ? Map.of() : Map.of(condition, shape);
                Load load = new Load(inside, boundary, imaginary, share, m == 0 ? products.miss() / size : 0);
                add(load, Interval.ZERO, m == 0 ? products.crest() : 1);
            }
            all.signals.add(products.signal());
            return Data.ZERO;
        }

        private void expand(List<InteriorData> inside, InteriorData.Role role, Data data, double share) {
            if (!data.isZero()) {
                inside.add(InteriorData.of(task, role, data, Math.min(expansion / share, LOOSEST_EXPANSION)));
            }
        }

        private void add(Load load, Interval initial, double crest) {
            all.loads.add(load);
            all.bounds.add(load.bounds(initial, nodes, crest));
        }
    }
}
