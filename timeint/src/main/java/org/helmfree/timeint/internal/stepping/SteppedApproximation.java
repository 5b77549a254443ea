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
import org.helmfree.timeint.internal.space.SolutionDistance;
import org.helmfree.timeint.internal.space.WallConditions;

/** The answer of a scheme that takes steps. Unless the user pins their number, Richardson's estimate chooses it. */
public final class SteppedApproximation implements Approximation {

    // These constants are empirical. They trade the cost of each run against the number of runs, and bound the time.

    private static final int FIRST_STEPS = 64;

    /** The steps grow by Richardson's prediction times a safety factor, within limits: few steps predict badly. */
    private static final double MOST_GROWTH = 32;

    private static final double LEAST_GROWTH = 1.5;
    private static final double SAFETY = 1.1;

    /** The most steps that are chosen unasked, if a step is a few sums of vectors... */
    private static final int MOST_CHEAP_STEPS = 1 << 20;

    /** ...and if it reads data or multiplies by matrices. */
    private static final int MOST_COSTLY_STEPS = 1 << 15;

    /** A space of this size is refined only if its error is more than this share of the steps'. */
    private static final int LARGE = 900;

    private static final double NEGLIGIBLE = 0.02;

    private static final String PART = "time steps";

    private final Task task;
    private final Configured<SteppingScheme> scheme;
    private final int steps;
    private final Iterates iterates;
    private final double stepError;

    private SteppedApproximation(
            Task task, Configured<SteppingScheme> scheme, int steps, Iterates iterates, double stepError) {
        this.task = task;
        this.scheme = scheme;
        this.steps = steps;
        this.iterates = iterates;
        this.stepError = stepError;
    }

    /** A first answer. */
    public static Approximation start(Task task, SteppingScheme provider, Settings settings, double tolerance) {
        Configured<SteppingScheme> scheme = new Configured<>(provider, settings);
        int steps = settings.find(SteppingScheme.STEPS).orElse(FIRST_STEPS);
        Iterates iterates = task.particular().isAutomatic()
                ? ModalIterates.start(task, scheme, steps, tolerance)
                : NodalIterates.start(task, scheme, steps, tolerance);
        SteppedApproximation first = new SteppedApproximation(task, scheme, steps, iterates, 0);
        return first.isPinned() ? first : first.withSteps(2 * steps);
    }

    private boolean isPinned() {
        return scheme.settings().find(SteppingScheme.STEPS).isPresent();
    }

    private int order() {
        return Math.max(1, scheme.provider().order(scheme.settings()));
    }

    private SteppedApproximation withSteps(int more) {
        Iterates finer = iterates.withSteps(more);
        double change = SolutionDistance.at(
                finer.comparisonPoints(),
                iterates.answer().fields(),
                finer.answer().fields());
        return new SteppedApproximation(
                task, scheme, more, finer, change / (Math.pow((double) more / steps, order()) - 1));
    }

    /** Whether a larger space would take long, and change nothing beside the error of the pinned steps. */
    private boolean isDominatedBySteps() {
        return isPinned()
                && unknowns() > LARGE
                && iterates.answer().error() < NEGLIGIBLE * withSteps(2 * steps).stepError;
    }

    private int mostSteps() {
        boolean steady = !task.equation().sourceTerm().dependsOnTime()
                && task.equation().reactionTerm().isZero();
        return steady && !WallConditions.dependOnTime(task) && task.particular().isAutomatic()
                ? MOST_CHEAP_STEPS
                : MOST_COSTLY_STEPS;
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        if (!part.name().equals(PART)) {
            if (isDominatedBySteps()) {
                return Optional.empty();
            }
            return iterates.finer(target).map(finer -> new SteppedApproximation(task, scheme, steps, finer, stepError));
        }
        double floor = iterates.floor();
        double excess = part.size() / Math.max(target, floor);
        double growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, SAFETY * Math.pow(excess, 1.0 / order())));
        int more = (int) Math.min(mostSteps(), growth * steps);
        return isPinned() || more <= steps || part.size() < floor ? Optional.empty() : Optional.of(withSteps(more));
    }

    @Override
    public List<ErrorPart> errors() {
        String advice = isPinned()
                ? "the scheme needs more steps; raise steps, or leave it out"
                : "the scheme needs more steps than are taken unasked; set steps, or leave the scheme out";
        // Pinned shares are not measured here, and the first one's advice is given: that of space covers both.
        return List.of(iterates.answer().errors().get(0), new ErrorPart(PART, stepError, !isPinned(), advice));
    }

    @Override
    public Fields fields() {
        return iterates.answer().fields();
    }

    @Override
    public double magnitude() {
        return iterates.answer().magnitude();
    }

    @Override
    public List<String> methods() {
        List<String> lines = new ArrayList<>();
        lines.add(scheme.provider().name() + " in " + steps + " steps");
        lines.addAll(iterates.answer().methods());
        return lines;
    }

    @Override
    public int unknowns() {
        return iterates.answer().unknowns();
    }

    @Override
    public Optional<FitReport> fit() {
        return iterates.answer().fit();
    }
}
