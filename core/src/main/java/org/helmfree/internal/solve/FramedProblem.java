package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.Boundaries;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Targets;

/**
 * A problem in its frame.
 *
 * @param given the problem as the user gave it
 * @param frame the frame
 * @param domain the domain
 * @param boundary its boundary and conditions
 * @param equation the equation
 * @param times the positive times, distinct and ascending
 * @param targets the output points that lie in the domain, and what is wanted of them
 * @param samples those points, and then some that are spread over the domain
 */
record FramedProblem(
        Problem given,
        Frame frame,
        Domain domain,
        Boundary boundary,
        Equation equation,
        List<Double> times,
        Targets targets,
        Points samples) {

    static FramedProblem of(Problem problem) {
        Frame unit = Frame.of(problem.domain());
        Optional<Equation> scaled = problem.equation().inFrame(unit);
        // An equation that cannot be moved stays where it is, and so must everything else.
        Frame frame = scaled.isPresent() ? unit : Frame.IDENTITY;
        Domain domain = problem.domain().in(frame);
        Boundary boundary = Boundaries.resolve(problem.domain(), frame, problem.conditions());
        List<Double> times = new ArrayList<>(new TreeSet<>(problem.times()).tailSet(0.0, false));
        Targets targets = targets(problem.outputs(), frame, domain);
        Points samples = Points.join(List.of(targets.points(), InteriorSamples.in(domain)));
        return new FramedProblem(
                problem,
                frame,
                domain,
                boundary,
                scaled.orElse(problem.equation()),
                List.copyOf(times),
                targets,
                samples);
    }

    /** A problem that {@linkplain Problem#differsOnlyInData differs only in its data}. Its boundary is cut anew. */
    FramedProblem with(Problem other) {
        Boundary cut = Boundaries.resolve(given.domain(), frame, other.conditions());
        Equation scaled = other.equation().inFrame(frame).orElse(other.equation());
        return new FramedProblem(other, frame, domain, cut, scaled, times, targets, samples);
    }

    Data initial() {
        return frame.enter(given.initial(), 1, "initial.u");
    }

    Data velocity() {
        return frame.enter(given.velocity(), 1, "initial.velocity");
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
