package org.helmfree.io.internal.output.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Solution;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.io.internal.output.SnapshotSampler;
import org.helmfree.linalg.Vector;
import org.helmfree.output.Result;

/** A result on the grid of a field file, a few snapshots at a time. */
final class GridField {
    private static final int DEFAULT_2D = 200;
    private static final int DEFAULT_3D = 50;

    /** The values of all snapshots together: a file of about ten gigabytes. */
    private static final long MOST_VALUES = 1_000_000_000;

    /** The share of the heap that the values in hand may take. */
    private static final double HEAP_SHARE = 0.25;

    /** Takes the columns of one snapshot. */
    interface Sink {
        void accept(int snapshot, List<DataColumn> columns) throws IOException;
    }

    private final Result result;
    private final Grid grid;
    private final Points points;

    GridField(Result result) {
        this.result = result;
        this.grid = gridOf(result.problem(), result.grid());
        this.points = grid.points();
    }

    /** Whether a format that can hold either holds the field: if a grid is given, or nothing else is asked for. */
    static boolean isWanted(Problem problem, OptionalInt grid) {
        Outputs outputs = problem.outputs();
        boolean asked = outputs.points().isPresent()
                || !outputs.fluxes().isEmpty()
                || outputs.integral()
                || SnapshotKind.of(problem) == SnapshotKind.MODES;
        return (grid.isPresent() || !asked) && fits(problem, grid);
    }

    /** True, or else refuses a grid too large to hold or to write. */
    static boolean fits(Problem problem, OptionalInt longest) {
        long points = gridOf(problem, longest).size();
        long snapshots = SnapshotKind.size(problem);
        if (points * snapshots > MOST_VALUES) {
            throw new ProblemException(
                    "output.grid",
                    "a field file of " + points * snapshots + " values is past the limit of " + MOST_VALUES,
                    "ask for a coarser grid, or fewer times");
        }
        if (snapshotsInMemory(problem, points) < 1) {
            throw new ProblemException(
                    "output.grid",
                    "a grid of " + points + " points is too large for the memory",
                    "ask for a coarser grid, or allow more memory, as with JAVA_OPTS=-Xmx16g");
        }
        return true;
    }

    private static Grid gridOf(Problem problem, OptionalInt longest) {
        return Grid.over(
                Grid.boxOf(problem), longest.orElse(problem.domain().dimension() == 2 ? DEFAULT_2D : DEFAULT_3D));
    }

    private static int snapshotsInMemory(Problem problem, long points) {
        int dimension = problem.domain().dimension();
        int complexColumns = 2 * (problem.outputs().gradient() ? 1 + dimension : 1);
        double doubles = HEAP_SHARE
                * Math.min(Runtime.getRuntime().maxMemory(), Double.BYTES * 4L * Integer.MAX_VALUE)
                / Double.BYTES;
        return (int) ((doubles / points - dimension) / complexColumns);
    }

    Grid grid() {
        return grid;
    }

    Points points() {
        return points;
    }

    /** Gives the sink every snapshot, in order. */
    void forEach(Sink sink) throws IOException {
        Solution solution = result.solution();
        int together = Math.max(1, snapshotsInMemory(result.problem(), points.size()));
        int derivatives = result.problem().outputs().gradient() ? points.dimension() : 0;
        for (long first = 0; first < solution.size(); first += together) {
            int[] snapshots = IntStream.range((int) first, (int) Math.min(solution.size(), first + together))
                    .toArray();
            List<Vector> values = SnapshotSampler.sample(solution, points, snapshots, SnapshotSampler.VALUES);
            List<List<Vector>> slopes = new ArrayList<>();
            for (int axis = 0; axis < derivatives; axis++) {
                slopes.add(SnapshotSampler.sample(solution, points, snapshots, axis));
            }
            for (int k = 0; k < snapshots.length; k++) {
                List<Vector> gradient = new ArrayList<>();
                for (List<Vector> slope : slopes) {
                    gradient.add(slope.get(k));
                }
                sink.accept(snapshots[k], DataColumn.of(values.get(k), gradient, solution.isComplex()));
            }
        }
    }
}
