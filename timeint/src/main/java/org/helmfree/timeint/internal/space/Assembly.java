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

/** Builds a field space: an orthonormal basis on the domain, and its modes under the boundary conditions. */
final class Assembly {
    /** λ as a share of the band. Eigenvalues near λ² suffer least from the resolvent's errors. */
    private static final double RATE_SHARE = 0.3;

    /** λ is at least this many times the rate of any trapped mode, which keeps its response below 2. */
    private static final double ABOVE_BARRIER = 1.5;

    /** Gauss nodes to the unit of length, for each unit of band: products of two waves need a half. */
    private static final double NODES_PER_BAND = 0.5;

    /** With fewer nodes for each wave, the roughest functions swing between them. */
    private static final double NODES_PER_WAVE = 1.8;

    /** The modes are checked at nodes that are this much denser, and that crowd towards corners this much milder. */
    private static final double CHECK_DENSITY = 1.2;

    private static final double MILDER = 1e-3;

    /** Functions that are independent by less than this share of the accuracy are left out. */
    private static final double CUT_SHARE = 0.1;

    /** The size of a boundary fit among the generators, so that pivoting prefers a long wave. */
    private static final double FIT_SIZE = 0.3;

    /** The share of the waves that get a boundary fit as their companion. */
    private static final double FIT_SHARE = 0.2;

    /** A layout grows with the corners, and so must the number of fits. */
    private static final int SOURCES_PER_FIT = 24;

    /**
     * The squared rates of decay of the families of fits, as shares of λ². At a corner each goes as r<sup>ν</sup> times
     * a series in r² of its own, so every further family matches one more term of a mode's series.
     */
    private static final double[] DECAYS = {0.25, 0.03, 0.55};

    private static final double DIGITS_PER_DECAY = 2.45;

    /** At how many times the boundary values shape the layout. */
    private static final int GLIMPSES = 3;

    /** The density of a solid's boundary nodes over that of its inner ones. */
    private static final double WALL_DENSITY = 1.2;

    /** In place of an axis to differentiate along. */
    private static final int VALUES = -1;

    private static final int POINTS_AT_ONCE = 256;

    private final Task task;
    private final Resolution resolution;
    private final Plan plan;
    private final Domain domain;
    private final double shift;
    private final double density;
    private final Quadrature rule;
    private final double[] roots;
    private final SplittableRandom signs = new SplittableRandom(1);

    Assembly(Task task, Resolution resolution, Plan plan) {
        this.plan = plan;
        this.task = task;
        this.resolution = resolution;
        domain = task.domain();
        double band = PlaneWaves.band(domain, resolution);
        double rate = Math.max(RATE_SHARE * band, ABOVE_BARRIER * plan.barrier().above());
        shift = rate * rate;
        density = density(band);
        rule = domain.interior(density, Spots.of(task, resolution.accuracy()));
        roots = new double[rule.weights().length];
        Arrays.setAll(roots, i -> Math.sqrt(rule.weights()[i] / domain.measure()));
    }

    /** That of a rule which integrates products of the waves, and has nodes to spare for fitting them. */
    private double density(double band) {
        double least = NODES_PER_WAVE * PlaneWaves.count(domain, resolution);
        double found = NODES_PER_BAND * band;
        while (domain.interior(found).weights().length < least) {
            found *= 1.08;
        }
        return found;
    }

    FieldSpace build() {
        PlaneWaves waves = PlaneWaves.of(domain, resolution);
        task.reserve(Double.BYTES * waves.size() * (2.5 * roots.length + 6.0 * waves.size()));
        Targets wanted = task.targets();
        Targets targets = new Targets(task.samples(), wanted.everywhere(), false, wanted.fluxes());
        Resolvent start = Resolvent.shifted(task, shift, targets, resolution.accuracy());
        return Walls.haveEdges(task) && !start.layout().isPinned() ? weak(waves) : fitted(waves, start);
    }

    private FieldSpace weak(PlaneWaves waves) {
        Basis basis = basis(new Generators(waves, List.of()));
        BoundaryNodes nodes = task.boundary().nodes(WALL_DENSITY * density);
        double band = PlaneWaves.band(domain, resolution);
        return space(new WeakEnclosure(task, basis, nodes, band, axis -> coordinates(basis, basis.generators(), axis)));
    }

