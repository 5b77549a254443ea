package org.helmfree.particular.internal.rbf;

import java.util.Arrays;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.RadialBasisFunction;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Settings;

/**
 * The lattices that the user's settings allow. With n given, they are the paper's: through the user's origin, with a
 * width of n<sup>−γ</sup> of the user's units. Otherwise they are laid in the frame, so that units do not matter. The
 * limits are empirical: they bound time and memory.
 */
final class LatticeFamily implements RbfExpansion.Family {
    /** Every value of the solution is a sum over all points: the most that are chosen, and that may be asked for. */
    private static final double MAX_CHOSEN_POINTS = 2e5;

    private static final double MAX_POINTS = 4e6;

    /** The ratio between the spacings that are tried against a limit on the points. */
    private static final double SPACING_STEP = 1.05;

    /** Keeps the points of a chosen lattice off the axes of symmetry, where formulas often divide by zero. */
    private static final double OFFSET = 1e-3;

    private final Task task;
    private final Settings settings;
    private final RbfProfile profile;
    private final double gamma;
    private final double mass;

    /** The radius, in widths, beyond which the RBF is negligible. */
    private final double support;

    LatticeFamily(Task task, Settings settings, double tolerance) {
        this.task = task;
        this.settings = settings;
        Configured<RadialBasisFunction> rbf =
                settings.find(LatticeMethod.RBF).orElse(new Configured<>(new Gaussian(), Settings.DEFAULTS));
        profile = new RbfProfile(rbf.provider(), rbf.settings(), task.domain().dimension());
        if (task.domain().isExterior()) {
            throw settings.refuse(
                    "a lattice cannot cover an exterior domain", "leave the particular method to the solver");
        }
        mass = Double.isFinite(profile.reach()) ? profile.mass() : 0;
        if (mass == 0) {
            throw settings.refuse(
                    LatticeMethod.RBF,
                    "the lattice scales its RBF to unit mass, and the mass of " + profile.name()
                            + " is zero or infinite",
                    "use method = \"collocation\", or an RBF that decays, such as gaussian");
        }
        gamma = settings.find(LatticeMethod.GAMMA).orElse(rbf.provider().gamma());
        support = profile.radiusAbove(tolerance / 100);
    }

    @Override
    public boolean isPinned() {
        return settings.find(LatticeMethod.N).isPresent();
    }

    @Override
    public double finest() {
        return isPinned() ? 1 / (settings.get(LatticeMethod.N) * task.frame().unit()) : spacingFor(MAX_CHOSEN_POINTS);
    }

    /** The smallest spacing that keeps to a number of points, as far as a spacing can. */
    double spacingFor(double points) {
        double spacing = task.domain().size() / 4;
        while (cells(spacing / SPACING_STEP).bound() <= points) {
            spacing /= SPACING_STEP;
        }
        return spacing;
    }

    @Override
    public double order() {
        return Math.max(0.5, gamma * profile.order());
    }

    private double width(double spacing) {
        double unit = isPinned() ? task.frame().unit() : 1;
        return Math.pow(spacing * unit, gamma) / unit;
    }

    private LatticePoints cells(double spacing) {
        double[] origin = new double[task.domain().dimension()];
        Arrays.setAll(origin, axis -> isPinned() ? task.frame().enter(axis, 0) : OFFSET);
        double delta = settings.find(LatticeMethod.DELTA)
                .map(given -> given / task.frame().unit())
                .orElse(support * width(spacing));
        return new LatticePoints(task, origin, spacing, delta);
    }

    private Points points(double spacing) {
        LatticePoints cells = cells(spacing);
        if (cells.bound() > MAX_POINTS) {
            throw settings.refuse(
                    "the lattice would have about " + Math.round(cells.bound()) + " points, past the limit of "
                            + Math.round(MAX_POINTS),
                    "lower n or delta, which are in the problem's units of length, or leave them out");
        }
        task.reserve(cells.bound() * Double.BYTES * 12);
        return cells.points();
    }

    /** The lattice for stable time steps. */
    SourceSpace convolved(double spacing) {
        double width = width(spacing);
        return new ConvolvedLattice(
                task, new LatticeWaves(task.domain(), profile, points(spacing), spacing, width, support * width));
    }

    @Override
    public SourceSpace space(double spacing) {
        double width = width(spacing);
        double weight = Math.pow(spacing / width, task.domain().dimension()) / mass;
        return new LatticeSpace(task, profile, points(spacing), width, weight);
    }

    @Override
    public Vector read(Data source, SourceSpace space) {
        Vector values = source.evaluate(Sample.of(space.nodes()));
        for (int i = 0; i < values.size(); i++) {
            if (!Double.isFinite(values.abs(i))) {
                Points place = task.frame().leave(space.nodes().slice(i, i + 1));
                throw settings.refuse(
                        "the lattice reads the source outside the domain too, and it is not finite at "
                                + Arrays.toString(place.get(0)),
                        "lower delta, use method = \"collocation\", or leave the particular method to the solver");
            }
        }
        return values;
    }
}
