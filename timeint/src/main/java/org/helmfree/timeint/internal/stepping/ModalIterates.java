package org.helmfree.timeint.internal.stepping;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.timeint.State;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.internal.space.AccumulatedErrors;
import org.helmfree.timeint.internal.space.Bandwidth;
import org.helmfree.timeint.internal.space.ModalApproximation;
import org.helmfree.timeint.internal.space.ModalSolution;
import org.helmfree.timeint.internal.space.ModalSolver;
import org.helmfree.timeint.internal.space.SolutionChecks;

/** A scheme's iterates in a modal space, which is the automatic choice. */
record ModalIterates(Task task, Configured<SteppingScheme> scheme, ModalApproximation answer) implements Iterates {
    static ModalIterates start(Task task, Configured<SteppingScheme> scheme, int steps, double tolerance) {
        ModalSolver solver = solver(task, scheme, steps);
        return new ModalIterates(
                task, scheme, ModalApproximation.start(task, Bandwidth.of(task), 0, tolerance, solver));
    }

    private static ModalSolver solver(Task task, Configured<SteppingScheme> scheme, int steps) {
        Data source = task.equation().sourceTerm();
        return space -> {
            List<Vector> coordinates = SchemeRun.states(task, new ModalStates(task, space), scheme, steps).stream()
                    .map(State::coordinates)
                    .toList();
            Fields fields = space.fields(coordinates, task.times());
            return new ModalSolution(
                    fields,
                    coarser -> new SolutionChecks(
                            space.largest(coordinates, fields),
                            List.of(
                                    AccumulatedErrors.fromEigenvalues(task, space, coordinates),
                                    AccumulatedErrors.fromData(task, space, List.of(source)))));
        };
    }

    @Override
    public Points comparisonPoints() {
        Points samples = task.samples();
        return task.targets().everywhere()
                ? Points.join(List.of(samples, answer.space().nodes()))
                : samples;
    }

    @Override
    public Iterates withSteps(int steps) {
        return new ModalIterates(task, scheme, answer.with(solver(task, scheme, steps)));
    }

    @Override
    public Optional<Iterates> finer(double target) {
        return answer.finer(target).map(finer -> new ModalIterates(task, scheme, finer));
    }
}
