package org.helmfree.io.internal.output.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Markup;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .pvd}: a list, in order of time, of {@code .vti} files that are written beside it. */
public final class PvdWriter extends BuiltInProvider implements ResultWriter {
    public PvdWriter() {
        super("pvd", NAMED_ONLY, "a ParaView series, with a .vti file for each time or mode");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return GridField.fits(problem, grid);
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        Problem problem = result.problem();
        GridField field = new GridField(result);
        boolean[] inside = problem.domain().contains(field.points());
        String stem = destination.name().substring(0, destination.name().lastIndexOf('.'));
        Map<Double, String> files = new TreeMap<>();
        field.forEach((snapshot, columns) -> {
            String name = String.format(Locale.ROOT, "%s_%04d.vti", stem, snapshot + 1);
            if (files.putIfAbsent(SnapshotKind.of(problem).coordinate(problem, snapshot), name) == null) {
                ImageDataFile file = new ImageDataFile(
                        destination.open(name), result, field.grid(), VtiWriter.facts(result, snapshot), "u");
                for (DataColumn column : columns) {
                    file.write(column);
                }
                file.finish(inside);
            }
        });
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");
        files.forEach((time, name) -> xml.append(
                "<DataSet timestep=\"" + Digits.full(time) + "\" part=\"0\" file=\"" + Markup.escape(name) + "\"/>\n"));
        try (OutputStream out = destination.open()) {
            out.write(xml.append("</Collection>\n</VTKFile>\n").toString().getBytes(UTF_8));
        }
    }
}
