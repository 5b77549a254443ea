package org.helmfree.io.internal.file;

import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.spi.Registry;

/** What the readers of a file's tables share during one reading. */
final class ReadContext {
    final ProblemText source;
    final Registry registry;
    final Faults faults;
    final TableReader root;
    final ConstantsReader constants;
    final Values values;
    final PointLists points;
    final KeyHomes homes;

    ReadContext(ProblemText source, Entry entries, Registry registry, Faults faults) {
        this.source = source;
        this.registry = registry;
        this.faults = faults;
        this.root = new TableReader(entries, "", faults);
        this.constants = new ConstantsReader(root.optional(ConstantsReader.TABLE), source, faults);
        this.values = new Values(faults, constants);
        this.points = new PointLists(source, faults, values);
        this.homes = new KeyHomes(registry);
    }

    TableReader table(Entry entry, String path) {
        return new TableReader(entry, path, faults);
    }

    /** The entries of an array of tables; reading ends here if they are past the limit. */
    List<Entry> entries(Entry list) {
        if (list.oneOrMore().size() > Limits.ENTRIES) {
            faults.atKey(
                    list, "'" + list.key() + "' has more entries than the limit of " + Limits.ENTRIES, "use fewer");
            throw faults.refusal();
        }
        return list.oneOrMore();
    }

    /** Reports a fault that a provider or the core found. */
    void report(ProblemException fault) {
        faults.add(fault, root.entry);
    }
}
