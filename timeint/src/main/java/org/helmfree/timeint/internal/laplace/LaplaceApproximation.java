package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.OutputTimes;

/** An answer by the Laplace transform: a Helmholtz solve at each node of a rule, and their weighted sums. */
final class LaplaceApproximation implements Approximation {
    /** Empirical shares of the tolerance. Accuracy costs most in the fits, and least in separating the data. */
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
    private final InversionRule rule;
    private final Transforms transforms;
    private final List<ErrorPart> errors = new ArrayList<>();
    private final double magnitude;

    /** The largest modulus of u less the offset, which is what the solves aim at. */
    private final double variation;

    private LaplaceApproximation(Aim aim, Excitation excitation, InversionRule rule, List<Transform> solved) {
        this.aim = aim;
        this.excitation = excitation;
        this.rule = rule;
        this.transforms = new Transforms(excitation, rule.nodes(), solved);
        errors.add(new ErrorPart(
                INVERSION, rule.error(transforms) + rounding(), !aim.inversion.isPinned(), aim.inversion.advice()));
        addFitError(solved);
        addDataErrors();
        double offset = excitation.offset().value();
        variation = peak(0);
        magnitude = offset == 0 ? variation : peak(offset);
    }

    /** The largest |u + offset| that is known to be reached, where u is what the solves give. */
    private double peak(double offset) {
        double known = Math.max(Math.abs(offset), excitation.peak(offset));
        if (!excitation.isDriven()) {
            return known;
        }
        double seen = Math.max(transforms.peak(rule.weights(), offset), rule.peakBetween(transforms, offset));
        return Math.max(known, seen - error());
    }

    /** A first answer, aimed at a relative tolerance. */
    static LaplaceApproximation start(Task task, Inversion inversion, double tolerance) {
        return start(new Aim(task, inversion, tolerance, SEPARATION_SHARE * tolerance));
    }

    private static LaplaceApproximation start(Aim aim) {
        double horizon = aim.inversion.horizon() * OutputTimes.last(aim.task);
        boolean offsets =
                !aim.inversion.isPinned() && aim.task.particular().name().isEmpty();
        Excitation excitation =
                Excitation.of(aim.task, horizon, aim.separation, EXPANSION_SHARE * aim.tolerance, offsets);
        InversionRule rule = aim.inversion.rule(excitation);
        return new LaplaceApproximation(
                aim, excitation, rule, blind(aim, excitation, rule).run(List.of(), false));
    }

    /** Solves that know the size of u only from the data. */
    private static NodeSolves blind(Aim aim, Excitation excitation, InversionRule rule) {
        double relative = FIT_SHARE * aim.tolerance;
        for (Load load : excitation.loads()) {
            // There is no point in fitting products much better than they hold the data.
            relative = Math.max(relative, load.miss() > HOPELESS ? load.miss() : 0);
        }
        return new NodeSolves(excitation, rule, relative * excitation.peak(0), relative);
    }

    private double rounding() {
        double[] ofLoads = new double[excitation.loads().size()];
        for (int m = 0; m < ofLoads.length; m++) {
            ofLoads[m] = ROUNDING
                    * (transforms.amplitude(m) + excitation.bounds().get(m).peak(0));
        }
        double[][] ofNodes = new double[rule.nodes().size()][];
        Arrays.fill(ofNodes, ofLoads);
        return rule.weights().worstSum(ofNodes);
    }

    private void addFitError(List<Transform> solved) {
        double[][] each = new double[solved.size()][];
        double largest = 0;
        for (int node = 0; node < each.length; node++) {
            each[node] = solved.get(node).errors().re();
            largest = Math.max(largest, solved.get(node).errors().maxAbs());
        }
        boolean pinned = solved.get(0).resolvent().layout().isPinned();
        errors.add(new ErrorPart(
                FIT,
                rule.sharing() > 1
                        ? NodeSolves.SMOOTH_GAIN * largest
                        : rule.weights().worstSum(each),
                !pinned,
                pinned
                        ? "the pinned sources cannot meet the boundary conditions better; use more, or leave them out"
                        : "the boundary conditions could not be met more closely, as happens at sharp edges and very"
                                + " early times; loosen the tolerance, or name the points that matter"));
    }

