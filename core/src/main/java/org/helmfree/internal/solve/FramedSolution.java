package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.Snapshot;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.derived.Estimated;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Abridged;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;

/** An approximation, seen in the user's units and at the user's times. */
final class FramedSolution implements Solution {
    /** By how many powers of length a result falls short of an integral of u over the domain. */
    private static final int FLUX = 2;

    private static final int INTEGRAL = 0;

    /** A named method's field is taken as it stands if its error is below this share of the magnitude. */
    private static final double TRUSTED = 0.1;

    private final FramedProblem problem;
    private final Verdict verdict;
    private final Totals totals;
    private final Fields fields;
    private final List<Double> times;
    private final List<String> methods;
    private final List<Double> eigenvalues;
    private final Optional<FitReport> fit;
    private final boolean complex;
    private final boolean compared;
    private final Evaluation evaluation;
    private final HeldData data;
    private final PointErrors pointErrors;

    /** The largest |u| of the fields, found when it is first asked for. */
    private volatile double largest = Double.NaN;

    FramedSolution(FramedProblem problem, Workers workers, Totals totals, Verdict verdict, PointErrors pointErrors) {
        Approximation best = totals.approximation();
        this.problem = problem;
        this.verdict = verdict;
        this.totals = totals;
        this.times = totals.times();
        this.fields = totals.fields();
        this.data = totals.finish();
        this.methods = List.copyOf(totals.approximation().methods());
        List<Double> scaled = new ArrayList<>();
        for (double eigenvalue : best.eigenvalues()) {
            scaled.add(eigenvalue / unitTo(2));
        }
        this.eigenvalues = List.copyOf(scaled);
        Optional<FitReport> report = best.fit();
        this.fit = report.isPresent() ? Optional.of(new UserReport(report.get(), problem.frame())) : report;
        this.complex = fields.evaluate(problem.samples().slice(0, 1), null).isComplex();
        this.evaluation = new Evaluation(problem, workers, complex);
        this.compared = best instanceof ComparedApproximation;
        this.pointErrors = pointErrors;
    }

    FramedProblem problem() {
        return problem;
    }

    Approximation approximation() {
        return totals.approximation();
    }

    private double unitTo(int power) {
        return Math.pow(problem.frame().unit(), power);
    }

    @Override
    public Status status() {
        return verdict.advice().isEmpty() ? Status.OK : Status.TOLERANCE_NOT_MET;
    }

    @Override
    public double errorEstimate() {
        return verdict.error();
    }

    @Override
    public double magnitude() {
        // Named methods may have diverged; the magnitude is then that of the answer that they were compared with.

        if (!eigenvalues.isEmpty() || (compared && verdict.error() > TRUSTED * verdict.magnitude())) {
            return verdict.magnitude();
        }
        double found = largest;
        if (Double.isNaN(found)) {
            found = searchMaximum();
            largest = found;
        }
        return Math.max(verdict.magnitude(), found);
    }

    private double searchMaximum() {
        try {
            return MaximumSearch.of(problem, fields);
        } catch (IllegalStateException lambdaChanged) {
            return 0;
        }
    }

    @Override
    public Optional<String> advice() {
        return verdict.advice();
    }

    @Override
    public List<String> warnings() {
        return verdict.warnings();
    }

    @Override
    public List<String> methods() {
        return methods;
    }

    @Override
    public List<Step> steps() {
        return verdict.steps();
    }

    @Override
    public Optional<FitReport> fit() {
        return fit;
    }

