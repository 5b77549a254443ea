package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.helmfree.Operator;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/** Builds a modal space: an orthonormal basis on the domain, and its modes under the boundary conditions. */
final class ModalSpaceBuilder {
    // These constants are empirical unless a reason is given. They trade a space's size against its accuracy.

    /** λ as a fraction of the band. Eigenvalues near λ² suffer least from the resolvent's errors. */
    private static final double RATE_SHARE = 0.3;

    /** λ is at least this many times the rate k of any trapped mode, which keeps its gain λ²/(λ² − k²) below 2. */
    private static final double ABOVE_TRAPPED = 1.5;

    /** Gauss nodes per unit of length and of band: on a length L, a product of two waves has the degree band·L. */
    private static final double NODES_PER_BAND = 0.5;

    /** The fewest nodes for each wave. With fewer, the roughest functions oscillate between the nodes. */
    private static final double NODES_PER_WAVE = 1.8;

    /** The modes are checked on a rule that is this much denser... */
    private static final double CHECK_DENSITY = 1.2;

    /** ...and that is also graded towards singular points that are weaker by this factor. */
    private static final double CHECK_GRADING = 1e-3;

    /** The tolerance of the pivoted QR, as a fraction of the accuracy. */
    private static final double CUT_SHARE = 0.1;

    /** The size of a boundary fit among the generators, so that pivoting prefers a long wave. */
    private static final double FIT_SIZE = 0.3;

    /** The number of boundary fits, as a fraction of the number of waves. */
    private static final double FIT_SHARE = 0.2;

    /** There is also at least one fit for so many sources of the layout, whose number grows with the corners. */
    private static final int SOURCES_PER_FIT = 24;

    /**
     * The squared rates of decay of the families of fits, as shares of λ². At a corner each goes as r<sup>ν</sup> times
     * a series in r² of its own, so every further family matches one more term of a mode's series.
     */
    private static final double[] DECAYS = {0.25, 0.03, 0.55};

    /** One family is used for every so many digits of accuracy. */
    private static final double DIGITS_PER_DECAY = 2.45;

    /** Boundary values that depend on time are read at so many times to refine the layout. */
    private static final int SAMPLE_TIMES = 3;

    /** The density of a solid's boundary nodes over that of its inner ones. */
    private static final double WALL_DENSITY = 1.2;

    /** In place of an axis to differentiate along. */
    private static final int VALUES = -1;

    private final Task task;
    private final Resolution resolution;
    private final SpaceSequence sequence;
    private final Domain domain;
    private final double shift;
    private final double density;
    private final Quadrature rule;
    private final double[] roots;
    private final SplittableRandom signs = new SplittableRandom(1);

    ModalSpaceBuilder(Task task, Resolution resolution, SpaceSequence sequence) {
        this.sequence = sequence;
        this.task = task;
        this.resolution = resolution;
        domain = task.domain();
        double band = FourierBasis.band(domain, resolution);
        double rate = Math.max(
                RATE_SHARE * band, ABOVE_TRAPPED * sequence.trappedBound().above());
        shift = rate * rate;
        density = density(band);
        rule = domain.interior(density, SingularPoints.of(task, resolution.accuracy()));
        roots = new double[rule.weights().length];
        Arrays.setAll(roots, i -> Math.sqrt(rule.weights()[i] / domain.measure()));
    }

    /** The density of a rule that integrates products of the waves, and has nodes to spare for fitting them. */
    private double density(double band) {
        double least = NODES_PER_WAVE * FourierBasis.count(domain, resolution);
        double found = NODES_PER_BAND * band;
        while (domain.interior(found).weights().length < least) {
            found *= 1.08;
        }
        return found;
    }

    ModalSpace build() {
        FourierBasis waves = FourierBasis.of(domain, resolution);
        task.reserve(Double.BYTES * waves.size() * (2.5 * roots.length + 6.0 * waves.size()));
        Targets wanted = task.targets();
        Targets targets = new Targets(task.samples(), wanted.everywhere(), false, wanted.fluxes());
        Resolvent start = Resolvent.shifted(task, shift, targets, resolution.accuracy());
        return WallConditions.haveEdges(task) && !start.layout().isPinned() ? weak(waves) : fitted(waves, start);
    }

    private ModalSpace weak(FourierBasis waves) {
        OrthonormalBasis basis = basis(new Generators(waves, List.of()));
        BoundaryNodes nodes = task.boundary().nodes(WALL_DENSITY * density);
        double band = FourierBasis.band(domain, resolution);
        return space(
                basis, new RitzModes(task, basis, nodes, band, axis -> coordinates(basis, basis.generators(), axis)));
    }

    private ModalSpace fitted(FourierBasis waves, Resolvent start) {
        Resolvent first = refinedForWaves(waves, start);
        OrthonormalBasis basis = basis(enriched(waves, first));
        Response typical = refine(first, basis.particular(typicalField(basis)));
        Matrix overlaps = coordinates(basis, typical.resolvent().homogeneous(), VALUES);
        Supplier<Quadrature> checks = () -> domain.interior(
                CHECK_DENSITY * density + 2, SingularPoints.of(task, CHECK_GRADING * resolution.accuracy()));
        return space(basis, new ResolventModes(task, resolution, basis, typical, overlaps, checks));
    }