    private void addDataErrors() {
        double response = response();
        double expansion = 0;
        double separation = 0;
        boolean pinned = false;
        for (int m = 0; m < excitation.loads().size(); m++) {
            Load load = excitation.loads().get(m);
            double size = load.miss() > 0 ? transforms.amplitude(m) : 0;
            for (InteriorData data : load.inside()) {
                double gain = data.gain(aim.task, response);
                expansion += data.expansion().residual() * gain;
                size = Math.max(size, data.expansion().size() * gain);
                pinned |= data.expansion().isPinned();
            }
            separation += load.miss() > 0 ? load.miss() * size : 0;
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

    /** The largest ratio of a load's solution to its source. */
    private double response() {
        double response = 0;
        for (int m = 0; m < excitation.loads().size(); m++) {
            double source = excitation.loads().get(m).sourceSize();
            response = Math.max(response, source > 0 ? transforms.amplitude(m) / source : 0);
        }
        return response;
    }

    @Override
    public Fields fields() {
        return excitation.offset().restore(transforms.combine(rule.weights().coefficients()));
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
            case FIT -> finerFits(reduction * own(FIT));
            case EXPANSION -> finerExpansions(reduction * own(EXPANSION));
            default -> finerSeparation(reduction);
        };
    }

    /** A part's size as it was found here. The one handed to {@link #refine} may have been scaled. */
    private double own(String name) {
        double size = 0;
        for (ErrorPart part : errors) {
            size += part.name().equals(name) ? part.size() : 0;
        }
        return size;
    }

    private Optional<Approximation> finerFits(double target) {
        List<Transform> solved = new NodeSolves(excitation, rule, target, 0).run(transforms.solved(), true);
        return Optional.of(new LaplaceApproximation(aim, excitation, rule, solved));
    }

    private Optional<Approximation> finerRule(double reduction) {
        Optional<Inversion> finer = aim.inversion.finer(reduction);
        if (finer.isEmpty()) {
            return Optional.empty();
        }
        Aim next = new Aim(aim.task, finer.get(), aim.tolerance, aim.separation);
        if (finer.get().horizon() > aim.inversion.horizon()) {
            return Optional.of(start(next));
        }
        InversionRule finerRule = finer.get().rule(excitation);
        return Optional.of(new LaplaceApproximation(
                next, excitation, finerRule, informed(excitation, finerRule).run(List.of(), false)));
    }

    /** Solves that know the size of u from this answer. */
    private NodeSolves informed(Excitation data, InversionRule nodes) {
        return variation > 0
                ? new NodeSolves(data, nodes, FIT_SHARE * aim.tolerance * variation, 0)
                : blind(aim, data, nodes);
    }

    private Optional<Approximation> finerExpansions(double target) {
        double response = response();
        int count = 0;
        for (Load load : excitation.loads()) {
            count += load.inside().size();
        }
        List<Load> finer = new ArrayList<>();
        for (Load load : excitation.loads()) {
            finer.add(load.refined(aim.task, response, target / count));
        }
        if (finer.equals(excitation.loads())) {
            return Optional.empty();
        }
        Excitation next = excitation.with(finer);
        return Optional.of(
                new LaplaceApproximation(aim, next, rule, informed(next, rule).run(transforms.solved(), false)));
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
            for (InteriorData interior : load.inside()) {
                if (load.share() == 1 && !lines.contains(interior.expansion().describe())) {
                    lines.add(interior.expansion().describe());
                }
            }
        }
        lines.add(largest().resolvent().layout().describe());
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
