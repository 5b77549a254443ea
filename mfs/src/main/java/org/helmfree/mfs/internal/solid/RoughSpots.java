package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Findings.Piece;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.SolidTopology;
import org.helmfree.solver.Task;

/** The places on a face where its conditions have detail so narrow that it could fall between all of the checks. */
final class RoughSpots {
    /** A peak that is wider than this share of the face, both ways, needs no help. */
    private static final double WIDEST = 1.0 / 8;

    /** Jumps are checked on either side, once in each of so many squares each way. */
    private static final int SQUARES = 8;

    /** The share of the data's integral that a search may leave unaccounted for. */
    private static final double LOST = 1e-3;

    private RoughSpots() {}

    static List<PatchPoint> on(SolidTopology.Face face, Task task) {
        List<PatchPoint> points = new ArrayList<>();
        for (int condition : task.boundary().candidates(face.wall())) {
            for (Data data : BoundarySearch.varying(task, condition)) {
                add(face, task, data, false, points);
            }
            for (Data test : task.boundary().test(condition).stream().toList()) {
                add(face, task, test, true, points);
            }
        }
        return points;
    }

    private static void add(SolidTopology.Face face, Task task, Data data, boolean signs, List<PatchPoint> points) {
        Findings found = BoundarySearch.on(task, face.wall().patch(), data, signs);
        if (found.doubt() > LOST * found.mean()) {
            throw new ProblemException(
                    FramedData.keyOf(data),
                    "it has too many jumps or peaks to find them all",
                    "replace the fine pattern by its average");
        }
        for (Findings.Peak peak : found.peaks()) {
            if (Math.min(peak.widths()[0], peak.widths()[1]) < WIDEST) {
                points.add(at(face, peak.at()));
            }
        }
        Map<Integer, Piece> least = new TreeMap<>();
        Map<Integer, Piece> most = new TreeMap<>();
        for (Piece piece : found.isPiecewise() ? found.narrow() : List.<Piece>of()) {
            int square = SQUARES * (int) (SQUARES * piece.at()[0]) + (int) (SQUARES * piece.at()[1]);
            least.merge(square, piece, (one, other) -> other.size() < one.size() ? other : one);
            most.merge(square, piece, (one, other) -> other.size() > one.size() ? other : one);
        }
        for (Piece piece : least.values()) {
            points.add(at(face, piece.at()));
        }
        for (Piece piece : most.values()) {
            points.add(at(face, piece.at()));
        }
    }

    private static PatchPoint at(SolidTopology.Face face, double[] parameters) {
        return face.at(Charts.inset(parameters[0]), Charts.inset(parameters[1]));
    }
}
