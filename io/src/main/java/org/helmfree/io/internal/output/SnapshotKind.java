package org.helmfree.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.helmfree.Problem;

/** What tells a solution's snapshots apart. */
public enum SnapshotKind {
    /** Nothing: there is one. */
    STEADY(""),
    /** Their times. */
    TIMES("t"),
    /** The numbers of the modes, from 1. */
    MODES("mode");

    private final String heading;

    SnapshotKind(String heading) {
        this.heading = heading;
    }

    /** That of a problem. */
    public static SnapshotKind of(Problem problem) {
        if (problem.equation().modeCount() > 0) {
            return MODES;
        }
        return problem.equation().evolves() ? TIMES : STEADY;
    }

    /** The number of snapshots that a problem asks for. */
    public static int size(Problem problem) {
        return of(problem) == MODES
                ? problem.equation().modeCount()
                : Math.max(1, problem.times().size());
    }

    /** The numbers of the lowest modes, or of times evenly spread through the list in ascending order, with the last. */
    public static int[] pick(Problem problem, int size, int most) {
        int count = Math.min(most, size);
        if (of(problem) != TIMES) {
            return IntStream.range(0, count).toArray();
        }
        int[] ordered = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(problem.times()::get))
                .mapToInt(Integer::intValue)
                .toArray();
        return IntStream.range(0, count)
                .map(k -> ordered[count == 1 ? size - 1 : (int) Math.round(k * (size - 1.0) / (count - 1))])
                .toArray();
    }

    /** The heading of a column of {@link #coordinate}s. */
    public String heading() {
        return heading;
    }

    /** A snapshot's time, or its number. */
    public double coordinate(Problem problem, int snapshot) {
        return this == TIMES ? problem.times().get(snapshot) : snapshot + 1;
    }

    /** A snapshot's name, such as {@code t = 0.5} or {@code mode 2}; empty if steady. */
    public String label(Problem problem, int snapshot) {
        return this == TIMES ? "t = " + text(problem, snapshot) : label(coordinate(problem, snapshot));
    }

    /** The name of the snapshot with this {@link #coordinate}. */
    public String label(double coordinate) {
        return this == STEADY ? "" : heading + (this == TIMES ? " = " : " ") + Digits.brief(coordinate);
    }

    /** A snapshot's {@link #coordinate} for people: in six digits, or as many as tell it from its neighbours. */
    public String text(Problem problem, int snapshot) {
        double value = coordinate(problem, snapshot);
        double gap = Math.abs(value);
        for (int other = Math.max(0, snapshot - 1); other <= Math.min(size(problem) - 1, snapshot + 1); other++) {
            double distance = Math.abs(coordinate(problem, other) - value);
            gap = distance > 0 ? Math.min(gap, distance) : gap;
        }
        return Digits.significant(value, Math.max(6, 3 + (int) Math.log10(Math.abs(value) / gap)));
    }

    /** Writes a {@link #coordinate} as a key of a JSON object, unless the problem is steady. */
    public void write(JsonGenerator json, double coordinate) throws IOException {
        if (this == TIMES) {
            Json.number(json, "time", coordinate);
        } else if (this == MODES) {
            json.writeNumberField("mode", (int) coordinate);
        }
    }
}
