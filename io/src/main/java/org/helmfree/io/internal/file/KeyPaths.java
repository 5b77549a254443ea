package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.List;

/** Paths such as {@code boundary[0].robin.a}, whose lists are counted from 0. */
final class KeyPaths {
    private KeyPaths() {}

    /** The keys and indices of a path. */
    static List<String> steps(String path) {
        List<String> steps = new ArrayList<>();
        for (String step : path.replace('[', '.').replace("]", "").split("\\.", -1)) {
            steps.add(step.strip());
        }
        return steps;
    }

    /** The index that a step is; negative if it is a key. */
    static int index(String step) {
        return step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
    }

    /** The entry at a path, or the last on the way to it that exists. */
    static Entry nearest(Entry root, String path) {
        Entry entry = root;
        for (String step : steps(path)) {
            int index = index(step);
            if (index >= 0 && index < entry.oneOrMore().size()) {
                entry = entry.oneOrMore().get(index);
                continue;
            }
            Entry next = entry.member(step);
            if (next == null) {
                Entry file = entry.member(Choices.FILE);
                return file != null && !step.equals(DomainReader.HOLES) ? file : entry;
            }
            entry = next;
        }
        return entry;
    }
}
