package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.SpreadSources;
import org.jspecify.annotations.Nullable;

/** The columns of one ladder: for each profile, each mode and both directions, a weighted sum of filaments. */
final class EdgeColumns implements SpreadSources {
    /** A filament, and its weight in each profile. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rung(Filament filament, double[] weights) {}

    /** A filament is checked for room at this many places. */
    private static final int SURVEY = 8;

    private static final double MOST_TRIM = 0.45;

    private final EdgeSourcePlan ladder;
    private final List<Rung> rungs = new ArrayList<>();

    /** A filament that would end in a wall, as inside a box, is trimmed at both ends. */
    EdgeColumns(Solid solid, EdgeSourcePlan ladder) {
        this.ladder = ladder;
        Crease crease = ladder.crease();
        for (int rung = 1; rung <= ladder.rungs(); rung++) {
            double offset = ladder.offset(rung);
            double clearance = crease.wedge().slope() * offset;
            double trim = isClear(solid, crease, offset, 0) ? 0 : Math.min(MOST_TRIM, clearance / crease.length());
            if (trim == 0 || isClear(solid, crease, offset, trim)) {
                Filament filament = new Filament(crease, offset, trim, ladder.modes(), solid.demand());
                rungs.add(new Rung(filament, ladder.weights(rung)));
            }
        }
    }

    private static boolean isClear(Solid solid, Crease crease, double offset, double trim) {
        for (int i = 0; i <= SURVEY; i++) {
            Spot foot = crease.rims().get(0).at(trim + (1 - 2 * trim) * i / SURVEY);
            double clearance = solid.clearance(foot.position().plus(offset, crease.bisector(foot)));
            if (clearance < crease.wedge().slope() * offset / 2) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int size() {
        return ladder.columns();
    }

    @Override
    public Vector row(Kernel kernel, double[] point, double @Nullable [] direction) {
        Vector3 target = Vector3.of(point, 0);
        List<Filament.Panel> panels = new ArrayList<>();
        int[] ends = new int[rungs.size()];
        for (int j = 0; j < ends.length; j++) {
            rungs.get(j).filament().collect(target, panels);
            ends[j] = panels.size();
        }
        Vector[] dipoles = dipoles(kernel, panels, point, direction);
        return Vector.of(
                summed(panels, ends, new double[][] {dipoles[0].re(), dipoles[1].re(), dipoles[2].re()}),
                kernel.isComplex() ? summed(panels, ends, imaginary(dipoles)) : null);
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
            Kernel kernel, List<Filament.Panel> panels, double[] point, double @Nullable [] direction) {
        double[][] offsets = new double[3][panels.size() * Filament.NODES];
        double[] clearances = new double[offsets[0].length];
        for (int p = 0; p < panels.size(); p++) {
            panels.get(p).place(point, offsets, clearances, p * Filament.NODES);
        }
        return kernel.dipoles(Points.ofAxes(offsets), clearances, direction);
    }

    private double[] summed(List<Filament.Panel> panels, int[] ends, double[][] dipoles) {
        double[] row = new double[size()];
        double[] sums = new double[2 * ladder.modes()];
        int p = 0;
        for (int j = 0; j < ends.length; j++) {
            Arrays.fill(sums, 0);
            for (; p < ends[j]; p++) {
                panels.get(p).integrate(dipoles, p * Filament.NODES, sums);
            }
            double[] weights = rungs.get(j).weights();
            for (int k = 0; k < weights.length; k++) {
                for (int m = 0; weights[k] != 0 && m < sums.length; m++) {
                    row[k * sums.length + m] += weights[k] * sums[m];
                }
            }
        }
        return row;
    }
}