    private FieldSpace fitted(PlaneWaves waves, Resolvent start) {
        Resolvent first = refinedForWaves(waves, start);
        Basis basis = basis(enriched(waves, first));
        Response typical = refine(first, basis.particular(probe(basis)));
        Matrix overlaps = coordinates(basis, typical.resolvent().homogeneous(), VALUES);
        Supplier<Quadrature> checks =
                () -> domain.interior(CHECK_DENSITY * density + 2, Spots.of(task, MILDER * resolution.accuracy()));
        return space(new FittedEnclosure(task, resolution, basis, typical, overlaps, checks));
    }

    private Basis basis(Generators all) {
        double cut = CUT_SHARE * resolution.accuracy();
        return new Basis(
                all,
                PivotedQr.orthonormal(weighted(all, VALUES), cut, all.size(), task.workers(), task::checkpoint),
                shift);
    }

    /** The coordinates in a basis of some fields or of their derivatives, a column each. */
    private Matrix coordinates(Basis basis, Fields fields, int axis) {
        return basis.atNodes().times(weighted(fields, axis), task.workers());
    }

    private FieldSpace space(BoundaryTreatment enclosure) {
        Interior interior = new Interior(rule.points(), roots, enclosure.basis().atNodes(), enclosure.modes());
        return new FieldSpace(task, resolution, plan, interior, enclosure);
    }

    /** A layout for the waves' own values on the boundary. */
    private Resolvent refinedForWaves(PlaneWaves waves, Resolvent start) {
        double[] weights = new double[waves.size()];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = sign() / Math.sqrt(weights.length);
        }
        return refine(start, waves.combine(Vector.of(weights))).resolvent();
    }

    /** Refines a layout for a field of size 1, together with the problem's boundary values brought to that size. */
    private Response refine(Resolvent start, Field probe) {
        List<Double> times = glimpses(start.nodes());
        double[] scales = new double[times.size()];
        Arrays.setAll(scales, n -> 1 / (scales.length * Walls.size(start.nodes(), times.get(n))));
        BoundaryValues sum = nodes -> {
            Vector values = nodes.trace(probe);
            for (int n = 0; n < scales.length; n++) {
                values = values.plus(scales[n], Walls.mixed(nodes.values(times.get(n))));
            }
            return values;
        };
        return start.apply(start.forcing(sum), resolution.accuracy(), 0);
    }

    /** A few times at which the boundary values are not zero. */
    private List<Double> glimpses(BoundaryNodes nodes) {
        List<Double> times = new ArrayList<>();
        for (double time : Dynamics.of(task).sampleTimes(Walls.move(task) ? GLIMPSES : 1)) {
            if (Walls.size(nodes, time) > Math.sqrt(Double.MIN_NORMAL)) {
                times.add(time);
            }
        }
        return times;
    }

    /** The waves, and boundary fits to the longest of them and to the boundary values. A plain solid needs none. */
    private Generators enriched(PlaneWaves waves, Resolvent resolvent) {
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

    private Generators.Family family(PlaneWaves waves, Resolvent resolvent) {
        BoundaryNodes nodes = resolvent.nodes();
        Matrix values = nodes.trace(waves);
        for (double time : glimpses(nodes)) {
            Vector given = Walls.mixed(nodes.values(time)).times(1 / Walls.size(nodes, time));
            values = Matrices.beside(values, Matrices.column(given.re()));
        }
        Matrix fits = resolvent.lift(values);
        for (double[] row : fits.re()) {
            Loops.scale(row, FIT_SIZE);
        }
        return new Generators.Family(
                resolvent.homogeneous(), fits, -resolvent.operator().k2().re());
    }

    /** Coordinates that fall off with roughness as those of a field that is only just resolved. */
    private double[] probe(Basis basis) {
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
        Points nodes = rule.points();
        double[][] rows = new double[nodes.size()][];
        task.workers().forEach(Math.floorDiv(rows.length - 1, POINTS_AT_ONCE) + 1, batch -> {
            int from = batch * POINTS_AT_ONCE;
            Points part = nodes.slice(from, Math.min(from + POINTS_AT_ONCE, rows.length));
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
