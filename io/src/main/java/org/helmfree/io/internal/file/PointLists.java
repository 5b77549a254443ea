package org.helmfree.io.internal.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.points.PointFiles;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;
import org.helmfree.io.internal.text.TextFiles;

/** Reads a list of points, typed out or in a file. */
record PointLists(ProblemText source, Faults faults, Values values) {

    /**
     * The points; none if they are at fault.
     *
     * @param dimension the domain's, or {@link PointFiles#OUTLINE} while that is not known
     */
    Points read(Entry entry, int dimension) {
        List<Entry> items = entry.items();
        if (items == null) {
            return entry.scalar() instanceof String ? fromFile(entry, dimension) : typed(List.of(entry), dimension);
        }
        if (items.size() > 3 && items.get(0).items() == null) {
            faults.atValue(entry, "these numbers are not grouped into points", "write them as [[0, 0], [1, 0.5], ...]");
            return Points.none(2);
        }
        return typed(items.isEmpty() || items.get(0).items() != null ? items : List.of(entry), dimension);
    }

    private Points typed(List<Entry> items, int dimension) {
        int before = faults.count();
        double[][] points = new double[items.size()][];
        int wanted = dimension;
        for (int k = 0; k < points.length; k++) {
            points[k] = values.vector(items.get(k));
            wanted = wanted == PointFiles.OUTLINE ? points[k].length : wanted;
            if (points[k].length != 0 && points[k].length != wanted) {
                String others = dimension == PointFiles.OUTLINE ? "the first has " : "the domain has ";
                faults.atValue(
                        items.get(k),
                        "this point has " + points[k].length + " coordinates, but " + others + wanted,
                        "write every point as " + (wanted == 2 ? "[x, y]" : "[x, y, z]"));
                break;
            }
        }
        return faults.count() > before || points.length == 0 ? Points.none(2) : Points.of(points);
    }

    private Points fromFile(Entry entry, int dimension) {
        String name = values.text(entry);
        try {
            Path file = source.path.resolveSibling(name);
            file = Files.exists(file) ? file : source.path.resolveSibling(name.replace('\\', '/'));
            Optional<TextFault> obstacle = TextFiles.obstacle(file);
            if (obstacle.isPresent()) {
                faults.atValue(entry, obstacle.get().cause(), obstacle.get().fix());
            } else if (!name.isEmpty()) {
                return source.points(file, dimension);
            }
        } catch (InvalidPathException invalid) {
            faults.atValue(entry, "this cannot be the name of a file: " + invalid.getReason(), "rename the file");
        } catch (Refusal refused) {
            TextFault fault = refused.fault();
            String origin = " (read for " + source.path + ":" + entry.position().line() + ")";
            faults.add(new TextFault(fault.file(), fault.line(), fault.excerpt(), fault.cause() + origin, fault.fix()));
        }
        return Points.none(2);
    }
}
