package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * An answer in a modal space, whose error is taken to be its distance from the answer in a coarser one. The two share
 * no nodes, waves, sources or λ, so the distance holds the errors of all of these. What both may leave out alike is
 * bounded by the finer one's {@link SolutionChecks}.
 */
public final class ModalApproximation implements Approximation {

    // These constants are empirical. They trade the cost of each space against the number of spaces that are built.

    /** A space's accuracy as a fraction of the error wanted. Spare accuracy is cheap in 2D, and costly in 3D. */
    private static final double PLANE_SHARE = 0.05;

    private static final double SOLID_SHARE = 0.3;

    /** An eigenvalue's error is of second order in its mode's. */
    private static final double SHARE_FOR_SOLID_MODES = 10;

    /** A wave that travels further than this, in the frame, needs a space that is more accurate in proportion. */
    private static final double SHORT_PATH = 20;

    /** Two spaces of one accuracy may share an error of that size, so the finer is this many times as accurate. */
    private static final double SHARPER = 2.5;

    /** One refinement is not expected to bring the error below this share of itself. */
    private static final double BEST_GAIN = 1e-2;

    /** A space with this many modes is slow enough that a hopeless refinement should stop. */
    private static final int LARGE = 1200;

    /** How many more spaces there are after a large one, at most. */
    private static final int SPACES_LEFT = 3;

    /** If an omission stays above this fraction of the error before, the next space aims at its wavenumber. */
    private static final double PERSISTENT = 0.25;

    private record Stage(ModalSpace space, ModalSolution solution) {}

    private record Setup(Task task, Bandwidth bandwidth, ModalSolver solver) {
        Stage in(ModalSpace space) {
            return new Stage(space, solver.solve(space));
        }
    }

    private final Setup setup;
    private final Stage coarse;
    private final Stage fine;
    private final double errorBefore;
    private final SolutionChecks checks;
    private final double distance;

    private ModalApproximation(Setup setup, Stage coarse, Stage fine, double errorBefore) {
        this.setup = setup;
        this.coarse = coarse;
        this.fine = fine;
        this.errorBefore = errorBefore;
        this.checks = fine.solution().checks().apply(coarse.space());
        this.distance = Math.max(measure(), leastError());
    }

    /** Whether two spaces may agree by missing the same thing, or there was time for only one. */
    private boolean mayAgreeFalsely() {
        return fine.space().wavenumber() < setup.bandwidth().wavenumber()
                || fine.space().maySkipModes()
                || coarse.equals(fine);
    }

    /** What the error is taken to be however well the spaces agree. */
    private double leastError() {
        if (mayAgreeFalsely()) {
            return magnitude();
        }
        return fine.space().isInterim() ? fine.space().accuracy() * magnitude() : 0;
    }

    /**
     * Solves in two spaces that suit data of a bandwidth, aiming at a relative tolerance.
     *
     * @param leastSize interim spaces with fewer modes than this are skipped
     */
    public static ModalApproximation start(
            Task task, Bandwidth bandwidth, int leastSize, double tolerance, ModalSolver solver) {
        Setup setup = new Setup(task, bandwidth, solver);
        ModalSpace first = SpaceSequence.of(task, bandwidth.wavenumber(), SHARPER * share(task) * tolerance)
                .next(task);
        while (first.isInterim() && first.size() < leastSize) {
            first = first.finer(first.accuracy(), 0).orElseThrow();
        }
        Stage coarse = setup.in(first);
        Stage fine = task.isOutOfTime()
                ? coarse
                : setup.in(first.finer(first.accuracy() / SHARPER, 0).orElseThrow());
        return new ModalApproximation(setup, coarse, fine, Double.POSITIVE_INFINITY);
    }

    /** A space's accuracy, as a share of the error that is wanted of it. */
    private static double share(Task task) {
        boolean plane = task.domain().dimension() == 2;
        if (task.equation().modeCount() > 0 && !plane) {
            return SHARE_FOR_SOLID_MODES;
        }
        Dynamics dynamics = Dynamics.of(task);
        double path = task.equation().timeOrder() == 2 ? dynamics.speed() * dynamics.ringTime() : 0;
        return (plane ? PLANE_SHARE : SOLID_SHARE) / Math.max(1, path / SHORT_PATH);
    }

