package org.helmfree.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helmfree.io.internal.text.Refusal;

/**
 * The runs of a sweep: every combination of its variables' values, numbered from 0 with the last varying fastest.
 *
 * @param shard this process's place among the shards, from 0; runs are dealt out in turn, so that each gets dear ones
 */
record SweepPlan(List<Variable> variables, int shard, int shards) {
    static final int MOST_RUNS = 1_000_000;

    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    static SweepPlan parse(List<String> sweeps, String shard) {
        List<Variable> variables = sweeps.stream().map(Variable::parse).toList();
        if (variables.stream().map(Variable::key).distinct().count() < variables.size()) {
            throw new Refusal("--sweep", "one key is swept twice", "give all of its values in one --sweep");
        }
        double runs =
                variables.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw new Refusal("--sweep", "the grid is past the limit of " + MOST_RUNS + " runs", "take fewer values");
        }
        Matcher parts = SHARD.matcher(shard);
        int place = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (place < 1 || place > Integer.parseInt(parts.group(2))) {
            throw new Refusal(
                    "--shard " + shard, "this is not I/N with I from 1 to N", "count from 1, as in --shard 1/8");
        }
        return new SweepPlan(variables, place - 1, Integer.parseInt(parts.group(2)));
    }

    /** The number of runs in all shards. */
    int size() {
        return variables.stream().mapToInt(each -> each.values().size()).reduce(1, (a, b) -> a * b);
    }

    /** This shard's runs. */
    int[] runs() {
        return IntStream.range(0, size()).filter(run -> run % shards == shard).toArray();
    }

    List<String> keys() {
        return variables.stream().map(Variable::key).toList();
    }

    /** Which of a variable's values a run takes. */
    int position(int run, int variable) {
        int rest = run;
        for (int later = variables.size() - 1; later > variable; later--) {
            rest /= variables.get(later).values().size();
        }
        return rest % variables.get(variable).values().size();
    }

    /** A run's value of each variable. */
    List<String> values(int run) {
        return IntStream.range(0, variables.size())
                .mapToObj(variable -> variables.get(variable).values().get(position(run, variable)))
                .toList();
    }

    @Override
    public String toString() {
        List<String> spans = variables.stream()
                .map(each -> each.values().size() + " values of " + each.name())
                .toList();
        return "A sweep over " + String.join(" and ", spans)
                + (shards > 1 ? ", shard " + (shard + 1) + " of " + shards : "");
    }

    /** A run's values as overrides of the problem file. */
    List<String> overrides(int run) {
        List<String> overrides = new ArrayList<>(values(run));
        for (int variable = 0; variable < overrides.size(); variable++) {
            overrides.set(variable, variables.get(variable).key() + "=" + overrides.get(variable));
        }
        return overrides;
    }
}
