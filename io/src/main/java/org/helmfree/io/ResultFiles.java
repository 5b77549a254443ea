package org.helmfree.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.io.internal.output.Answer;
import org.helmfree.io.internal.output.OutputPath;
import org.helmfree.io.internal.output.Overview;
import org.helmfree.io.internal.output.ResultFile;
import org.helmfree.io.internal.output.StagedFiles;

/**
 * Writes solutions, each in the format that its path's extension names: {@code .vti} and {@code .pvd} for VTK, {@code
 * .html}, {@code .png}, {@code .csv}, {@code .json}, or that of one of the solver's plugins. The files take their names
 * only when all are written, so a failure leaves older ones as they were.
 *
 * <p>A format that holds values on a grid needs a solution that {@linkplain org.helmfree.Outputs#everywhere holds
 * everywhere}. A picture does not: for it, a solution at points is computed again, to the accuracy that the eye needs.
 */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes the solution of a file's {@linkplain ProblemFile#problem problem}.
     *
     * @throws InputException if a path has no format, cannot be written or is an input, or its format cannot hold the
     *     solution
     */
    public static void write(Helmfree solver, ProblemFile file, Solution solution, Path... paths) throws IOException {
        Overview overview = new Overview(solver, file.problem(), solution, file.tolerance(), Optional::empty);
        try {
            write(solver, Answer.of(file, solution, Answer.secondsOf(solution), overview), file.inputs(), paths);
        } catch (ProblemException fault) {
            throw file.explain(fault);
        }
    }

    /**
     * Writes the solution of a problem that was built in code.
     *
     * @throws InputException if a path has no format or cannot be written, or its format needs the whole field
     * @throws ProblemException if a format cannot hold this problem's results
     */
    public static void write(Helmfree solver, String title, Problem problem, Solution solution, Path... paths)
            throws IOException {
        Overview overview = new Overview(solver, problem, solution, Tolerance.DEFAULT, Optional::empty);
        double seconds = Answer.secondsOf(solution);
        Answer answer =
                new Answer(title, "", problem, solution, Optional.empty(), OptionalInt.empty(), seconds, overview);
        write(solver, answer, List.of(), paths);
    }

    private static void write(Helmfree solver, Answer answer, List<Path> inputs, Path... paths) throws IOException {
        List<ResultFile> files = new ArrayList<>();
        for (Path path : paths) {
            ResultFile file = ResultFile.of(new OutputPath(path, "", inputs), solver.registry());
            if (file.writer().needsField(answer.problem(), answer.grid())
                    && !answer.problem().outputs().everywhere()) {
                throw file.output()
                        .refusal(
                                "this file holds the whole field, but the solution is accurate only at the problem's"
                                        + " points",
                                "solve and write the ProblemFile's withField(), or a problem whose Outputs are"
                                        + " withField()");
            }
            files.add(file);
        }
        try (StagedFiles staged = new StagedFiles()) {
            for (ResultFile file : files) {
                file.write(answer, staged);
            }
            staged.commit();
        }
    }
}
