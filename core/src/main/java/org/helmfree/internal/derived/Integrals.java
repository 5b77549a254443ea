package org.helmfree.internal.derived;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.search.DetailRule;
import org.helmfree.internal.search.DomainSearch;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Integrals over a bounded domain, with quadrature to a tolerance relative to the integral of the modulus. */
public final class Integrals {
    private Integrals() {}

    /**
     * One integral for each of a solution's fields.
     *
     * @param fieldErrors each field's error
     */
    public static Estimated over(Task task, Fields fields, Seeds seeds, Vector fieldErrors, double tolerance) {
        double measure = task.domain().measure();
        Vector absolute = fieldErrors.times(Scales.UNNOTICED * measure);
        return over(task, fields, seeds.ofValues(), Scales.rate(task), tolerance, absolute)
                .carrying(fieldErrors, measure);
    }

    /** That of the initial state, which unlike a solution may jump. */
    public static Estimated ofInitial(Task task, double tolerance) {
        Data initial = task.initial();
        DomainSearch search = DomainSearch.of(task, initial, 0);
        // A jump near the side of a box passes between the nodes of a smooth rule, which cannot tell.
        Optional<Estimated> cut = search.found().isPiecewise() ? ofDetails(task, initial, tolerance) : Optional.empty();
        if (cut.isPresent()) {
            return cut.get();
        }
        Fields fields = Fields.of(List.of(new DataField(initial, 1)));
        Estimated smooth =
                over(task, fields, Seeds.of(task, search), Double.POSITIVE_INFINITY, tolerance, Vector.zeros(1));
        return smooth.meets(tolerance, 0)
                ? smooth
                : ofDetails(task, initial, tolerance)
                        .filter(other ->
                                other.errors().maxAbs() < smooth.errors().maxAbs())
                        .orElse(smooth);
    }

    private static Estimated over(
            Task task, Fields fields, Points seeds, double rate, double tolerance, Vector absolute) {
        return task.domain().dimension() == 3
                ? SolidIntegrals.over(task, fields, seeds, rate, tolerance, absolute)
                : PlaneIntegrals.over(task, fields, seeds, tolerance, absolute);
    }

    /** By rules of two orders that follow a formula's details. Empty if it has none, or has no bounds. */
    private static Optional<Estimated> ofDetails(Task task, Data data, double tolerance) {
        return DetailRule.ofTwoOrders(task, data, tolerance).stream()
                .map(rule -> sum(task, data, rule))
                .reduce((lower, higher) -> higher.comparedWith(lower));
    }

    private static Estimated sum(Task task, Data data, DetailRule rule) {
        Complex level = data.evaluateFinite(Sample.of(rule.background())).get(0);
        Vector values = data.evaluateFinite(Sample.of(rule.points()));
        double re = 0;
        double im = 0;
        double modulus = 0;
        for (int i = 0; i < values.size(); i++) {
            re += rule.shares()[i] * (values.re(i) - level.re());
            im += rule.shares()[i] * (values.im(i) - level.im());
            modulus += rule.shares()[i] * values.abs(i);
        }
        double measure = task.domain().measure();
        Vector mean =
                Vector.of(new double[] {level.re() + re}, values.isComplex() ? new double[] {level.im() + im} : null);
        double rounding = Math.ulp(modulus) * Math.sqrt(values.size());
        return new Estimated(
                mean.times(measure),
                Vector.of(new double[] {(rule.doubt() + rounding) * measure}),
                modulus * measure,
                0);
    }
}
