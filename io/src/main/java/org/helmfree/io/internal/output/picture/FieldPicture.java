package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.output.Result;

/** Lays out a field as plots: one for each time or mode that is shown, each component and, in 3D, each middle slice. */
final class FieldPicture {
    private static final int MOST_TIMES = 6;
    private static final int MOST_MODES = 12;

    /** In 3D a snapshot takes a row of slices. */
    private static final int MOST_ROWS = 3;

    /** The longest side of a plot's area, by the number of columns. */
    private static final List<Integer> SIDES = List.of(0, 560, 380, 290, 220);

    /** Grid points to a unit of that side: enough for cubic interpolation to look exact. */
    private static final double POINTS_2D = 0.55;

    private static final double POINTS_3D = 0.35;

    /** Times get a colour scale each if one for all would leave most of them less than this share of it. */
    private static final double FAINT = 0.4;

    private final Result result;
    private final Problem problem;
    private final List<ComplexPart> components;
    private final int[] snapshots;
    private final boolean solid;

    FieldPicture(Result result) {
        this.result = result;
        problem = result.problem();
        solid = problem.domain().dimension() == 3;
        components = result.overview().isComplex()
                ? List.of(ComplexPart.REAL, ComplexPart.MODULUS)
                : List.of(ComplexPart.VALUE);
        int most = solid ? MOST_ROWS : SnapshotKind.of(problem) == SnapshotKind.MODES ? MOST_MODES : MOST_TIMES;
        snapshots = SnapshotKind.pick(problem, result.solution().size(), most / components.size());
    }

    Sheet sheet() {
        int columns = columns();
        int side = SIDES.get(columns);
        // A finer grid than the pixels would show nothing more.
        int longest = Math.min(RasterCanvas.pixels(SIDES.get(1)), result.grid().orElse((int)
                (side * (solid ? POINTS_3D : POINTS_2D))));
        List<SliceField> fields = Slice.of(problem, longest, 1).stream()
                .map(slice -> new SliceField(slice, result.overview(), snapshots))
                .toList();
        List<FieldPlot> plots = new ArrayList<>();
        for (int k = 0; k < snapshots.length; k++) {
            for (ComplexPart component : components) {
                ColourScale scale = scale(fields, k, component);
                for (SliceField field : fields) {
                    String heading = Stream.of(
                                    SnapshotKind.of(problem) == SnapshotKind.MODES ? "" : component.label(),
                                    Frames.label(result, snapshots[k]),
                                    field.slice().label())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(", "));
                    SliceFigure figure =
                            new SliceFigure(problem, field.slice(), columns == 1 ? 1.25 * side : side, side);
                    plots.add(new FieldPlot(heading, figure, field.raster(k, component), scale));
                }
            }
        }
        return new Sheet(result.title(), caption(), plots, columns);
    }

    private int columns() {
        int plots = snapshots.length * components.size();
        List<Range> box = Grid.boxOf(problem);
        if (solid) {
            return 3;
        }
        if (plots == 1
                || (plots <= MOST_TIMES && box.get(0).width() > 3 * box.get(1).width())) {
            return 1;
        }
        return components.size() == 2 || plots == 2 || plots == 4 ? 2 : plots > 9 || plots == 7 || plots == 8 ? 4 : 3;
    }

    /** The plots of one picture share a colour map and, where that suits them, its scale. */
    private ColourScale scale(List<SliceField> fields, int snapshot, ComplexPart component) {
        List<Range> ranges = IntStream.range(0, snapshots.length)
                .mapToObj(k -> range(fields, k, component))
                .toList();
        Range all = ranges.stream().reduce(Range.NONE, Range::with);
        Range shown = Frames.suitOneScale(result, ranges, FAINT) ? all : ranges.get(snapshot);
        return ColourScale.of(shown, ColourScale.isSigned(all), Frames.noise(result));
    }

    private static Range range(List<SliceField> fields, int snapshot, ComplexPart component) {
        return fields.stream().map(field -> field.range(snapshot, component)).reduce(Range.NONE, Range::with);
    }

    private String caption() {
        Solution solution = result.solution();
        String verdict =
                solution.status() == Solution.Status.OK ? "Error estimate " : "Tolerance not met: error estimate ";
        return verdict + Digits.error(result.overview().errorEstimate()) + "   ·   " + problem.equation();
    }
}
