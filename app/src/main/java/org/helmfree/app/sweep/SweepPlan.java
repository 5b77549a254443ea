package org.helmfree.app.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmfree.app.cli.ProblemOptions;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Csv;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.spi.Registry;

/**
 * The runs of a sweep: every combination of its variables' values, numbered from 0 with the last varying fastest.
 *
 * @param shard this process's place among the shards, from 0; runs are dealt out in turn, so that each gets dear ones
 */
public record SweepPlan(List<Variable> variables, int shard, int shards) {
    static final int MOST_RUNS = 1_000_000;

    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** If the file cannot be read with any of this many values, spread through the sweep, the fault is not theirs. */
    private static final int TRIALS = 8;

    /** From the arguments of a flag, such as {@code --sweep}. */
    public static SweepPlan parse(String flag, List<String> arguments, String shard) {
        List<Variable> variables =
                arguments.stream().map(each -> Variable.parse(flag, each)).toList();
        if (variables.stream().map(Variable::key).distinct().count() < variables.size()) {
            throw new Refusal(flag, "one key is named twice", "give all of its values in one " + flag);
        }
        double runs =
                variables.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw new Refusal(flag, "the grid is past the limit of " + MOST_RUNS + " runs", "take fewer values");
        }
        Matcher parts = SHARD.matcher(shard);
        int place = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (place < 1 || place > Integer.parseInt(parts.group(2))) {
            throw new Refusal(
                    "--shard " + shard, "this is not I/N with I from 1 to N", "count from 1, as in --shard 1/8");
        }
        return new SweepPlan(variables, place - 1, Integer.parseInt(parts.group(2)));
    }

    /** Reads the problem with the values of some run, or refuses a plan that could not start. */
    public ParsedFile read(ProblemOptions input, Registry registry) {
        Refusal first = null;
        int trials = Math.min(TRIALS, size());
        for (int trial = 0; ; trial++) {
            try {
                int run = trial * (size() - 1) / Math.max(1, trials - 1);
                return input.read(registry, overrides(run).toArray(new String[0]));
            } catch (Refusal refused) {
                first = first == null ? refused : first;
                if (trial == trials - 1) {
                    throw first;
                }
            }
        }
    }

    /** The text of a file that {@link #read} gave, with the options that varied it in place of one run's values. */
    public String source(ParsedFile file) {
        return file.source(
                file.overrides().size() - variables.size(),
                variables.stream().map(Variable::option).toList());
    }

    /** The number of runs in all shards. */
    public int size() {
        return variables.stream().mapToInt(each -> each.values().size()).reduce(1, (a, b) -> a * b);
    }

    /** This shard's runs. */
    public int[] runs() {
        return IntStream.range(0, size()).filter(run -> run % shards == shard).toArray();
    }

    /** The variables' keys. */
    public List<String> keys() {
        return variables.stream().map(Variable::key).toList();
    }

    /** Which of a variable's values a run takes. */
    public int position(int run, int variable) {
        return run / stride(variable) % variables.get(variable).values().size();
    }

    /** The run that is like this one but for the {@link #position} of one variable. */
    public int moved(int run, int variable, int position) {
        return run + (position - position(run, variable)) * stride(variable);
    }

    /** How far apart two runs are that take neighbouring values of a variable. */
    private int stride(int variable) {
        int stride = 1;
        for (Variable later : variables.subList(variable + 1, variables.size())) {
            stride *= later.values().size();
        }
        return stride;
    }

    /** A run's value of each variable. */
    public List<String> values(int run) {
        return IntStream.range(0, variables.size())
                .mapToObj(variable -> variables.get(variable).values().get(position(run, variable)))
                .toList();
    }

    /** A run's values as people want to read them. */
    public List<String> briefValues(int run) {
        return values(run).stream().map(Variable::brief).toList();
    }

    /** A run's values of all variables but one, as a legend names a line. */
    public String settings(int run, int without) {
        return IntStream.range(0, variables.size())
                .filter(variable -> variable != without)
                .mapToObj(variable -> variables.get(variable).name() + " = "
                        + Variable.brief(values(run).get(variable)))
                .collect(Collectors.joining(", "));
    }

    /** The headings of a CSV file's first columns, in a list that takes more. */
    public List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("run"));
        keys().forEach(key -> headings.add(Csv.text(key)));
        return headings;
    }

    /** A run's number and values under those headings, in a list that takes more. */
    public List<String> cells(int run) {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(run + 1)));
        values(run).forEach(value -> cells.add(Variable.isNumeral(value) ? value : Csv.text(value)));
        return cells;
    }

    /** Writes a run's number and values as keys of a JSON object. */
    public void write(JsonGenerator json, int run) throws IOException {
        json.writeNumberField("run", run + 1);
        json.writeObjectFieldStart("set");
        List<String> values = values(run);
        for (int variable = 0; variable < values.size(); variable++) {
            json.writeFieldName(variables.get(variable).key());
            if (Variable.isNumeral(values.get(variable))) {
                Json.number(json, Double.parseDouble(values.get(variable)));
            } else {
                json.writeString(values.get(variable));
            }
        }
        json.writeEndObject();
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
    public List<String> overrides(int run) {
        List<String> overrides = new ArrayList<>(values(run));
        for (int variable = 0; variable < overrides.size(); variable++) {
            overrides.set(variable, variables.get(variable).key() + "=" + overrides.get(variable));
        }
        return overrides;
    }
}
