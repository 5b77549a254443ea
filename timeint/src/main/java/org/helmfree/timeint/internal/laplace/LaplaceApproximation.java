package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** An answer by the Laplace transform: a Helmholtz solve at each node of a rule, and their weighted sums. */
final class LaplaceApproximation implements Approximation {
    /** The shares of the tolerance. Accuracy costs most in the boundary fits, and least in separating the data. */
    static final double INVERSION_SHARE = 0.3;

    private static final double FIT_SHARE = 0.65;
    private static final double EXPANSION_SHARE = 0.05;
    private static final double SEPARATION_SHARE = 0.02;

    private static final String INVERSION = "Laplace inversion";
    private static final String FIT = "boundary fit";
    private static final String EXPANSION = "initial state and source";
    private static final String SEPARATION = "data that change in time";

    /** The rounding error of one Helmholtz solve, relative to its size. */
    private static final double ROUNDING = 5e-16;

    /** A separation that misses by this much has run out of products. */
    private static final double HOPELESS = 0.05;

    /** What the answer was aimed at: its relative tolerance, and that of the separation of the data. */
    private record Aim(Task task, Inversion inversion, double tolerance, double separation) {}

    private final Aim aim;
    private final Excitation excitation;
    private final Rule rule;
    private final Transforms transforms;
    private final List<ErrorPart> errors = new ArrayList<>();
    private final double magnitude;

    /** The largest modulus of u less the offset, which is what the solves aim at. */
    private final double variation;

    private LaplaceApproximation(Aim aim, Excitation excitation, Rule rule, List<Transform> solved) {
        this.aim = aim;
        this.excitation = excitation;
        this.rule = rule;
        this.transforms = new Transforms(aim.task, excitation, rule.nodes(), solved);
        errors.add(new ErrorPart(
                INVERSION, rule.error(transforms) + rounding(), !aim.inversion.isPinned(), aim.inversion.advice()));
        addFitError(solved);
        addDataErrors();
        double level = excitation.offset().level();
        variation = largest(0);
        magnitude = level == 0 ? variation : largest(level);
    }

    /** The largest modulus that is known to be reached, with a constant added. */
    private double largest(double level) {
        double known = Math.max(Math.abs(level), excitation.peak(level));
        if (!excitation.isDriven()) {
            return known;
        }
        double seen = Math.max(transforms.peak(rule.weights(), level), rule.peakBetween(transforms, level));
        return Math.max(known, seen - error());
    }

    /** A first answer, aimed at a relative tolerance. */
    static LaplaceApproximation start(Task task, Inversion inversion, double tolerance) {
        return start(new Aim(task, inversion, tolerance, SEPARATION_SHARE * tolerance));
    }

    private static LaplaceApproximation start(Aim aim) {
        List<Double> times = aim.task.times();
        double horizon = aim.inversion.horizon() * times.get(times.size() - 1);
        boolean shifts =
                !aim.inversion.isPinned() && aim.task.particular().name().isEmpty();
        return solve(aim, Excitation.of(aim.task, horizon, aim.separation, EXPANSION_SHARE * aim.tolerance, shifts));
    }

    private static LaplaceApproximation solve(Aim aim, Excitation excitation) {
        Rule rule = aim.inversion.rule(aim.task, excitation);
        return new LaplaceApproximation(
                aim, excitation, rule, sweep(aim, excitation, rule).solve());
    }

    private static Sweep sweep(Aim aim, Excitation excitation, Rule rule) {
        double relative = FIT_SHARE * aim.tolerance;
        for (Load load : excitation.loads()) {
            // There is no point in fitting products much better than they hold the data.
            relative = Math.max(relative, load.miss() > HOPELESS ? load.miss() : 0);
        }
        return new Sweep(aim.task, excitation.loads(), rule, relative * excitation.peak(), relative);
    }

    private double rounding() {
        double[][] errors = new double[rule.nodes().size()][excitation.loads().size()];
        for (int load = 0; load < excitation.loads().size(); load++) {
            double size =
                    transforms.reach(load) + excitation.extents().get(load).peak(0);
            for (double[] ofNode : errors) {
                ofNode[load] = ROUNDING * size;
            }
        }
        return rule.weights().worstSum(errors);
    }

    private void addFitError(List<Transform> solved) {
        double[][] each = new double[solved.size()][];
        double largest = 0;
        for (int node = 0; node < each.length; node++) {
            each[node] = solved.get(node).errors().re();
            for (double error : each[node]) {
                largest = Math.max(largest, error);
            }
        }
        boolean pinned = solved.get(0).layout().isPinned();
        errors.add(new ErrorPart(
                FIT,
                rule.sharing() > 1
                        ? Sweep.SMOOTH_GAIN * largest
                        : rule.weights().worstSum(each),
                !pinned,
                pinned
                        ? "the pinned sources cannot meet the boundary conditions better; use more, or leave them out"
                        : "the boundary conditions could not be met more closely, as happens at sharp edges and very"
                                + " early times; loosen the tolerance, or name the points that matter"));
    }

