package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.Boundaries;
import org.helmfree.internal.data.FramedData;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Targets;

/**
 * A problem in its frame.
 *
 * @param problem as the user gave it
 * @param frame the frame
 * @param domain the domain
 * @param boundary its boundary and conditions
 * @param equation the equation
 * @param times the positive times, distinct and ascending
 * @param targets the output points that lie in the domain, and what is wanted of them
 */
record FramedProblem(
        Problem problem,
        Frame frame,
        Domain domain,
        Boundary boundary,
        Equation equation,
        List<Double> times,
        Targets targets) {

    static FramedProblem of(Problem problem) {
        Frame frame = Frame.of(problem.domain());
        Domain domain = problem.domain().in(frame);
        Boundary boundary = Boundaries.resolve(problem.domain(), frame, problem.conditions());
        List<Double> times = new ArrayList<>(new TreeSet<>(problem.times()).tailSet(0.0, false));
        Targets targets = targets(problem.outputs(), frame, domain);
        return new FramedProblem(
                problem, frame, domain, boundary, scale(problem.equation(), frame), List.copyOf(times), targets);
    }

    Data initial() {
        return FramedData.of(problem.initial(), frame, 1, "initial.u");
    }

    Data velocity() {
        return FramedData.of(problem.velocity(), frame, 1, "initial.velocity");
    }

    private static Equation scale(Equation equation, Frame frame) {
        double unit = frame.unit();
        if (equation instanceof Equation.Steady steady) {
            return new Equation.Steady(
                    steady.operator().inUnitsOf(unit),
                    FramedData.of(steady.source(), frame, unit * unit, "equation.source"),
                    FramedData.of(steady.incident(), frame, 1, "equation.incident"));
        }
        if (equation instanceof Equation.Diffusion diffusion) {
            return new Equation.Diffusion(
                    diffusion.diffusivity() / (unit * unit),
                    FramedData.of(diffusion.source(), frame, 1, "equation.source"),
                    FramedData.of(diffusion.reaction(), frame, 1, "equation.reaction"));
        }
        if (equation instanceof Equation.Wave wave) {
            return new Equation.Wave(
                    wave.speed() / unit, wave.damping(), FramedData.of(wave.source(), frame, 1, "equation.source"));
        }
        return equation;
    }

    private static Targets targets(Outputs outputs, Frame frame, Domain domain) {
        Points points = Points.none(domain.dimension());
        if (outputs.points().isPresent()) {
            Points all = frame.enter(outputs.points().get());
            points = all.select(Masks.indices(domain.contains(all)));
        }
        boolean everywhere = outputs.everywhere() || outputs.integral() || points.size() == 0;
        return new Targets(points, everywhere, outputs.gradient(), outputs.fluxes());
    }
}
