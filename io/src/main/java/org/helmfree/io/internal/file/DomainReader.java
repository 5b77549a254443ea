package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.Choice;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shape;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.spi.Configured;
import org.helmfree.spi.ShapeProvider;
import org.jspecify.annotations.Nullable;

/** Reads {@code [domain]} and its holes. */
final class DomainReader {
    static final String SHAPE = "shape";
    static final String HOLES = "holes";
    static final String EXTERIOR = "exterior";

    private final ReadContext context;
    private final Choices choices;

    DomainReader(ReadContext context) {
        this.context = context;
        this.choices = new Choices(context, Scope.space(3));
    }

    /** The domain; null if it is at fault. */
    @Nullable
    Domain read(Entry entry) {
        int before = context.faults.count();
        TableReader table = context.table(entry, "domain");
        Entry holeList = table.optional(HOLES);
        Shape outline = null;
        if (isExterior(entry)) {
            table.optional(SHAPE);
            if (holeList == null) {
                table.miss(HOLES, "add each obstacle as [[domain.holes]]");
            }
            table.finish("an exterior domain", context.homes);
        } else {
            outline = shape(table);
        }
        Shape[] holes = holes(holeList == null ? List.of() : context.entries(holeList));
        if (context.faults.count() > before) {
            return null;
        }
        try {
            return outline == null ? Domain.exterior(holes) : Domain.of(outline, holes);
        } catch (ProblemException fault) {
            context.report(within("domain", fault));
            return null;
        }
    }

    /** In words, the outline and the holes of a table that has been read without a fault. */
    static List<String> shapes(Entry table) {
        Entry name = table.member("name");
        String shape = String.valueOf(KeyPaths.nearest(table, SHAPE).scalar()).toLowerCase(Locale.ROOT);
        List<String> shapes = new ArrayList<>(List.of(name == null ? shape : shape + " '" + name.scalar() + "'"));
        Entry holes = table.member(HOLES);
        for (Entry hole : holes == null ? List.<Entry>of() : holes.oneOrMore()) {
            shapes.addAll(shapes(hole));
        }
        return shapes;
    }

    private Shape[] holes(List<Entry> entries) {
        List<Shape> holes = new ArrayList<>();
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            if (isExterior(entry)) {
                context.faults.atKey(entry, "a hole cannot be exterior", "give it the shape of the obstacle");
                continue;
            }
            Shape hole = shape(context.table(entry, "domain.holes[" + k + "]"));
            if (hole != null) {
                holes.add(hole);
            }
        }
        return holes.toArray(new Shape[0]);
    }

    private @Nullable Shape shape(TableReader table) {
        Entry named = table.optional("name");
        String name = named == null ? "" : context.values.text(named);
        Choice choice = choices.read(table, SHAPE, SHAPE, true);
        if (choice == null) {
            return null;
        }
        try {
            Configured<ShapeProvider> found = context.registry.configure(ShapeProvider.KIND, choice, table.path);
            Shape shape = context.source.shape(table.path, choice, found);
            return name.isEmpty() ? shape : shape.named(name);
        } catch (ProblemException fault) {
            context.report(within(table.path, fault));
            return null;
        }
    }

    /** A shape does not know which table it came from, so the key of its fault may be relative. */
    private static ProblemException within(String path, ProblemException fault) {
        return fault.key().startsWith(path) ? fault : fault.under(path);
    }

    private static boolean isExterior(Entry table) {
        Entry shape = table.member(SHAPE);
        return shape != null
                && shape.scalar() instanceof String name
                && name.strip().equalsIgnoreCase(EXTERIOR);
    }
}
