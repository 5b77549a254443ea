package org.helmfree.io.internal.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.helmfree.io.internal.formula.Mentions;

/**
 * The problem that a file poses, with its output points but not its methods or tolerance, to compare the file under
 * different overrides. Equal signatures mean the same problem. Unequal ones may mean no more than another spelling.
 *
 * @param entries the values, as nested maps and lists
 * @param constants the definition of each constant that they use, directly or not
 */
public record Signature(Object entries, Map<String, Object> constants) {
    /** Matches paths in lower case, without indices. */
    private static final Pattern NOT_THE_PROBLEM =
            Pattern.compile("title|constants|solver|time\\.(?!at(\\.|$)).*|output\\.(?!points$).*");

    /** That of a file. */
    public static Signature of(ParsedFile file) {
        Entry root = file.origin().entries(new Faults(file.origin().source()));
        Deque<String> texts = new ArrayDeque<>();
        Object entries = values(root, "", texts);
        Entry table = root.member(ConstantsReader.TABLE);
        Map<String, Entry> defined = table == null || table.members() == null ? Map.of() : table.members();
        Map<String, Object> constants = new HashMap<>();
        while (!defined.isEmpty() && !texts.isEmpty()) {
            for (String name : Mentions.in(texts.remove())) {
                Entry definition = defined.get(name);
                if (definition != null && !constants.containsKey(name)) {
                    constants.put(name, values(definition, "", texts));
                }
            }
        }
        return new Signature(entries, constants);
    }

    private static Object values(Entry entry, String prefix, Deque<String> texts) {
        if (entry.members() != null) {
            Map<String, Object> members = new HashMap<>();
            for (Entry member : entry.members().values()) {
                String path = prefix + member.key().toLowerCase(Locale.ROOT);
                if (!NOT_THE_PROBLEM.matcher(path).matches()) {
                    members.put(path, values(member, path + ".", texts));
                }
            }
            return members;
        }
        if (entry.items() != null) {
            List<Object> items = new ArrayList<>();
            entry.items().forEach(item -> items.add(values(item, prefix, texts)));
            return items;
        }
        if (entry.scalar() instanceof String text) {
            texts.add(text);
        }
        return entry.scalar() == null ? "" : entry.scalar();
    }
}
