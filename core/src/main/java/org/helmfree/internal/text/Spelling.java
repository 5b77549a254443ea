package org.helmfree.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 64;
    private static final int SHORTEST_STEM = 3;
    private static final int LONGEST_LIST = 24;

    private Spelling() {}

    /** The candidate nearest to what was typed, if it is near enough to be a slip or an abbreviation. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = (word.length() + 1) / 3;
        Optional<String> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String other = candidate.toLowerCase(Locale.ROOT);
            boolean stem = Math.min(word.length(), other.length()) >= SHORTEST_STEM
                    && (other.startsWith(word) || word.startsWith(other));
            if (!stem && Math.abs(word.length() - other.length()) > allowed) {
                continue;
            }
            int distance = distance(word, other);
            if (distance < least && (stem || distance <= allowed)) {
                least = distance;
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    /** The advice for an unknown name: the nearest one if there is one, and all that there are. */
    public static String advice(String typed, Collection<String> candidates, String plural) {
        List<String> listed = new ArrayList<>(candidates);
        if (listed.size() > LONGEST_LIST) {
            listed.subList(LONGEST_LIST / 2, listed.size() - 1).clear();
            listed.add(listed.size() - 1, "…");
        }
        String all = "the " + plural + " are " + String.join(", ", listed);
        Optional<String> nearest = nearest(typed, candidates);
        return nearest.isPresent() ? "did you mean '" + nearest.get() + "'? (" + all + ")" : all;
    }

    /** The edit distance, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
