package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.SpreadSources;
import org.jspecify.annotations.Nullable;

/** The columns of one singular edge: for each sheet, each mode and both directions, a weighted sum of filaments. */
final class EdgeColumns implements SpreadSources {
    /** A filament, and its weight in each sheet. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Weighted(Filament filament, double[] weights) {}

    /** A filament is checked for room at this many places. */
    private static final int SAMPLES = 8;

    /** The largest share of a filament that is left out at each end. */
    private static final double MOST_TRIM = 0.45;

    private final EdgeSourcePlan plan;
    private final List<Weighted> filaments = new ArrayList<>();

    /** A filament that would end in a wall, as inside a box, is trimmed at both ends. */
    EdgeColumns(Solid solid, EdgeSourcePlan plan) {
        this.plan = plan;
        SingularEdge edge = plan.edge();
        for (int j = 1; j <= plan.filaments(); j++) {
            double offset = plan.offset(j);
            double clearance = edge.clearanceRate() * offset;
            double trim = isClear(solid, edge, offset, 0) ? 0 : Math.min(MOST_TRIM, clearance / edge.length());
            if (trim == 0 || isClear(solid, edge, offset, trim)) {
                Filament filament = new Filament(
                        edge, offset, trim, plan.modes(), solid.request().rate());
                filaments.add(new Weighted(filament, plan.weights(j)));
            }
        }
    }

    private static boolean isClear(Solid solid, SingularEdge edge, double offset, double trim) {
        for (int i = 0; i <= SAMPLES; i++) {
            PatchPoint foot = edge.rim().at(trim + (1 - 2 * trim) * i / SAMPLES);
            double clearance = solid.clearance(foot.position().plus(offset, edge.bisector(foot)));
            if (clearance < edge.clearanceRate() * offset / 2) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int size() {
        return plan.columns();
    }

    @Override
    public Vector row(Kernel kernel, double[] point, double @Nullable [] direction) {
        Vector3 target = Vector3.of(point, 0);
        List<Filament.Piece> pieces = new ArrayList<>();
        int[] ends = new int[filaments.size()];
        for (int j = 0; j < ends.length; j++) {
            filaments.get(j).filament().collect(target, pieces);
            ends[j] = pieces.size();
        }
        Vector[] dipoles = dipoles(kernel, pieces, point, direction);
        return Vector.of(
                summed(pieces, ends, new double[][] {dipoles[0].re(), dipoles[1].re(), dipoles[2].re()}),
                kernel.isComplex() ? summed(pieces, ends, imaginary(dipoles)) : null);
    }

    private static double[][] imaginary(Vector[] dipoles) {
        double[][] parts = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            double[] part = dipoles[axis].im();
            parts[axis] = part == null ? new double[dipoles[axis].size()] : part;
        }
        return parts;
    }

    private static Vector[] dipoles(
            Kernel kernel, List<Filament.Piece> pieces, double[] point, double @Nullable [] direction) {
        double[][] offsets = new double[3][pieces.size() * Filament.NODES];
        double[] clearances = new double[offsets[0].length];
        for (int p = 0; p < pieces.size(); p++) {
            pieces.get(p).place(point, offsets, clearances, p * Filament.NODES);
        }
        return kernel.dipoles(Points.ofAxes(offsets), clearances, direction);
    }

    private double[] summed(List<Filament.Piece> pieces, int[] ends, double[][] dipoles) {
        double[] row = new double[size()];
        double[] sums = new double[2 * plan.modes()];
        int p = 0;
        for (int j = 0; j < ends.length; j++) {
            Arrays.fill(sums, 0);
            for (; p < ends[j]; p++) {
                pieces.get(p).integrate(dipoles, p * Filament.NODES, sums);
            }
            double[] weights = filaments.get(j).weights();
            for (int k = 0; k < weights.length; k++) {
                for (int m = 0; weights[k] != 0 && m < sums.length; m++) {
                    row[k * sums.length + m] += weights[k] * sums[m];
                }
            }
        }
        return row;
    }
}
