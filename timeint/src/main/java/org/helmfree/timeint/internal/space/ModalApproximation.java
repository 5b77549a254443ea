package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * An answer in a field space, whose error is taken to be its distance from the answer in a coarser one. The two share
 * no nodes, waves, sources or λ, so the distance holds the errors of all of these. What both may leave out alike is
 * bounded by the finer one's {@link Audit}.
 */
public final class ModalApproximation implements Approximation {
    /** The name of its share of the error. */
    public static final String PART = "resolution in space";

    /** Accuracy to spare is cheap in 2D, and dear in 3D. */
    private static final double FLAT_SHARE = 0.05;

    private static final double SOLID_SHARE = 0.3;

    /** An eigenvalue's error is of second order in its mode's. */
    private static final double SHARE_FOR_SOLID_MODES = 10;

    /** How far, in the frame, a wave travels before its phase needs a more accurate space. */
    private static final double SHORT_PATH = 20;

    /** Two spaces of one accuracy may share an error of that size, so the finer is this many times as accurate. */
    private static final double SHARPER = 2.5;

    /** One refinement is not expected to bring the error below this share of itself. */
    private static final double BEST_GAIN = 1e-2;

    /** A space with this many modes is slow enough that a hopeless refinement should stop. */
    private static final int LARGE = 1200;

    /** How many more spaces there are after a large one, at most. */
    private static final int LEVELS_LEFT = 3;

    /** An omission that a finer space did not bring below this share of the error is gone after directly. */
    private static final double STUBBORN = 0.25;

    private record Level(FieldSpace space, Outcome outcome) {}

    private record Setup(Task task, Bandwidth bandwidth, Function<FieldSpace, Outcome> solver, List<ErrorPart> others) {
        Level in(FieldSpace space) {
            return new Level(space, solver.apply(space));
        }
    }

    private final Setup setup;
    private final Level coarse;
    private final Level fine;
    private final double errorBefore;
    private final Audit audit;
    private final double distance;

    private ModalApproximation(Setup setup, Level coarse, Level fine, double errorBefore) {
        this.setup = setup;
        this.coarse = coarse;
        this.fine = fine;
        this.errorBefore = errorBefore;
        this.audit = fine.outcome().audit().apply(coarse.space());
        this.distance = Math.max(measure(), leastError());
    }

    /** Whether two spaces may agree by missing the same thing, or there was time for only one. */
    private boolean isBlind() {
        return fine.space().wavenumber() < setup.bandwidth().wavenumber()
                || fine.space().maySkipModes()
                || coarse.equals(fine);
    }

    /** What the error is taken to be however well the spaces agree. */
    private double leastError() {
        if (isBlind()) {
            return magnitude();
        }
        return fine.space().isInterim() ? fine.space().accuracy() * magnitude() : 0;
    }

    /** Solves in two spaces that suit the task's data, aiming at a relative tolerance. */
    public static ModalApproximation start(Task task, double tolerance, Function<FieldSpace, Outcome> solver) {
        return start(task, Bandwidth.of(task), 0, tolerance, solver, List.of());
    }

    /**
     * The same, for data of a known bandwidth.
     *
     * @param leastSize the fewest modes that an interim space is of any use with
     * @param others shares of the error that no space changes
     */
    public static ModalApproximation start(
            Task task,
            Bandwidth bandwidth,
            int leastSize,
            double tolerance,
            Function<FieldSpace, Outcome> solver,
            List<ErrorPart> others) {
        Setup setup = new Setup(task, bandwidth, solver, others);
        FieldSpace first = Plan.of(task, bandwidth.wavenumber(), SHARPER * share(task) * tolerance)
                .next(task);
        while (first.isInterim() && first.size() < leastSize) {
            first = first.finer(first.accuracy(), 0).orElseThrow();
        }
        Level coarse = setup.in(first);
        Level fine = task.isOutOfTime()
                ? coarse
                : setup.in(first.finer(first.accuracy() / SHARPER, 0).orElseThrow());
        return new ModalApproximation(setup, coarse, fine, Double.POSITIVE_INFINITY);
    }

