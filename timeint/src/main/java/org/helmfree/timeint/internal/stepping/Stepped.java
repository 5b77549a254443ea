package org.helmfree.timeint.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.internal.space.Distance;
import org.helmfree.timeint.internal.space.Walls;

/** The answer of a scheme that takes steps. Unless the user pins their number, Richardson's estimate chooses it. */
public final class Stepped implements Approximation {
    private static final String PART = "time steps";
    private static final int FIRST_STEPS = 64;

    /** A prediction from few steps is not trusted further than this factor. */
    private static final double MOST_GROWTH = 32;

    /** The most steps that are chosen unasked, if a step is a few sums of vectors... */
    private static final int MOST_CHEAP_STEPS = 1 << 20;

    /** ...and if it reads data or multiplies by matrices. */
    private static final int MOST_COSTLY_STEPS = 1 << 15;

    /** A space of this size is refined only if its error is more than this share of the steps'. */
    private static final int LARGE = 900;

    private static final double NEGLIGIBLE = 0.02;

    private final Task task;
    private final Configured<SteppingScheme> scheme;
    private final int steps;
    private final Spatial spatial;
    private final double stepError;

    private Stepped(Task task, Configured<SteppingScheme> scheme, int steps, Spatial spatial, double stepError) {
        this.task = task;
        this.scheme = scheme;
        this.steps = steps;
        this.spatial = spatial;
        this.stepError = stepError;
    }

    /** Why no scheme can step through this task, if none can. */
    public static Optional<String> objection(Task task) {
        return Walls.objection(task);
    }

    /** A first answer. */
    public static Approximation start(Task task, SteppingScheme provider, Settings settings, double tolerance) {
        Configured<SteppingScheme> scheme = new Configured<>(provider, settings);
        int steps = settings.find(SteppingScheme.STEPS).orElse(FIRST_STEPS);
        Spatial spatial = task.particular().isAutomatic()
                ? InModes.start(task, scheme, steps, tolerance)
                : AtNodes.start(task, scheme, steps, tolerance);
        Stepped first = new Stepped(task, scheme, steps, spatial, 0);
        return first.isPinned() ? first : first.withSteps(2 * steps);
    }

    private boolean isPinned() {
        return scheme.settings().find(SteppingScheme.STEPS).isPresent();
    }

    private int order() {
        return Math.max(1, scheme.provider().order(scheme.settings()));
    }

    private Stepped withSteps(int more) {
        Spatial finer = spatial.withSteps(more);
        double change = Distance.at(finer.places(), spatial.fields(), finer.fields());
        return new Stepped(task, scheme, more, finer, change / (Math.pow((double) more / steps, order()) - 1));
    }

    /** Whether a larger space would take long, and change nothing beside the error of the pinned steps. */
    private boolean isSwamped() {
        return isPinned() && unknowns() > LARGE && spatial.error().size() < NEGLIGIBLE * withSteps(2 * steps).stepError;
    }

    private int mostSteps() {
        boolean steady = !task.equation().sourceTerm().dependsOnTime()
                && task.equation().reactionTerm().isZero();
        return steady && !Walls.move(task) && task.particular().isAutomatic() ? MOST_CHEAP_STEPS : MOST_COSTLY_STEPS;
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        if (!part.name().equals(PART)) {
            if (isSwamped()) {
                return Optional.empty();
            }
            return spatial.finer(target).map(finer -> new Stepped(task, scheme, steps, finer, stepError));
        }
        double growth = Math.max(1.5, Math.min(MOST_GROWTH, 1.1 * Math.pow(part.size() / target, 1.0 / order())));
        int more = (int) Math.min(mostSteps(), growth * steps);
        return isPinned() || more <= steps ? Optional.empty() : Optional.of(withSteps(more));
    }

    @Override
    public List<ErrorPart> errors() {
        String advice = "the scheme needs more steps than are taken unasked; set steps, or leave the scheme out";
        return List.of(new ErrorPart(PART, stepError, !isPinned(), advice), spatial.error());
    }

    @Override
    public Fields fields() {
        return spatial.fields();
    }

    @Override
    public double magnitude() {
        return spatial.magnitude();
    }

    @Override
    public List<String> methods() {
        List<String> lines = new ArrayList<>();
        lines.add(scheme.provider().name() + " in " + steps + " steps");
        lines.addAll(spatial.methods());
        return lines;
    }

    @Override
    public int unknowns() {
        return spatial.unknowns();
    }

    @Override
    public Optional<FitReport> fit() {
        return spatial.fit();
    }
}
