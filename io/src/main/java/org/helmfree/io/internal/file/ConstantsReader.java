package org.helmfree.io.internal.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmfree.internal.text.Spelling;
import org.helmfree.io.internal.formula.CompiledFormula;
import org.helmfree.io.internal.formula.Constants;
import org.helmfree.io.internal.formula.FormulaException;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** Reads {@code [constants]}, and compiles the file's formulas with them. */
final class ConstantsReader {
    static final String TABLE = "constants";

    /** Stands for a definition that is at fault, so that what uses it is at fault too, and silently. */
    private static final String BROKEN = "?";

    private final ProblemText source;
    private final Faults faults;
    private final Map<String, Entry> entries;
    private final Map<String, String> definitions = new LinkedHashMap<>();
    private final Constants constants;

    ConstantsReader(@Nullable Entry table, ProblemText source, Faults faults) {
        this.source = source;
        this.faults = faults;
        Map<String, Entry> members = table == null ? null : new TableReader(table, TABLE, faults).entry.members();
        this.entries = members == null ? Map.of() : members;
        if (table != null && entries.size() > Limits.CONSTANTS) {
            faults.atKey(table, "there are more constants than the limit of " + Limits.CONSTANTS, "use fewer");
            throw faults.refusal();
        }
        for (Entry entry : entries.values()) {
            Optional<String> objection = Constants.objectionTo(entry.key());
            if (objection.isPresent()) {
                faults.atKey(entry, objection.get(), Constants.RENAME);
            } else {
                definitions.put(entry.key(), definition(entry));
            }
        }
        constants = new Constants(definitions);
        for (Entry entry : entries.values()) {
            check(entry);
        }
    }

    /** Compiles the text of an entry; null if it is at fault. */
    @Nullable
    CompiledFormula compile(Entry entry, String text, Scope scope, String path) {
        try {
            return constants.compile(text, scope, path);
        } catch (FormulaException fault) {
            report(fault, entry);
            return null;
        }
    }

    /** A constant that only {@code --set} names and nothing uses is a slip: setting it would change nothing. */
    void reportIdleOverrides(@Nullable Entry original) {
        Set<String> written = original == null || original.members() == null
                ? Set.of()
                : original.members().keySet();
        for (Entry entry : entries.values()) {
            if (!written.contains(entry.key()) && !constants.isUsed(entry.key())) {
                faults.atKey(
                        entry,
                        "the file neither has nor uses a constant '" + entry.key() + "'",
                        written.isEmpty()
                                ? "use it in a formula, or set the key itself, as in equation.k=2"
                                : Spelling.advice(entry.key(), written, "constants"));
            }
        }
    }

    private String definition(Entry entry) {
        if (entry.scalar() instanceof String text) {
            return text;
        }
        if (entry.scalar() instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.toString();
        }
        faults.atValue(entry, "a constant must be a finite number or a formula", "write one like 1.5 or \"2*pi\"");
        return BROKEN;
    }

    private void check(Entry entry) {
        try {
            if (definitions.containsKey(entry.key())) {
                constants.check(entry.key());
            }
        } catch (FormulaException fault) {
            report(fault, entry);
        }
    }

    private void report(FormulaException fault, Entry user) {
        Entry place = fault.constant() == null ? user : entries.getOrDefault(fault.constant(), user);
        if (place.scalar() instanceof String) {
            faults.add(source.inString(place.position(), fault.start(), fault.end(), fault.reason(), fault.fix()));
        } else {
            definition(place);
        }
    }
}