    /** A space's accuracy, as a share of the error that is wanted of it. */
    private static double share(Task task) {
        boolean flat = task.domain().dimension() == 2;
        if (task.equation().modeCount() > 0 && !flat) {
            return SHARE_FOR_SOLID_MODES;
        }
        Dynamics dynamics = Dynamics.of(task);
        double path = task.equation().timeOrder() == 2 ? dynamics.speed() * dynamics.ringTime() : 0;
        return (flat ? FLAT_SHARE : SOLID_SHARE) / Math.max(1, path / SHORT_PATH);
    }

    /** Another solver's answer in the same spaces. */
    public ModalApproximation with(Function<FieldSpace, Outcome> solver) {
        Setup other = new Setup(setup.task(), setup.bandwidth(), solver, setup.others());
        Level first = other.in(coarse.space());
        return new ModalApproximation(other, first, coarse.equals(fine) ? first : other.in(fine.space()), errorBefore);
    }

    /** The space of the answer. */
    public FieldSpace space() {
        return fine.space();
    }

    private double measure() {
        List<Double> values = fine.outcome().eigenvalues();
        double measured = values.isEmpty()
                ? Distance.between(setup.task(), fine.space(), coarse.outcome(), fine.outcome(), audit.magnitude())
                : 0;
        measured = Math.max(measured, audit.missed());
        for (int i = 0; i < values.size(); i++) {
            measured = Math.max(
                    measured,
                    Math.abs(values.get(i) - coarse.outcome().eigenvalues().get(i)));
        }
        return Double.isNaN(measured) ? Double.POSITIVE_INFINITY : measured;
    }

    /** The answer in the next space, aimed at an absolute error; none if that is too large, or of no use. */
    public Optional<ModalApproximation> finer(double target) {
        if (fine.space().isInterim() || coarse.space().isInterim() || coarse.equals(fine)) {
            return next(fine.space().accuracy() / SHARPER, 0, Double.POSITIVE_INFINITY);
        }
        if (isBlind()) {
            return Optional.empty();
        }
        double gain = Math.min(1, distance / errorBefore);
        if (fine.space().size() > LARGE && distance * Math.pow(gain / 2, LEVELS_LEFT) > target / BEST_GAIN) {
            return Optional.empty();
        }
        double expected = Math.max(BEST_GAIN * distance, Math.min(target, distance / 4));
        double accuracy = magnitude() > 0 ? share(setup.task()) * expected / magnitude() : 1;
        if (fine.space().accuracy() * magnitude() > BEST_GAIN * distance) {
            accuracy = Math.min(accuracy, fine.space().accuracy() / SHARPER);
        }
        Audit.Omission worst = audit.worst();
        return next(
                accuracy, worst.size() > Math.max(target, STUBBORN * errorBefore) ? worst.wavenumber() : 0, distance);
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
        return fine.outcome().fields();
    }

    @Override
    public List<Fields> comparisons() {
        // The modes of a repeated eigenvalue differ from space to space.
        return eigenvalues().isEmpty() ? List.of(coarse.outcome().fields()) : List.of();
    }

    @Override
    public double magnitude() {
        return Math.max(setup.bandwidth().peak(), audit.magnitude());
    }

    @Override
    public List<ErrorPart> errors() {
        String advice = eigenvalues().isEmpty()
                ? "the field has finer detail than can be resolved, as when data jump, kink or disagree with the"
                        + " boundary values; smooth them, or ask for a larger tolerance"
                : "the modes have finer detail than can be resolved; ask for fewer, or for a larger tolerance";
        if (audit.worst().size() > distance / 2) {
            advice = audit.worst().advice().orElse(advice);
        }
        List<ErrorPart> parts = new ArrayList<>(List.of(new ErrorPart(PART, distance, true, advice)));
        parts.addAll(setup.others());
        return parts;
    }

    @Override
    public List<String> methods() {
        return fine.space().describe();
    }

    @Override
    public int unknowns() {
        return fine.space().size();
    }

    @Override
    public List<Double> eigenvalues() {
        return fine.outcome().eigenvalues();
    }

    @Override
    public Optional<FitReport> fit() {
        return fine.space().report();
    }
}
