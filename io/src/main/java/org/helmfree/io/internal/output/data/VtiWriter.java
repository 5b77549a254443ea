package org.helmfree.io.internal.output.data;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .vti}: several times or modes become numbered arrays of one file. */
public final class VtiWriter extends BuiltInProvider implements ResultWriter {
    public VtiWriter() {
        super("vti", NAMED_ONLY, "the field on a grid, as VTK image data for ParaView or VisIt");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return GridField.fits(problem, grid);
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        GridField field = new GridField(result);
        int size = result.solution().size();
        List<DataColumn> facts = facts(result, IntStream.range(0, size).toArray());
        ImageDataFile file =
                new ImageDataFile(destination.open(), result, field.grid(), facts, size == 1 ? "u" : "u_1");
        field.forEach((snapshot, columns) -> {
            for (DataColumn column : columns) {
                file.write(size == 1 ? column : new DataColumn(column.name() + "_" + (snapshot + 1), column.values()));
            }
        });
        file.finish(result.problem().domain().contains(field.points()));
    }

    /** The times or the eigenvalues of the snapshots in a file. VTK takes a file's one time from {@code TimeValue}. */
    static List<DataColumn> facts(Result result, int... snapshots) {
        SnapshotKind kind = SnapshotKind.of(result.problem());
        if (kind == SnapshotKind.STEADY) {
            return List.of();
        }
        List<Double> all = kind == SnapshotKind.MODES
                ? result.solution().eigenvalues()
                : result.problem().times();
        String name = kind == SnapshotKind.MODES ? "eigenvalues" : snapshots.length == 1 ? "TimeValue" : "times";
        return List.of(new DataColumn(
                name, IntStream.of(snapshots).mapToDouble(all::get).toArray()));
    }
}