    private OrthonormalBasis basis(Generators all) {
        double cut = CUT_SHARE * resolution.accuracy();
        return new OrthonormalBasis(
                all,
                PivotedQr.orthonormal(weighted(all, VALUES), cut, all.size(), task.workers(), task::checkpoint),
                shift);
    }

    /** The coordinates in a basis of some fields or of their derivatives, a column each. */
    private Matrix coordinates(OrthonormalBasis basis, Fields fields, int axis) {
        return basis.atNodes().times(weighted(fields, axis), task.workers());
    }

    private ModalSpace space(OrthonormalBasis basis, BoundaryTreatment boundary) {
        ModesAtNodes interior = new ModesAtNodes(rule.points(), roots, basis, boundary.modes());
        return new ModalSpace(task, resolution, sequence, interior, boundary);
    }

    /** On a layout that is refined for a random sum of the waves. */
    private Resolvent refinedForWaves(FourierBasis waves, Resolvent start) {
        double[] weights = new double[waves.size()];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = sign() / Math.sqrt(weights.length);
        }
        return refine(start, waves.combine(Vector.of(weights))).resolvent();
    }

    /** Refines a layout for a field of size 1, together with the problem's boundary values brought to that size. */
    private Response refine(Resolvent start, Field typicalField) {
        List<Double> times = sampleTimes(start.nodes());
        double[] scales = new double[times.size()];
        Arrays.setAll(scales, n -> 1 / (scales.length * WallConditions.fieldScale(start.nodes(), times.get(n))));
        BoundaryValues sum = nodes -> {
            Vector values = nodes.trace(typicalField);
            for (int n = 0; n < scales.length; n++) {
                values = values.plus(scales[n], WallConditions.realMix(nodes.values(times.get(n))));
            }
            return values;
        };
        return start.apply(start.forcing(sum), resolution.accuracy(), 0);
    }

    /** A few times at which the boundary values are not zero. */
    private List<Double> sampleTimes(BoundaryNodes nodes) {
        List<Double> times = new ArrayList<>();
        for (double time : Dynamics.of(task).sampleTimes(WallConditions.dependOnTime(task) ? SAMPLE_TIMES : 1)) {
            if (WallConditions.fieldScale(nodes, time) > Math.sqrt(Double.MIN_NORMAL)) {
                times.add(time);
            }
        }
        return times;
    }

    /** The waves, and boundary fits to the longest and to the boundary values. A solid with no hole needs none. */
    private Generators enriched(FourierBasis waves, Resolvent resolvent) {
        if (task.boundary().shells().size() == 1) {
            return new Generators(waves, List.of());
        }
        int count = (int) Math.min(DECAYS.length, -Math.log10(resolution.accuracy()) / DIGITS_PER_DECAY);
        int sources = resolvent.homogeneous().size();
        double wanted = Math.max(FIT_SHARE * waves.size() / count, (double) sources / SOURCES_PER_FIT);
        int[] longest = Indices.range(0, (int) Math.min(wanted, Math.min(sources, waves.size())));
        List<Generators.Family> families = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            Operator operator = new Operator.Helmholtz(Complex.of(-DECAYS[n] * shift));
            families.add(family(waves.select(longest), resolvent.with(operator)));
        }
        return new Generators(waves, families);
    }

    private Generators.Family family(FourierBasis waves, Resolvent resolvent) {
        BoundaryNodes nodes = resolvent.nodes();
        Matrix values = nodes.trace(waves);
        for (double time : sampleTimes(nodes)) {
            Vector given = WallConditions.realMix(nodes.values(time)).times(1 / WallConditions.fieldScale(nodes, time));
            values = Matrices.beside(values, Matrices.column(given.re()));
        }
        Matrix fits = resolvent.lift(values);
        for (double[] row : fits.re()) {
            Loops.scale(row, FIT_SIZE);
        }
        return new Generators.Family(
                resolvent.homogeneous(), fits, -resolvent.operator().k2().re());
    }

    /** Random coordinates that fall off with the pivots' sizes, as those of a field that is only just resolved do. */
    private double[] typicalField(OrthonormalBasis basis) {
        int size = basis.size();
        double[] coordinates = new double[size];
        for (int j = 0; j < size; j++) {
            double amplitude = 100 * resolution.accuracy() + 10 * basis.pivotSize(j);
            coordinates[j] = sign() * Math.min(1, amplitude) / Math.sqrt(size);
        }
        return coordinates;
    }

    private double sign() {
        return signs.nextBoolean() ? 1 : -1;
    }

    /** Values or derivatives at the nodes, scaled so that a column's length is a root mean square. */
    private Matrix weighted(Fields fields, int axis) {
        List<PointBatch> batches = PointBatch.split(rule.points());
        double[][] rows = new double[roots.length][];
        task.workers().forEach(batches.size(), n -> {
            int from = batches.get(n).from();
            Points part = batches.get(n).points();
            Points directions = axis == VALUES ? null : Points.along(axis, part.dimension(), part.size());
            double[][] values = fields.evaluate(part, directions).re();
            for (int i = 0; i < values.length; i++) {
                Loops.scale(values[i], roots[from + i]);
                rows[from + i] = values[i];
            }
        });
        return Matrix.of(rows);
    }
}
