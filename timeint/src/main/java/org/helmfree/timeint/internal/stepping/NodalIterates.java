package org.helmfree.timeint.internal.stepping;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.internal.resolvent.ConvolvedSpace;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.SourceSpace;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.SolutionDistance;

/** A scheme's iterates at the nodes of a particular method that the user named. */
final class NodalIterates implements Iterates, Approximation {
    // These constants are empirical. They trade the cost of each run against the number of runs.

    /** The first bandwidth, in the frame: about two wavelengths across. */
    private static final double FIRST_BANDWIDTH = 6;

    private static final double GROWTH = 1.4;

    /** A space with more nodes than this is not refined. */
    private static final int MANY_NODES = 2500;

    /** About the least relative error of a lattice under steps, at a hundred points to the domain. */
    private static final double BLUR = 1e-4;

    /**
     * The tolerance of a lattice's boundary fit, whatever the user's is. A closer fit would not show, and a looser one
     * can be unstable: a wave in a cube grew by a fifth in each step at 1e-3, and slowly at 1e-4.
     */
    private static final double STABLE_FIT = 1e-6;

    private record Setup(
            Task task,
            Configured<SteppingScheme> scheme,
            Configured<ParticularMethod> method,
            double tolerance,
            double peak) {
        SourceSpace space(double bandwidth) {
            return method.provider()
                    .space(task, method.settings(), bandwidth)
                    .orElseThrow(() -> method.settings()
                            .refuse(
                                    "the method " + method.provider().name() + " cannot serve the scheme "
                                            + scheme.provider().name()
                                            + ", whose source is the previous step, known only by its values",
                                    "leave particular out, or name a method that takes values, such as collocation"));
        }
    }

    private final Setup setup;
    private final double bandwidth;
    private final SourceSpace space;
    private final int steps;
    private final Fields fields;
    private final List<String> methods;
    private final double error;

    /** Runs the scheme. The error is the distance from a coarser space's fields, if given, or else the known one. */
    private NodalIterates(
            Setup setup, double bandwidth, SourceSpace space, int steps, Optional<Fields> coarser, double knownError) {
        this.setup = setup;
        this.bandwidth = bandwidth;
        this.space = space;
        this.steps = steps;
        double tolerance = space instanceof ConvolvedSpace ? STABLE_FIT : setup.tolerance();
        NodalStates states = new NodalStates(setup.task(), space, tolerance);
        fields = states.fields(SchemeRun.states(setup.task(), states, setup.scheme(), steps));
        methods = states.describe();
        error = coarser.isPresent() ? SolutionDistance.at(setup.task().samples(), coarser.get(), fields) : knownError;
    }

    static NodalIterates start(Task task, Configured<SteppingScheme> scheme, int steps, double tolerance) {
        Configured<ParticularMethod> method =
                task.registry().configure(ParticularMethod.KIND, task.particular(), "solver.particular");
        Bandwidth data = Bandwidth.of(task);
        Setup setup = new Setup(task, scheme, method, tolerance, data.peak());
        double bandwidth = Math.max(FIRST_BANDWIDTH, data.wavenumber());
        NodalIterates first = new NodalIterates(setup, bandwidth, setup.space(bandwidth), steps, Optional.empty(), 0);
        return method.settings().pinsSize() ? first : first.next();
    }

    private NodalIterates next() {
        double finer = GROWTH * bandwidth;
        return new NodalIterates(setup, finer, setup.space(finer), steps, Optional.of(fields), error);
    }

    @Override
    public Approximation answer() {
        return this;
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        return finer(target).map(Iterates::answer);
    }

    @Override
    public Fields fields() {
        return fields;
    }

    @Override
    public double magnitude() {
        return Math.max(setup.peak(), SolutionDistance.largest(fields, comparisonPoints()));
    }

    @Override
    public Points comparisonPoints() {
        return setup.task().samples();
    }

    @Override
    public List<ErrorPart> errors() {
        return List.of(new ErrorPart(
                "particular method",
                error,
                !setup.method().settings().pinsSize(),
                space instanceof ConvolvedSpace
                        ? "the lattice, the boundary fit or the steps are too coarse; raise their sizes, or leave them"
                                + " out"
                        : "the particular method is too coarse for the steps, or unstable under them; raise its size"
                                + " and steps, leave out a lattice's stepping = \"plain\", or leave particular out"));
    }

    @Override
    public double floor() {
        return space instanceof ConvolvedSpace ? BLUR * magnitude() : 0;
    }

    @Override
    public Iterates withSteps(int more) {
        return new NodalIterates(setup, bandwidth, space, more, Optional.empty(), error);
    }

    @Override
    public Optional<Iterates> finer(double target) {
        return unknowns() > MANY_NODES ? Optional.empty() : Optional.of(next());
    }

    @Override
    public List<String> methods() {
        return methods;
    }

    @Override
    public int unknowns() {
        return space.nodes().size();
    }
}
