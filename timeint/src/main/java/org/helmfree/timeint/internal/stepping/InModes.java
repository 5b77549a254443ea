package org.helmfree.timeint.internal.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.Data;
import org.helmfree.FitReport;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.timeint.State;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.internal.space.Audit;
import org.helmfree.timeint.internal.space.Drift;
import org.helmfree.timeint.internal.space.FieldSpace;
import org.helmfree.timeint.internal.space.ModalApproximation;
import org.helmfree.timeint.internal.space.Outcome;

/** Iterates in the automatic field space. */
record InModes(Task task, Configured<SteppingScheme> scheme, ModalApproximation resolved) implements Spatial {
    static InModes start(Task task, Configured<SteppingScheme> scheme, int steps, double tolerance) {
        return new InModes(task, scheme, ModalApproximation.start(task, tolerance, solver(task, scheme, steps)));
    }

    private static Function<FieldSpace, Outcome> solver(Task task, Configured<SteppingScheme> scheme, int steps) {
        Data source = task.equation().sourceTerm();
        return space -> {
            ModalMedium medium = new ModalMedium(task, space);
            List<State> states = Run.states(task, medium, scheme, steps);
            Fields fields = medium.fields(states, task.times());
            List<Vector> coordinates = states.stream().map(State::coordinates).toList();
            return new Outcome(
                    fields,
                    coarser -> new Audit(
                            space.largest(coordinates, fields),
                            List.of(Drift.of(task, space, coordinates), Drift.misread(task, space, List.of(source)))));
        };
    }

    @Override
    public Fields fields() {
        return resolved.fields();
    }

    @Override
    public double magnitude() {
        return resolved.magnitude();
    }

    @Override
    public Points places() {
        Points samples = task.samples();
        return task.targets().everywhere()
                ? Points.join(List.of(samples, resolved.space().nodes()))
                : samples;
    }

    @Override
    public ErrorPart error() {
        return resolved.errors().get(0);
    }

    @Override
    public Spatial withSteps(int steps) {
        return new InModes(task, scheme, resolved.with(solver(task, scheme, steps)));
    }

    @Override
    public Optional<Spatial> finer(double target) {
        return resolved.finer(target).map(finer -> new InModes(task, scheme, finer));
    }

    @Override
    public List<String> methods() {
        return resolved.methods();
    }

    @Override
    public int unknowns() {
        return resolved.unknowns();
    }

    @Override
    public Optional<FitReport> fit() {
        return resolved.fit();
    }
}
