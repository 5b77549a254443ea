package org.helmfree.app.sweep;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.Helmfree;
import org.helmfree.Listener;
import org.helmfree.PreparedProblem;
import org.helmfree.Tolerance;
import org.helmfree.app.run.Solved;
import org.helmfree.app.run.Solved.Solving;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.text.Refusal;

/**
 * Solves the runs that differ only in their data, a family, from one prepared problem. Which of them is prepared
 * follows from the whole plan alone, so no result depends on threads, shards or resuming. A prepared problem solves any
 * other correctly, so a wrong guess at a family costs only time.
 */
final class Families implements Solves.Runner {
    /** Preparing costs up to about two solves, so fewer runs would gain little or nothing. */
    private static final int FEWEST_RUNS = 4;

    /** Families whose runs alternate must all keep their factors in memory. A guess at what a heap can spare. */
    private static final int MOST_ALTERNATING = 4;

    /** The run that is prepared for a family, and the solver that does it. */
    private record Head(int run, Helmfree solver) {}

    private final Solves solves;
    private final SweepPlan plan;

    /** The variables that differ within a family. */
    private final List<Integer> data = new ArrayList<>();

    private final LoadingCache<Head, Optional<PreparedProblem>> prepared;

    Families(Solves solves) {
        this.solves = solves;
        this.plan = solves.plan();
        int runs = 1;
        int others = 1;
        int alternating = 1;
        // A repeated solve is timed, and so starts from scratch.
        boolean shares = plan.size() >= FEWEST_RUNS && !solves.options().statesRepeat();
        for (int variable = plan.variables().size() - 1;
                shares && variable >= 0 && others <= MOST_ALTERNATING;
                variable--) {
            if (changesOnlyData(variable)) {
                data.add(variable);
                runs *= count(variable);
                alternating = others;
            } else {
                others *= count(variable);
            }
        }
        if (runs < FEWEST_RUNS) {
            data.clear();
        }
        prepared = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumSize(alternating)
                .build(CacheLoader.from(this::prepare));
    }

    private int count(int variable) {
        return plan.variables().get(variable).values().size();
    }

    /** Judged by its first and last values that can be read, with the other variables at their typical ones. */
    private boolean changesOnlyData(int variable) {
        int centre =
                typical(0, IntStream.range(0, plan.variables().size()).boxed().toList());
        Optional<ParsedFile> base = read(centre);
        List<ParsedFile> ends = IntStream.of(0, count(variable) - 1)
                .map(position -> plan.moved(centre, variable, position))
                .filter(run -> run != centre)
                .boxed()
                .flatMap(run -> read(run).stream())
                .toList();
        return base.isPresent()
                && !ends.isEmpty()
                && ends.stream()
                        .allMatch(end -> end.tolerance().relative()
                                        == base.get().tolerance().relative()
                                && base.get().problem().differsOnlyInData(end.problem()));
    }

    /** A run with these variables at their middle values, though not at 0: data that vanish show no jump or peak. */
    private int typical(int run, List<Integer> variables) {
        int moved = run;
        for (int variable : variables) {
            int middle = count(variable) / 2;
            boolean vanishes =
                    Variable.number(plan.variables().get(variable).values().get(middle)) == 0;
            moved = plan.moved(moved, variable, vanishes ? (middle + 1) % count(variable) : middle);
        }
        return moved;
    }

    private Optional<ParsedFile> read(int run) {
        try {
            return Optional.of(solves.file().with(plan.overrides(run)));
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private Optional<PreparedProblem> prepare(Head head) {
        try {
            return read(head.run).map(file -> {
                Tolerance tolerance = solves.deadline().limit(solves.options().limit(file.tolerance()));
                return head.solver.prepare(file.problem(), tolerance);
            });
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The family is solved run by run, and a run that fails in the same way says so itself.
            return Optional.empty();
        }
    }

    @Override
    public Solved solve(int number, ParsedFile varied, Helmfree each) {
        Optional<PreparedProblem> family =
                data.isEmpty() ? Optional.empty() : prepared.getUnchecked(new Head(typical(number, data), each));
        Solving solving = family.isEmpty()
                ? Solving.by(each, Listener.NONE)
                : (problem, tolerance) -> Readings.of(problem, family.get().solve(problem, tolerance, Listener.NONE));
        return solves.of(varied, solving);
    }
}
