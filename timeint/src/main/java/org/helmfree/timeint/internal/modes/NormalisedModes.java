package org.helmfree.timeint.internal.modes;

import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Fields;
import org.helmfree.timeint.internal.space.FieldMaximum;
import org.helmfree.timeint.internal.space.PointBatch;
import org.jspecify.annotations.Nullable;

/** Real modes, each scaled so that its highest peak is +1. The peaks are sought when the modes are first used. */
final class NormalisedModes implements Fields {

    private final Fields modes;
    private final Domain domain;
    private final Points nodes;
    private double @Nullable [] scales;

    /** The nodes must be dense enough to tell each mode's highest peak from its others. */
    NormalisedModes(Fields modes, Domain domain, Points nodes) {
        this.modes = modes;
        this.domain = domain;
        this.nodes = nodes;
    }

    @Override
    public int size() {
        return modes.size();
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        Matrix values = modes.evaluate(points, directions);
        Matrices.scaleColumns(values, scales());
        return values;
    }

    private synchronized double[] scales() {
        if (scales != null) {
            return scales;
        }
        double[] highest = new double[size()];
        int[] places = new int[size()];
        for (PointBatch batch : PointBatch.split(nodes)) {
            double[][] values = modes.evaluate(batch.points(), null).re();
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < size(); j++) {
                    if (Math.abs(values[i][j]) > Math.abs(highest[j])) {
                        highest[j] = values[i][j];
                        places[j] = batch.from() + i;
                    }
                }
            }
        }
        double[] found = new double[size()];
        FieldMaximum peak = new FieldMaximum(domain, nodes);
        for (int j = 0; j < found.length; j++) {
            found[j] = Math.signum(highest[j]) / peak.climb(modes.get(j), places[j]);
        }
        scales = found;
        return found;
    }
}
