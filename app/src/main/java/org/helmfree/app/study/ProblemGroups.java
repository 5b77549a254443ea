package org.helmfree.app.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.helmfree.app.sweep.SweepPlan;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.file.Signature;
import org.helmfree.io.internal.text.Refusal;

/** Reads every run of a study before any is solved, to find those that pose the same problem. */
final class ProblemGroups {
    /** The table is for people, and every problem's reference is kept until the end. */
    private static final int MOST_RUNS = 1000;

    private final SweepPlan plan;

    /** By the number of each run that can be read, that of the first run with its problem. */
    private final Map<Integer, Integer> problems = new HashMap<>();

    private final Map<Integer, Double> finest = new HashMap<>();

    ProblemGroups(SweepPlan plan, ParsedFile file) {
        if (plan.size() > MOST_RUNS) {
            throw new Refusal("--vary", "the study is past the limit of " + MOST_RUNS + " runs", "take fewer values");
        }
        this.plan = plan;
        Map<Signature, Integer> first = new HashMap<>();
        for (int run : plan.runs()) {
            try {
                ParsedFile varied = file.with(plan.overrides(run));
                int problem = first.computeIfAbsent(Signature.of(varied), unseen -> run);
                problems.put(run, problem);
                finest.merge(problem, varied.tolerance().relative(), Math::min);
            } catch (Refusal unreadable) {
                // The run is refused again in its turn, and that is its row.
            }
        }
    }

    /** A number that the runs of one problem share. */
    int problem(int run) {
        return problems.getOrDefault(run, run);
    }

    /** The least tolerance among the runs of this run's problem. */
    double finestTolerance(int run) {
        return finest.getOrDefault(problem(run), 1.0);
    }

    /** Whether some two runs that differ in this variable alone pose different problems. */
    boolean changesProblem(int variable) {
        Map<Integer, Integer> byLine = new HashMap<>();
        for (Map.Entry<Integer, Integer> run : problems.entrySet()) {
            int line = plan.moved(run.getKey(), variable, 0);
            if (!Objects.equals(byLine.computeIfAbsent(line, unseen -> run.getValue()), run.getValue())) {
                return true;
            }
        }
        return false;
    }
}