    @Override
    public List<Double> eigenvalues() {
        return eigenvalues;
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public Snapshot snapshot(int index) {
        Objects.checkIndex(index, size());
        return new SingleField(index, totals.only(index));
    }

    @Override
    public Snapshot at(double time) {
        for (int i = 0; i < times.size() && problem.equation().evolves(); i++) {
            if (Math.abs(times.get(i) - time) <= 4 * Math.ulp(time)) {
                return snapshot(i);
            }
        }
        throw new IllegalArgumentException(
                "the problem was not solved at time " + Notation.format(time) + ": add it to Problem.at");
    }

    @Override
    public boolean isComplex() {
        return complex;
    }

    @Override
    public Matrix values(Points points) {
        return evaluation.of(fields, points, Evaluation.VALUES);
    }

    @Override
    public Matrix valueErrors(Points points) {
        return pointErrors.of(this, data, times, points);
    }

    @Override
    public Matrix derivatives(Points points, int axis) {
        return evaluation.of(fields, points, Objects.checkIndex(axis, points.dimension()));
    }

    @Override
    public Vector fluxes(String part) {
        return inUserUnits(fluxOf(totals, part).values(), FLUX);
    }

    @Override
    public double[] fluxErrors(String part) {
        return errors(fluxOf(totals, part), FLUX);
    }

    @Override
    public Vector integrals() {
        return inUserUnits(integralOf(totals).values(), INTEGRAL);
    }

    @Override
    public double[] integralErrors() {
        return errors(integralOf(totals), INTEGRAL);
    }

    private Estimated fluxOf(Totals of, String part) {
        Validation.checkPart(part, problem.domain());
        if (!of.hasFlux(part)) {
            data.beforeFlux();
        }
        return of.fluxes(part);
    }

    private Estimated integralOf(Totals of) {
        Validation.checkBounded(problem.domain());
        if (!of.hasIntegrals()) {
            data.beforeIntegral();
        }
        return of.integrals();
    }

    private Vector inUserUnits(Vector framed, int derivatives) {
        return framed.times(unitTo(problem.domain().dimension() - derivatives));
    }

    /** They are known only if the estimate of u holds where the result is taken. */
    private double[] errors(Estimated total, int derivatives) {
        Targets targets = problem.targets();
        double[] errors = inUserUnits(total.errors(), derivatives).re();
        if (!targets.everywhere()
                && (derivatives == INTEGRAL || targets.fluxes().isEmpty())) {
            Arrays.fill(errors, Double.POSITIVE_INFINITY);
        }
        return errors;
    }

    /** It shares the solution's totals where those are known, and otherwise finds its own alone. */
    private final class SingleField implements Snapshot {
        private final int index;
        private final Totals own;
        private final Fields field;

        SingleField(int index, Totals own) {
            this.index = index;
            this.own = own;
            this.field = own.fields();
        }

        @Override
        public Vector values(Points points) {
            return evaluation.of(field, points, Evaluation.VALUES).column(0);
        }

        @Override
        public double[] valueErrors(Points points) {
            return FramedSolution.this.valueErrors(points).column(index).re();
        }

        @Override
        public Vector derivatives(Points points, int axis) {
            return evaluation
                    .of(field, points, Objects.checkIndex(axis, points.dimension()))
                    .column(0);
        }

        @Override
        public Complex complexFlux(String part) {
            return totals.hasFlux(part)
                    ? fluxes(part).get(index)
                    : inUserUnits(fluxOf(own, part).values(), FLUX).get(0);
        }

        @Override
        public double fluxErrorEstimate(String part) {
            return totals.hasFlux(part) ? fluxErrors(part)[index] : errors(fluxOf(own, part), FLUX)[0];
        }

        @Override
        public Complex complexIntegral() {
            return totals.hasIntegrals()
                    ? integrals().get(index)
                    : inUserUnits(integralOf(own).values(), INTEGRAL).get(0);
        }

        @Override
        public double integralErrorEstimate() {
            return totals.hasIntegrals() ? integralErrors()[index] : errors(integralOf(own), INTEGRAL)[0];
        }

        @Override
        public double errorEstimate() {
            return verdict.error();
        }

        @Override
        public String toString() {
            String which = problem.equation().evolves()
                    ? "u at t = " + Notation.format(times.get(index))
                    : eigenvalues.isEmpty()
                            ? "steady u"
                            : "the mode with the eigenvalue " + Notation.format(eigenvalues.get(index));
            return which + ", " + outcome();
        }
    }

    @Override
    public String toString() {
        String what = problem.equation().evolves()
                ? "u at t = " + Abridged.list(size(), i -> Notation.format(times.get(i)))
                : eigenvalues.isEmpty()
                        ? "steady u"
                        : "eigenvalues " + Abridged.list(size(), i -> Notation.format(eigenvalues.get(i)));
        String held = eigenvalues.isEmpty() ? " for " + problem.given().outputs() : "";
        return what + ", " + outcome() + held + "; " + String.join("; ", methods)
                + (advice().isEmpty() ? "" : "; " + advice().get());
    }

    private String outcome() {
        return status() + String.format(Locale.ROOT, ", error estimate %.2g", verdict.error());
    }

    private record UserReport(FitReport framed, Frame frame) implements FitReport {
        @Override
        public Points nodes() {
            return frame.leave(framed.nodes());
        }

        @Override
        public Points sources() {
            return frame.leave(framed.sources());
        }

        @Override
        public Points checks() {
            return frame.leave(framed.checks());
        }

        @Override
        public double[] residuals() {
            return framed.residuals().clone();
        }
    }
}
