package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmfree.Data;
import org.helmfree.FitReport;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Quadrature;
import org.helmfree.linalg.Matrix;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.FieldMaximum;
import org.helmfree.timeint.internal.space.WallConditions;

/** A free wave whose initial state and velocity hold only a few modes each, at the price of one solve for each mode. */
final class StandingWaves implements Approximation {
    /** Nodes at which the modes are fitted: for data known to have no narrow spot, and for any others. Empirical. */
    private static final double FEW_NODES = 100;

    private static final double MANY_NODES = 2000;

    private final Task task;
    private final List<KrylovModeSplit> splits;
    private final Fields fields;
    private final double magnitude;

    private StandingWaves(Task task, List<KrylovModeSplit> splits) {
        this.task = task;
        this.splits = splits;
        List<Field> vectors = new ArrayList<>();
        List<double[]> atNodes = new ArrayList<>();
        for (KrylovModeSplit split : splits) {
            vectors.addAll(split.vectors());
            atNodes.addAll(split.atNodes());
        }
        Fields basis = Fields.of(vectors);
        fields = basis.combine(weights(task.times()));
        List<Double> times = ModeSuperposition.sampleTimes(task);
        times.add(0.0);
        times.addAll(task.times());
        Matrix weights = weights(times);
        FieldMaximum peak = new FieldMaximum(task.domain(), splits.get(0).nodes());
        peak.scan(
                weights.transposeTimes(Matrix.of(atNodes.toArray(new double[0][])))
                        .transpose()
                        .re(),
                0);
        magnitude = peak.climb(basis.combine(weights));
    }

    /** The wave of a task that nothing drives, if a few modes give it to a relative tolerance. */
    static Optional<Approximation> of(Task task, double tolerance) {
        if (WallConditions.robinGain(task) > 0) {
            // Any trace of a growing mode in what the few modes miss would grow too.
            return Optional.empty();
        }
        List<Data> given = Stream.of(task.initial(), task.velocity())
                .filter(data -> !data.isZero())
                .toList();
        double share = tolerance / Math.max(1, given.size());
        double wavenumber = 1 / task.domain().size();
        double count = FEW_NODES;
        List<Double> wavenumbers = new ArrayList<>();
        for (Data data : given) {
            Optional<List<Data>> exponents = data.exponents();
            if (data.isComplex()
                    || !data.switches().isEmpty()
                    || !exponents.orElse(List.of()).isEmpty()) {
                return Optional.empty();
            }
            Bandwidth bandwidth = Bandwidth.of(task.domain(), data, 0);
            if (!(largestOnDirichletWalls(task, data) < share * bandwidth.peak())) {
                return Optional.empty();
            }
            wavenumbers.add(Math.max(bandwidth.wavenumber(), 1 / task.domain().size()));
            wavenumber = Math.max(wavenumber, bandwidth.wavenumber());
            count = exponents.isPresent() ? count : MANY_NODES;
        }
        Domain domain = task.domain();
        double density = Math.max(Math.pow(count / domain.measure(), 1.0 / domain.dimension()), wavenumber / 2);
        Quadrature rule = domain.interior(density);
        List<KrylovModeSplit> splits = new ArrayList<>();
        for (int n = 0; n < given.size(); n++) {
            Optional<KrylovModeSplit> split = Bandwidth.hasUnresolvedDetail(task, given.get(n), density)
                    ? Optional.empty()
                    : KrylovModeSplit.of(task, n == 1 || task.initial().isZero(), rule, wavenumbers.get(n), share);
            if (split.isEmpty()) {
                return Optional.empty();
            }
            splits.add(split.get());
        }
        return splits.isEmpty() ? Optional.empty() : Optional.of(new StandingWaves(task, splits));
    }

    /** Modes vanish on Dirichlet walls, so data that do not are ruled out before any solve. */
    private static double largestOnDirichletWalls(Task task, Data data) {
        BoundaryNodes nodes = WallConditions.nodes(task);
        double[] values = data.evaluate(Sample.of(nodes.points()).withTime(0)).re();
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            largest = Math.max(largest, nodes.b().abs(i) == 0 ? Math.abs(values[i]) : 0);
        }
        return largest;
    }

    private Matrix weights(List<Double> times) {
        List<double[]> rows = new ArrayList<>();
        for (KrylovModeSplit split : splits) {
            rows.addAll(Arrays.asList(split.weights(times)));
        }
        return Matrix.of(rows.toArray(new double[0][]));
    }

    @Override
    public Fields fields() {
        return fields;
    }

    @Override
    public double magnitude() {
        return magnitude;
    }

    @Override
    public List<ErrorPart> errors() {
        double error = 0;
        for (KrylovModeSplit split : splits) {
            error += split.error();
        }
        String advice = "the wave cannot be followed so closely for so long; ask for a larger tolerance";
        return List.of(new ErrorPart("standing waves", error, true, advice));
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        return Optional.of(ModalScheme.solve(task, target / magnitude));
    }

    @Override
    public List<String> methods() {
        int count = 0;
        for (KrylovModeSplit split : splits) {
            count += split.vectors().size();
        }
        return List.of(
                count + (count == 1 ? " standing wave" : " standing waves") + ", by a rational Krylov method",
                splits.get(0).last().resolvent().layout().describe());
    }

    @Override
    public int unknowns() {
        return splits.get(0).last().resolvent().homogeneous().size();
    }

    @Override
    public Optional<FitReport> fit() {
        return Optional.of(splits.get(0).last().fitted().report());
    }
}
