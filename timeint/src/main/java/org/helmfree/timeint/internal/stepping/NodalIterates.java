package org.helmfree.timeint.internal.stepping;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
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
        NodalStates states = new NodalStates(setup.task(), space, setup.tolerance());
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
                "the particular method does not resolve the steps; leave it out"));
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
