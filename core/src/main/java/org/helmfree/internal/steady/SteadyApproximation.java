package org.helmfree.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.FitReport;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.internal.resolvent.Forcing;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.internal.resolvent.Response;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;

/** The answer to a steady problem: one application of its resolvent. */
final class SteadyApproximation implements Approximation {
    private static final String SOURCE = "source";
    private static final String BOUNDARY = "boundary fit";

    /** The magnitude is sought at no more than this many targets, and as many points of the boundary. */
    private static final int MAGNITUDE_POINTS = 48;

    private final Task task;
    private final Optional<Expansion> expansion;
    private final Response response;
    private final double tolerance;
    private final Seeds seeds;
    private final Fitted fitted;
    private final Field field;
    private final List<ErrorPart> errors = new ArrayList<>();
    private final double magnitude;

    SteadyApproximation(Task task, Optional<Expansion> expansion, Response response, double tolerance, Seeds seeds) {
        this.task = task;
        this.expansion = expansion;
        this.response = response;
        this.tolerance = tolerance;
        this.seeds = seeds;
        this.fitted = response.fitted();
        boolean hasFreeConstant = FluxBalance.applies(task) && Double.isFinite(fitted.error());
        double aim = Math.max(tolerance, fitted.error() / Math.max(fitted.magnitude(), Double.MIN_NORMAL));
        this.field = hasFreeConstant
                ? FluxBalance.centred(task, response.field(), seeds, Math.min(1e-3, aim / 10))
                : response.field();
        errors.add(new ErrorPart(BOUNDARY, fitted.error(), !fitted.fit().isPinned(), "the boundary fit falls short"));
        if (expansion.isPresent()) {
            Expansion source = expansion.get();
            String advice = source.isPinned()
                    ? "the pinned particular solution is too coarse; raise its size, or leave it out"
                    : "the source could not be approximated well enough: it may jump, or be singular or very narrow;"
                            + " smooth it, or ask for a looser tolerance";
            errors.add(new ErrorPart(SOURCE, sourceError(source), !source.isPinned(), advice));
        }
        this.magnitude = largestValue();
    }

    /** The problem's right-hand side. The incident field, like a particular solution, is known without a fit. */
    static Forcing forcing(Task task, Resolvent resolvent, Optional<Expansion> source) {
        Forcing forcing = resolvent.forcing(nodes -> nodes.values(0));
        if (source.isPresent()) {
            forcing = forcing.plusSource(source.get());
        }
        Optional<Field> incident = IncidentField.of(task);
        return incident.isPresent() ? forcing.plusField(incident.get()) : forcing;
    }

    /** The source's residual times the largest response to a unit source. */
    private double sourceError(Expansion source) {
        if (source.residual() == 0) {
            return 0;
        }
        Resolvent resolvent = response.resolvent();
        Operator operator = resolvent.operator();
        double size = task.domain().size();
        double generic = fitted.amplification() / Math.max(operator.k2().abs(), 4 / (size * size));
        if (task.domain().isExterior() || FluxBalance.applies(task)) {
            return source.residual() * generic;
        }
        Expansion unit = task.automatic().expand(Data.of(1), tolerance);
        double largest = resolvent
                .solve(resolvent.forcing(Forcing.HOMOGENEOUS).plusSource(unit))
                .values(spread(task.samples(), task.targets().points().size()))
                .maxAbs();
        // Where solutions oscillate, a constant source may miss the mode that responds the most.
        return source.residual() * (operator.k2().re() > 0 ? Math.max(largest, generic) : largest);
    }

    /** A few of the first {@code many} points, and all of the others. */
    private static Points spread(Points points, int many) {
        int few = Math.min(many, MAGNITUDE_POINTS);
        int[] indices = new int[few + points.size() - many];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i < few ? (int) ((long) i * many / few) : many + i - few;
        }
        return points.select(indices);
    }

    private double largestValue() {
        BoundaryNodes nodes = fitted.fit().nodes();
        Vector given = nodes.values(0);
        double prescribed = 0;
        boolean allPrescribed = true;
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.b().abs(i) == 0) {
                prescribed = Math.max(prescribed, given.abs(i) / nodes.a().abs(i));
            } else {
                allPrescribed = false;
            }
        }
        Points targets = task.targets().points();
        boolean pointsAlone = task.domain().isExterior() && !task.targets().everywhere() && targets.size() > 0;
        Points spots = seeds.ofSource();
        Points inside = pointsAlone
                ? spread(targets, targets.size())
                : Points.join(List.of(spread(task.samples(), targets.size()), spread(spots, spots.size())));
        Points where = allPrescribed ? inside : Points.join(List.of(inside, spread(nodes.points(), nodes.size())));
        double seen = field.values(where).maxAbs() - error();
        return seen > prescribed ? seen : prescribed;
    }

    @Override
    public Fields fields() {
        return Fields.of(List.of(field));
    }

    @Override
    public double magnitude() {
        return magnitude;
    }

    @Override
    public List<ErrorPart> errors() {
        return errors;
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        if (part.name().equals(BOUNDARY)) {
            // No layout helps a problem that has no solution.
            Optional<Resolvent> finer = Resonance.isExact(task, response) ? Optional.empty() : response.refine(target);
            return finer.isEmpty()
                    ? Optional.empty()
                    : next(expansion, finer.get().apply(response.forcing()));
        }
        Expansion source = expansion.orElseThrow();
        Optional<Expansion> finer = source.refine(source.residual() * (target / part.size()));
        Resolvent same = response.resolvent();
        return finer.isEmpty() ? Optional.empty() : next(finer, same.apply(forcing(task, same, finer)));
    }

    private Optional<Approximation> next(Optional<Expansion> source, Response finer) {
        return Optional.of(new SteadyApproximation(task, source, finer, tolerance, seeds));
    }

    @Override
    public String advice(ErrorPart part) {
        String own = part.name().equals(BOUNDARY) ? FitAdvice.of(task, fitted) : part.advice();
        return Resonance.near(task, response).orElse(own);
    }

    @Override
    public List<String> methods() {
        List<String> methods = new ArrayList<>();
        if (expansion.isPresent()) {
            methods.add("source: " + expansion.get().describe());
        }
        methods.add("boundary: " + fitted.fit().describe());
        return methods;
    }

    @Override
    public int unknowns() {
        return fitted.fit().basis().size();
    }

    @Override
    public Optional<FitReport> fit() {
        return Optional.of(fitted.report());
    }

    @Override
    public List<String> warnings() {
        boolean met = error() <= tolerance * magnitude;
        Optional<String> resonance = met ? Resonance.near(task, response) : Optional.empty();
        return resonance.isPresent() ? List.of(resonance.get()) : List.of();
    }
}
