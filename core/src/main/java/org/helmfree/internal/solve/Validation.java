package org.helmfree.internal.solve;

import java.util.List;
import org.helmfree.Equation;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.text.Notation;

/** Refuses a problem whose parts do not belong together. */
final class Validation {
    private Validation() {}

    static void check(Problem problem) {
        checkMovable(problem.equation());
        if (problem.equation().evolves()) {
            checkTimes(problem.times());
        } else {
            checkTimeless(problem);
        }
        if (!problem.velocity().isZero() && problem.equation().timeOrder() == 1) {
            throw new ProblemException("initial.velocity", "diffusion takes no initial velocity", "remove it");
        }
        checkOutputs(problem.outputs(), problem.domain());
    }

    /** The built-in solvers count on a domain of about unit size. */
    private static void checkMovable(Equation equation) {
        boolean standard = equation.timeOrder() > 0
                || equation.modeCount() > 0
                || equation.steadyOperator().isPresent();
        if (standard && equation.inFrame(Frame.IDENTITY).isEmpty()) {
            throw new ProblemException(
                    "equation.type",
                    equation.getClass().getName()
                            + " offers itself to the built-in solvers, but cannot be moved into their frame",
                    "override Equation.inFrame");
        }
    }

    private static void checkTimes(List<Double> times) {
        if (times.isEmpty()) {
            throw new ProblemException("time.at", "no time is given", "say at which times the solution is wanted");
        }
        for (double time : times) {
            if (!(time >= 0) || Double.isInfinite(time)) {
                throw new ProblemException(
                        "time.at", "a time is " + Notation.format(time), "give times that are zero or positive");
            }
        }
    }

    private static void checkTimeless(Problem problem) {
        String fix = "remove it, or solve a diffusion or wave equation";
        if (!problem.times().isEmpty() || !problem.methods().scheme().isAutomatic()) {
            throw new ProblemException("time", "this equation has no time", fix);
        }
        if (!problem.initial().isZero() || !problem.velocity().isZero()) {
            throw new ProblemException("initial", "this equation has no initial state", fix);
        }
    }

    private static void checkOutputs(Outputs outputs, Domain domain) {
        if (outputs.points().isPresent()) {
            checkPoints(outputs.points().get(), domain, "output.points");
        }
        for (String part : outputs.fluxes()) {
            checkPart(part, domain);
        }
        if (outputs.integral()) {
            checkBounded(domain);
        }
    }

    static void checkPoints(Points points, Domain domain, String key) {
        if (points.dimension() != domain.dimension()) {
            throw new ProblemException(
                    key,
                    "the points have " + points.dimension() + " coordinates, but the domain's dimension is "
                            + domain.dimension(),
                    "give " + domain.dimension() + " for each point");
        }
    }

    static void checkPart(String part, Domain domain) {
        List<String> names = domain.partNames();
        for (String name : names) {
            if (name.equalsIgnoreCase(part)) {
                return;
            }
        }
        throw PartNames.unknown("output.flux", part, names);
    }

    static void checkBounded(Domain domain) {
        if (domain.isExterior()) {
            throw new ProblemException(
                    "output.integral", "an exterior domain is unbounded, so u has no integral", "remove integral");
        }
    }
}
