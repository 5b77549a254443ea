package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.io.internal.formula.Scope;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code [[boundary]]}. */
final class BoundaryReader {
    private static final List<String> TYPES = List.of("dirichlet", "neumann", "robin");
    /** In {@code where}, a coordinate equals what is within this share of the domain's size: x == 0 is a side. */
    private static final double SLACK = 1e-12;

    private final ReadContext context;
    private final PartReader parts;
    private final Scope steady;
    private final Scope changing;
    private final Scope selecting;

    BoundaryReader(ReadContext context, PartReader parts, Scope space, double size, boolean evolves) {
        this.context = context;
        this.parts = parts;
        this.steady = space.withNormal();
        this.changing = evolves ? steady.withTime() : steady;
        this.selecting = steady.withSlack(SLACK * size);
    }

    List<Condition> read(Entry list) {
        List<Condition> conditions = new ArrayList<>();
        for (Entry entry : context.entries(list)) {
            TableReader table = context.table(entry, "boundary[" + conditions.size() + "]");
            conditions.add(placed(table, condition(table)));
            table.finish("[[boundary]]", context.homes);
        }
        return conditions;
    }

    private Condition condition(TableReader table) {
        Condition condition = null;
        for (String type : TYPES) {
            Entry entry = table.optional(type);
            if (entry != null && condition != null) {
                context.faults.atKey(
                        entry,
                        "this entry has two conditions, " + condition.type() + " and " + type,
                        "start each with its own [[boundary]]");
            } else if (entry != null) {
                condition = condition(type, entry, table.pathOf(type));
            }
        }
        if (condition == null) {
            table.missOneOf(TYPES, "add one, as in dirichlet = 0");
            return Condition.dirichlet(Data.ZERO);
        }
        return condition;
    }

    private Condition condition(String type, Entry entry, String path) {
        if (!type.equals("robin")) {
            Data value = context.values.data(entry, changing, path);
            return type.equals("dirichlet") ? Condition.dirichlet(value) : Condition.neumann(value);
        }
        TableReader table = context.table(entry, path);
        Condition robin =
                Condition.robin(part(table, "a", steady), part(table, "b", steady), part(table, "value", changing));
        table.finish("robin", context.homes);
        return robin;
    }

    private Data part(TableReader robin, String key, Scope scope) {
        Entry entry = robin.required(key, "write robin = { a = ..., b = ..., value = ... } for a·u + b·∂u/∂n = value");
        return entry == null ? Data.ZERO : context.values.data(entry, scope, robin.pathOf(key));
    }

    private Condition placed(TableReader table, Condition condition) {
        Entry on = table.optional("on");
        Data test = test(table.optional("where"), table.pathOf("where"));
        Condition placed = test == null ? condition : condition.where(test);
        if (on != null && on.oneOrMore().isEmpty()) {
            context.faults.atValue(on, "'on' names no part", "name one, or remove 'on' to cover the rest");
        }
        return on == null ? placed : placed.on(parts.read(on).toArray(new String[0]));
    }

    private @Nullable Data test(@Nullable Entry where, String path) {
        return where == null ? null : context.values.realFormula(where, selecting, path);
    }
}
