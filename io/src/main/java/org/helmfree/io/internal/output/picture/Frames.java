package org.helmfree.io.internal.output.picture;

import java.util.List;
import org.helmfree.Solution;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.output.Result;

/** Names and scales the snapshots that are shown. */
public final class Frames {
    /** Differences below this many times the estimate are not worth a colour. */
    private static final double NOISE = 10;

    /** A poor answer is still drawn: at most this share of its size counts as noise. */
    private static final double MOST_NOISE = 1e-3;

    /** An answer with this relative error is drawn just as it was computed, to show what went wrong. */
    private static final double HOPELESS = 0.05;

    /** A label shows an eigenvalue to this share of the largest, at best. */
    private static final double FINEST_LABEL = 1e-7;

    private Frames() {}

    /** Whether the frames are times, and most of them would reach this share of a colour scale that all have. */
    public static boolean suitOneScale(Result result, List<Range> frames, double share) {
        double largest = frames.stream().mapToDouble(Range::largest).max().orElse(0);
        long faint = frames.stream()
                .filter(range -> range.largest() < share * largest)
                .count();
        return SnapshotKind.of(result.problem()) == SnapshotKind.TIMES && 2 * faint < frames.size();
    }

    /** A snapshot's time, or its mode and eigenvalue; empty if it is steady. */
    public static String label(Result result, int snapshot) {
        SnapshotKind kind = SnapshotKind.of(result.problem());
        String label = kind.label(result.problem(), snapshot);
        if (kind != SnapshotKind.MODES) {
            return label;
        }
        Solution solution = result.solution();
        double eigenvalue = solution.eigenvalues().get(snapshot);
        double error = Math.max(solution.errorEstimate(), FINEST_LABEL * solution.magnitude());
        return label + ", λ = " + Digits.result(eigenvalue, error);
    }

    /** The size of differences in u that mean nothing. */
    public static double noise(Result result) {
        if (SnapshotKind.of(result.problem()) == SnapshotKind.MODES) {
            return 0;
        }
        double error = result.overview().errorEstimate();
        double magnitude = result.overview().magnitude();
        return error < HOPELESS * magnitude ? Math.min(NOISE * error, MOST_NOISE * magnitude) : 0;
    }
}
