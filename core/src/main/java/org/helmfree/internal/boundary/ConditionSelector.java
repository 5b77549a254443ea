package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.internal.geometry.Places;
import org.helmfree.linalg.Vector;

/** Decides which condition holds where, from the conditions' names and tests. */
final class ConditionSelector {
    private final List<Condition> conditions;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final List<Integer> unnamed = new ArrayList<>();
    private final double domainSize;

    /** The index of the condition that covers what the others leave, or −1. */
    private int rest = -1;

    ConditionSelector(List<Condition> conditions, double domainSize) {
        this.conditions = conditions;
        this.domainSize = domainSize;
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            for (String part : condition.parts()) {
                byName.putIfAbsent(normal(part), new ArrayList<>());
                byName.getOrDefault(normal(part), unnamed).add(i);
            }
            if (condition.parts().isEmpty() && condition.region().isPresent()) {
                unnamed.add(i);
            } else if (condition.parts().isEmpty() && rest < 0) {
                rest = i;
            } else if (condition.parts().isEmpty()) {
                throw new ProblemException(
                        key(i),
                        "the boundary has two conditions: " + title(rest) + " and " + title(i)
                                + " both cover all that the others leave",
                        "limit one of them with on or where");
            }
        }
    }

    static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    static String key(int index) {
        return "boundary[" + index + "]";
    }

    private String title(int index) {
        return "entry " + (index + 1) + " (" + conditions.get(index).formula() + ")";
    }

    int size() {
        return conditions.size();
    }

    Condition get(int index) {
        return conditions.get(index);
    }

    /** The conditions, but for the one that covers the rest, that may hold on a piece with these names. */
    List<Integer> candidates(List<String> names) {
        TreeSet<Integer> found = new TreeSet<>(unnamed);
        for (String name : names) {
            found.addAll(byName.getOrDefault(name, List.of()));
        }
        return List.copyOf(found);
    }

    /** The candidates, and the condition that covers the rest if they may leave any. */
    List<Integer> possible(List<String> names) {
        List<Integer> all = new ArrayList<>(candidates(names));
        if (rest >= 0 && (all.isEmpty() || hasTests(all))) {
            all.add(rest);
        }
        return all;
    }

    /** Whether the condition may change within a piece with these candidates. */
    boolean hasTests(List<Integer> candidates) {
        for (int candidate : candidates) {
            if (conditions.get(candidate).region().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /**
     * The condition at each point of a piece.
     *
     * @param strict whether to refuse a point with two conditions, or else give it the first
     */
    int[] at(List<String> names, Sample sample, boolean strict) {
        int[] chosen = new int[sample.size()];
        Arrays.fill(chosen, -1);
        for (int candidate : candidates(names)) {
            Optional<Data> where = conditions.get(candidate).region();
            Vector test = where.isPresent() ? finite(where.get(), sample, key(candidate) + ".where") : null;
            for (int i = 0; i < chosen.length; i++) {
                boolean holds = test == null || test.re(i) > 0;
                if (holds && chosen[i] >= 0 && strict) {
                    throw new ProblemException(
                            key(candidate),
                            where(names, sample, i) + " has two conditions, " + title(chosen[i]) + " and "
                                    + title(candidate),
                            "narrow one of them; an entry with neither on nor where covers what the others leave");
                }
                chosen[i] = holds && chosen[i] < 0 ? candidate : chosen[i];
            }
        }
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = chosen[i] < 0 ? rest : chosen[i];
            if (chosen[i] < 0 && strict) {
                throw new ProblemException(
                        "boundary",
                        where(names, sample, i) + " has no condition",
                        "add a [[boundary]] entry for it; one with neither on nor where covers all that is left");
            }
        }
        return chosen;
    }

    /** Names a point of a piece. */
    String where(List<String> names, Sample sample, int index) {
        return "the part " + names.get(names.size() - 1) + ", at "
                + Places.format(sample.points().get(index), domainSize) + ",";
    }

    /** Data that must be finite, with a fault blamed on a key. */
    static Vector finite(Data data, Sample sample, String key) {
        try {
            return data.evaluateFinite(sample);
        } catch (ProblemException fault) {
            throw fault.key().isEmpty() ? fault.under(key) : fault;
        }
    }

    /** Refuses a limited condition that was never chosen. One for the rest may find nothing left. */
    void requireUsed(boolean[] used) {
        for (int i = 0; i < used.length; i++) {
            if (!used[i] && conditions.get(i).region().isPresent()) {
                throw new ProblemException(
                        key(i) + ".where",
                        title(i) + " covers nothing: its test is true on no stretch of "
                                + (conditions.get(i).parts().isEmpty()
                                        ? "the boundary"
                                        : String.join(", ", conditions.get(i).parts())),
                        "check the test and its units; allow for rounding, as in x > 0.999 for x == 1");
            }
        }
    }
}