    private void addDataErrors() {
        Gains gains = gains();
        double expansion = 0;
        double separation = 0;
        boolean pinned = false;
        for (int m = 0; m < excitation.loads().size(); m++) {
            Load load = excitation.loads().get(m);
            expansion += load.expansionError(gains);
            if (load.miss() > 0) {
                separation += load.miss() * Math.max(transforms.reach(m), load.sourceSize() * gains.source());
            }
            for (Interior interior : load.inside()) {
                pinned |= interior.expansion().isPinned();
            }
        }
        errors.add(new ErrorPart(
                EXPANSION,
                expansion,
                !pinned,
                "the initial state or the source is too rough or too narrow for its expansion; smooth it, or loosen"
                        + " the tolerance"));
        errors.add(new ErrorPart(
                SEPARATION,
                separation,
                true,
                "a source or a boundary value is not a short sum of patterns in space times factors in time, as"
                        + " happens when a jump moves; smooth it, or loosen the tolerance"));
    }

    private Gains gains() {
        double response = 0;
        for (int m = 0; m < excitation.loads().size(); m++) {
            double source = excitation.loads().get(m).sourceSize();
            response = Math.max(response, source > 0 ? transforms.reach(m) / source : 0);
        }
        return Gains.of(aim.task, Medium.of(aim.task.equation()), response);
    }

    @Override
    public Fields fields() {
        return excitation.offset().restore(transforms.combine(rule.weights().coefficients(excitation)));
    }

    @Override
    public double magnitude() {
        return magnitude;
    }

    @Override
    public List<ErrorPart> errors() {
        return List.copyOf(errors);
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        double reduction = Math.min(target / part.size(), 0.5);
        return switch (part.name()) {
            case INVERSION -> finerRule(reduction);
            case FIT ->
                Optional.of(new LaplaceApproximation(
                        aim,
                        excitation,
                        rule,
                        new Sweep(aim.task, excitation.loads(), rule, reduction * own(FIT), 0)
                                .improve(transforms.solved())));
            case EXPANSION -> finerExpansions(reduction * own(EXPANSION));
            default -> finerSeparation(reduction);
        };
    }

    private double own(String name) {
        double size = 0;
        for (ErrorPart part : errors) {
            size += part.name().equals(name) ? part.size() : 0;
        }
        return size;
    }

    private Optional<Approximation> finerRule(double reduction) {
        Optional<Inversion> finer = aim.inversion.finer(reduction);
        if (finer.isEmpty()) {
            return Optional.empty();
        }
        Aim next = new Aim(aim.task, finer.get(), aim.tolerance, aim.separation);
        Rule finerRule = finer.get().rule(aim.task, excitation);
        return Optional.of(new LaplaceApproximation(
                next, excitation, finerRule, informed(excitation, finerRule).solve()));
    }

    /** A sweep that knows the size of u. */
    private Sweep informed(Excitation data, Rule nodes) {
        return variation > 0
                ? new Sweep(aim.task, data.loads(), nodes, FIT_SHARE * aim.tolerance * variation, 0)
                : sweep(aim, data, nodes);
    }

    private Optional<Approximation> finerExpansions(double target) {
        Gains gains = gains();
        int count = 0;
        for (Load load : excitation.loads()) {
            count += load.inside().size();
        }
        List<Load> finer = new ArrayList<>();
        for (Load load : excitation.loads()) {
            finer.add(load.refined(gains, target / count));
        }
        if (finer.equals(excitation.loads())) {
            return Optional.empty();
        }
        Excitation next = excitation.with(finer);
        return Optional.of(
                new LaplaceApproximation(aim, next, rule, informed(next, rule).solveAgain(transforms.solved())));
    }

    private Optional<Approximation> finerSeparation(double reduction) {
        for (Load load : excitation.loads()) {
            if (load.miss() > 2 * aim.separation) {
                return Optional.empty();
            }
        }
        return Optional.of(start(new Aim(aim.task, aim.inversion, aim.tolerance, aim.separation * reduction / 2)));
    }

    @Override
    public List<String> methods() {
        List<String> lines = new ArrayList<>();
        lines.add(rule.describe());
        if (excitation.varies()) {
            lines.add("data: " + excitation.loads().size() + " × (pattern in space · factor in time)");
        }
        for (Load load : excitation.loads()) {
            for (Interior interior : load.inside()) {
                if (load.share() == 1 && !lines.contains(interior.expansion().describe())) {
                    lines.add(interior.expansion().describe());
                }
            }
        }
        lines.add(largest().layout().describe());
        return lines;
    }

    private Transform largest() {
        Transform largest = transforms.solved().get(0);
        for (Transform transform : transforms.solved()) {
            largest = transform.unknowns() > largest.unknowns() ? transform : largest;
        }
        return largest;
    }

    @Override
    public int unknowns() {
        return largest().unknowns();
    }

    @Override
    public Optional<FitReport> fit() {
        return Optional.of(largest().report());
    }
}
