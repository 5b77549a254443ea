package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.ProblemException;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;

/** Collects the faults of one reading, so that all are reported at once. */
final class Faults {
    private final ProblemText source;
    private final List<TextFault> found = new ArrayList<>();
    /** Lines that TOML could not read: nothing more is worth saying of them. */
    private final Set<Integer> unreadable = new HashSet<>();

    private int count;

    Faults(ProblemText source) {
        this.source = source;
    }

    /** Grows with every fault, repeated ones too, so a step can tell whether it met one. */
    int count() {
        return count;
    }

    void add(TextFault fault) {
        count++;
        if (isOurs(fault) && unreadable.contains(fault.line())) {
            return;
        }
        if (!found.contains(fault)) {
            found.add(fault);
        }
        if (found.size() > Limits.FAULTS) {
            throw refusal();
        }
    }

    void atKey(Entry entry, String cause, String fix) {
        add(entry.key().isEmpty() ? source.fault(cause, fix) : source.atKey(entry.position(), cause, fix));
    }

    void atValue(Entry entry, String cause, String fix) {
        add(entry.key().isEmpty() ? source.fault(cause, fix) : source.atValue(entry.position(), cause, fix));
    }

    /** Places a fault at its key, or at the nearest table that the file has. */
    void add(ProblemException fault, Entry root) {
        atValue(KeyPaths.nearest(root, fault.key()), fault.fault(), fault.fix());
    }

    void ignoreLine(int line) {
        unreadable.add(line);
    }

    /** All the faults, in the order of their lines. */
    Refusal refusal() {
        List<TextFault> sorted = new ArrayList<>(found.subList(0, Math.min(found.size(), Limits.FAULTS)));
        sorted.sort(Comparator.comparingInt(fault -> isOurs(fault) ? fault.line() : Integer.MAX_VALUE));
        Set<String> messages = new LinkedHashSet<>();
        for (TextFault fault : sorted) {
            messages.add(fault.message());
        }
        if (found.size() > Limits.FAULTS) {
            messages.add("Reading stopped after " + Limits.FAULTS + " faults.");
        }
        return new Refusal(String.join("\n", messages), sorted.toArray(new TextFault[0]));
    }

    private boolean isOurs(TextFault fault) {
        return fault.file().equals(source.path.toString());
    }
}
