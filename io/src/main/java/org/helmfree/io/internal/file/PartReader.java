package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/** Reads names of the boundary's parts. The solver would stop at the first that is unknown; this reports them all. */
final class PartReader {
    private final ReadContext context;
    private final @Nullable Domain domain;
    private final Set<String> known = new HashSet<>();

    /** A domain that is at fault is null, and then any name passes. */
    PartReader(ReadContext context, @Nullable Domain domain) {
        this.context = context;
        this.domain = domain;
    }

    /** One name, or a list of them. */
    List<String> read(Entry list) {
        List<String> names = new ArrayList<>();
        for (Entry item : list.oneOrMore()) {
            String name = context.values.text(item);
            if (domain != null && !name.isEmpty()) {
                check(item, name, domain);
            }
            names.add(name);
        }
        return names;
    }

    private void check(Entry item, String name, Domain parts) {
        if (known.isEmpty()) {
            known.addAll(parts.partNames());
        }
        try {
            if (!known.contains(name.toLowerCase(Locale.ROOT))) {
                // The core words the fault, with its knowledge of how holes' parts are named.
                Boundary.of(parts, List.of(Condition.dirichlet(Data.ZERO).on(name)));
            }
        } catch (ProblemException unknown) {
            context.faults.atValue(item, unknown.fault(), unknown.fix());
        }
    }
}