    /** Another solver's answer in the same spaces. */
    public ModalApproximation with(ModalSolver solver) {
        Setup other = new Setup(setup.task(), setup.bandwidth(), solver);
        Stage first = other.in(coarse.space());
        return new ModalApproximation(other, first, coarse.equals(fine) ? first : other.in(fine.space()), errorBefore);
    }

    /** The space of the answer. */
    public ModalSpace space() {
        return fine.space();
    }

    private double measure() {
        List<Double> values = fine.solution().eigenvalues();
        double measured = values.isEmpty()
                ? SolutionDistance.between(
                        setup.task(), fine.space(), coarse.solution(), fine.solution(), checks.magnitude())
                : 0;
        measured = Math.max(measured, checks.total());
        for (int i = 0; i < values.size(); i++) {
            measured = Math.max(
                    measured,
                    Math.abs(values.get(i) - coarse.solution().eigenvalues().get(i)));
        }
        return Double.isNaN(measured) ? Double.POSITIVE_INFINITY : measured;
    }

    /** The answer in the next space, aimed at an absolute error; none if that is too large, or of no use. */
    public Optional<ModalApproximation> finer(double target) {
        if (fine.space().isInterim() || coarse.space().isInterim() || coarse.equals(fine)) {
            return next(fine.space().accuracy() / SHARPER, 0, Double.POSITIVE_INFINITY);
        }
        if (mayAgreeFalsely()) {
            return Optional.empty();
        }
        double gain = Math.min(1, distance / errorBefore);
        if (fine.space().size() > LARGE && distance * Math.pow(gain / 2, SPACES_LEFT) > target / BEST_GAIN) {
            return Optional.empty();
        }
        double expected = Math.max(BEST_GAIN * distance, Math.min(target, distance / 4));
        double accuracy = magnitude() > 0 ? share(setup.task()) * expected / magnitude() : 1;
        if (fine.space().accuracy() * magnitude() > BEST_GAIN * distance) {
            accuracy = Math.min(accuracy, fine.space().accuracy() / SHARPER);
        }
        SolutionChecks.Omission worst = checks.worst();
        return next(
                accuracy, worst.size() > Math.max(target, PERSISTENT * errorBefore) ? worst.wavenumber() : 0, distance);
    }

    private Optional<ModalApproximation> next(double accuracy, double wavenumber, double error) {
        return fine.space()
                .finer(accuracy, wavenumber)
                .map(next -> new ModalApproximation(setup, fine, setup.in(next), error));
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        return finer(target).map(Approximation.class::cast);
    }

    @Override
    public Fields fields() {
        return fine.solution().fields();
    }

    @Override
    public List<Fields> comparisons() {
        // The modes of a repeated eigenvalue differ from space to space.
        return eigenvalues().isEmpty() ? List.of(coarse.solution().fields()) : List.of();
    }

    @Override
    public double magnitude() {
        return Math.max(setup.bandwidth().peak(), checks.magnitude());
    }

    @Override
    public List<ErrorPart> errors() {
        String advice = eigenvalues().isEmpty()
                ? "the field has finer detail than can be resolved, as when data jump, kink or disagree with the"
                        + " boundary values; smooth them, or ask for a larger tolerance"
                : "the modes have finer detail than can be resolved; ask for fewer, or for a larger tolerance";
        if (checks.worst().size() > distance / 2) {
            advice = checks.worst().advice().orElse(advice);
        }
        List<ErrorPart> parts = new ArrayList<>(List.of(new ErrorPart("resolution in space", distance, true, advice)));
        parts.addAll(setup.solver().otherErrors());
        return parts;
    }

    @Override
    public List<String> methods() {
        return Stream.concat(setup.solver().methods().stream(), fine.space().describe().stream())
                .toList();
    }

    @Override
    public int unknowns() {
        return fine.space().size();
    }

    @Override
    public List<Double> eigenvalues() {
        return fine.solution().eigenvalues();
    }

    @Override
    public Optional<FitReport> fit() {
        return fine.space().report();
    }
}
