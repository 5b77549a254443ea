package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.io.internal.file.Entry.Position;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlParseResult;

/** Applies one {@code --set key.path=value} to the entries of a file. */
final class Overrides {
    private final ProblemText source;
    private final String assignment;
    private final List<String> steps;
    private final String value;

    private Overrides(ProblemText source, String assignment) {
        int sign = assignment.indexOf('=');
        this.source = source;
        this.assignment = assignment;
        this.steps = KeyPaths.steps(assignment.substring(0, Math.max(sign, 0)));
        this.value = assignment.substring(sign + 1).strip();
    }

    /** The file's entries with the assignments made; the originals are left as they are. */
    static Entry apply(ProblemText source, Entry root, List<String> assignments, Faults faults) {
        Entry changed = root;
        for (String assignment : assignments) {
            try {
                changed = new Overrides(source, assignment).applyTo(changed);
            } catch (Refusal refused) {
                faults.add(refused.fault());
            }
        }
        return changed;
    }

    private Entry applyTo(Entry root) {
        if (steps.contains("") || steps.size() > Limits.NESTING || value.isEmpty()) {
            throw refuse(root, "--set needs a key and a value", "write it as in --set solver.tolerance=1e-9");
        }
        return set(root, 0);
    }

    private Entry set(Entry entry, int depth) {
        if (depth == steps.size()) {
            return Entry.of(entry.key(), parsedValue(), entry.position().setBy(assignment));
        }
        String step = steps.get(depth);
        int index = KeyPaths.index(step);
        List<Entry> items = new ArrayList<>(entry.oneOrMore());
        if (index >= items.size() || (index < 0 && items.size() != 1)) {
            throw refuse(
                    entry,
                    "'" + entry.key() + "' has " + items.size() + (items.size() == 1 ? " entry" : " entries"),
                    "name one, counting from 0, as in " + entry.key() + "[0]");
        }
        if (entry.items() != null) {
            int at = Math.max(index, 0);
            items.set(at, set(items.get(at), index < 0 ? depth : depth + 1));
            return new Entry(entry.key(), null, items, null, entry.position());
        }
        return index == 0 ? set(entry, depth + 1) : setMember(entry, step, depth);
    }

    private Entry setMember(Entry table, String key, int depth) {
        if (table.members() == null) {
            throw refuse(
                    table,
                    "'" + table.key() + "' is " + table.sort() + ", so it has no key '" + key + "'",
                    "set '" + table.key() + "' as a whole");
        }
        Map<String, Entry> members = new LinkedHashMap<>(table.members());
        boolean caseCounts = depth == 1 && Entry.spells(table.key(), ConstantsReader.TABLE);
        Entry old = caseCounts ? members.get(key) : table.member(key);
        Entry member =
                old != null ? old : Entry.table(key, Map.of(), table.position().setBy(assignment));
        members.put(member.key(), set(member, depth + 1));
        return Entry.table(table.key(), members, table.position());
    }

    /** A shell removes quotes, so whatever is not a TOML value is taken as text. */
    private @Nullable Object parsedValue() {
        TomlParseResult parsed = Syntax.parse("value = " + value);
        return parsed.hasErrors() || parsed.size() != 1 ? value : parsed.get(List.of("value"));
    }

    private Refusal refuse(Entry near, String cause, String fix) {
        Position position = near.position().setBy(assignment.isEmpty() ? " " : assignment);
        return new Refusal(source.atKey(position, cause, fix));
    }
}
