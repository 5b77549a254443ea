package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmfree.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A table being read. It notes which keys were asked for, so that {@link #finish} can report the others. */
final class TableReader {
    final Entry entry;
    /** Its place in the file, such as {@code boundary[0]}. */
    final String path;

    private final Faults faults;
    private final Map<String, Entry> unread;
    private final List<String> known = new ArrayList<>();
    /** The advice for each need that is not met; any one of a list of keys would meet it. */
    private final Map<List<String>, String> missing = new LinkedHashMap<>();

    TableReader(Entry entry, String path, Faults faults) {
        this.entry = entry;
        this.path = path;
        this.faults = faults;
        this.unread = new LinkedHashMap<>(entry.members() == null ? Map.of() : entry.members());
        if (entry.members() == null) {
            faults.atValue(
                    entry,
                    "'" + entry.key() + "' must be a table, not " + entry.sort(),
                    path.contains(".")
                            ? "write " + entry.key() + " = { key = value, ... }"
                            : "write [" + entry.key() + "], with its keys on the lines below");
        }
    }

    /** The path of one of its keys. */
    String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /** The entry of a key that may be left out. */
    @Nullable
    Entry optional(String key) {
        known.add(key);
        Entry found = entry.member(key);
        if (found != null) {
            unread.remove(found.key());
        }
        return found;
    }

    /** The entry of a key that must be there; if it is not, {@link #finish} says so. */
    @Nullable
    Entry required(String key, String fix) {
        Entry found = optional(key);
        if (found == null) {
            miss(key, fix);
        }
        return found;
    }

    /** Notes that a key is needed and absent. */
    void miss(String key, String fix) {
        missOneOf(List.of(key), fix);
    }

    /** Notes that one of several keys is needed, and that all are absent. */
    void missOneOf(List<String> keys, String fix) {
        missing.put(keys, fix);
    }

    /** Whether every key has been asked for. */
    boolean isRead() {
        return unread.isEmpty();
    }

    /** Gives up on the keys not yet read, whose meaning depends on something that is at fault. */
    void abandon(Set<String> plausible) {
        unread.keySet().removeIf(key -> missing.isEmpty() || plausible.contains(key));
    }

    /**
     * Reports each key that was not asked for, and each missing one that no such key was meant to be.
     *
     * @param owner what the keys belong to, as in "the shape disc"
     */
    void finish(String owner, KeyHomes homes) {
        Set<String> meant = new HashSet<>();
        for (Entry stray : unread.values()) {
            String key = stray.key();
            Optional<String> nearest = Spelling.nearest(key, known);
            if (nearest.isPresent() && Entry.spells(key, nearest.get())) {
                faults.atKey(stray, "'" + nearest.get() + "' is given twice", "keep one");
                continue;
            }
            Optional<String> home = homes.of(key, path);
            String fix = known.isEmpty() ? "remove it" : Spelling.advice(key, known, "keys here");
            if (nearest.isPresent() && (home.isEmpty() || missing.containsKey(List.of(nearest.get())))) {
                meant.add(nearest.get());
            } else if (home.isPresent()) {
                fix = home.get() + "; " + (known.isEmpty() ? "here, remove it" : fix);
            }
            faults.atKey(stray, owner + " has no key '" + key + "'", fix);
        }
        for (Map.Entry<List<String>, String> need : missing.entrySet()) {
            if (Collections.disjoint(meant, need.getKey()) && entry.members() != null) {
                faults.atKey(entry, owner + " needs '" + String.join("' or '", need.getKey()) + "'", need.getValue());
            }
        }
    }
}
