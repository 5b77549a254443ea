package org.helmfree.io.internal.file;

import java.util.Optional;
import java.util.OptionalInt;
import org.helmfree.Data;
import org.helmfree.Outputs;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.text.Limits;

/** Reads {@code [output]}. */
final class OutputReader {
    /** What the table asks for. */
    record Wishes(Outputs outputs, Optional<Data> exact, OptionalInt grid) {}

    private OutputReader() {}

    static Wishes read(
            ReadContext context, TableReader table, PartReader parts, Scope scope, int dimension, int times) {
        Values values = context.values;
        Entry probes = table.optional("points");
        Points points = probes == null ? Points.none(2) : context.points.read(probes, dimension);
        if (probes != null && (long) points.size() * times > Limits.RESULTS) {
            context.faults.atKey(
                    probes,
                    points.size() + " points at " + times + " times are past the limit of " + Limits.RESULTS
                            + " values",
                    "ask for fewer points or times");
        }
        Outputs outputs = points.size() == 0 ? Outputs.FIELD : Outputs.at(points);
        outputs = values.flag(table.optional("gradient")) ? outputs.withGradient() : outputs;
        outputs = values.flag(table.optional("integral")) ? outputs.withIntegral() : outputs;
        Entry flux = table.optional("flux");
        Entry exact = table.optional("exact");
        Entry grid = table.optional("grid");
        table.finish("[output]", context.homes);
        return new Wishes(
                flux == null ? outputs : outputs.withFluxes(parts.read(flux)),
                exact == null ? Optional.empty() : Optional.of(values.data(exact, scope, "output.exact")),
                grid == null ? OptionalInt.empty() : OptionalInt.of(values.count(grid, 2, Limits.GRID)));
    }
}
