package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value of a problem file, with where it stands. Never changed once made.
 *
 * @param key its key as typed; for an item of a list, the list's
 * @param scalar a string, a number, a boolean or a date; null for a list or a table
 * @param items the items of a list; otherwise null
 * @param members the entries of a table, by their keys as typed; otherwise null
 * @param position where its key, or the item, starts
 */
record Entry(
        String key,
        @Nullable Object scalar,
        @Nullable List<Entry> items,
        @Nullable Map<String, Entry> members,
        Position position) {

    /**
     * A place in the file.
     *
     * @param line counted from 1
     * @param column in code points, counted from 1
     * @param isItem whether a list's item starts here, and not a key
     * @param override the {@code --set} that gave the value in place of the file; empty if none did
     */
    record Position(int line, int column, boolean isItem, String override) {
        static final Position START = new Position(1, 1, false, "");

        Position setBy(String assignment) {
            return new Position(line, column, isItem, assignment);
        }

        boolean isOverride() {
            return !override.isEmpty();
        }

        private Position moveTo(@Nullable TomlPosition next, boolean item) {
            return next == null || isOverride() ? this : new Position(next.line(), next.column(), item, "");
        }
    }

    /** A value as tomlj gives it. */
    static Entry of(String key, @Nullable Object value, Position position) {
        if (value instanceof TomlTable table) {
            Map<String, Entry> members = new LinkedHashMap<>();
            for (String name : table.keySet()) {
                List<String> path = List.of(name);
                members.put(name, of(name, table.get(path), position.moveTo(table.inputPositionOf(path), false)));
            }
            return table(key, members, position);
        }
        if (value instanceof TomlArray array) {
            List<Entry> items = new ArrayList<>(array.size());
            for (int k = 0; k < array.size(); k++) {
                items.add(of(key, array.get(k), position.moveTo(array.inputPositionOf(k), true)));
            }
            return new Entry(key, null, items, null, position);
        }
        return new Entry(key, value, null, null, position);
    }

    static Entry table(String key, Map<String, Entry> members, Position position) {
        return new Entry(key, null, null, members, position);
    }

    /** Whether a typed key means a declared one: case does not count, and centre is center. */
    static boolean spells(String typed, String declared) {
        return typed.equalsIgnoreCase(declared) || (typed.equalsIgnoreCase("centre") && declared.equals("center"));
    }

    /** The member of a table that has this key, in any spelling; null if there is none. */
    @Nullable
    Entry member(String name) {
        if (members == null) {
            return null;
        }
        Entry exact = members.get(name);
        if (exact == null) {
            for (Entry member : members.values()) {
                if (spells(member.key, name)) {
                    return member;
                }
            }
        }
        return exact;
    }

    /** The items of a list; any other value is a list of one. */
    List<Entry> oneOrMore() {
        return items == null ? List.of(this) : items;
    }

    /** What sort of value it is, for a message. */
    String sort() {
        if (scalar == null) {
            return items != null ? "a list" : "a table";
        }
        if (scalar instanceof String) {
            return "text";
        }
        return scalar instanceof Number ? "a number" : scalar instanceof Boolean ? scalar.toString() : "a date";
    }
}
