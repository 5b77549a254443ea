package org.helmfree.timeint.internal.modes;

import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Fields;
import org.helmfree.timeint.internal.space.Summit;
import org.jspecify.annotations.Nullable;

/** Real modes, each scaled so that its highest peak is +1. The peaks are sought when the modes are first used. */
final class Normalised implements Fields {
    private static final int POINTS_AT_ONCE = 512;

    private final Fields modes;
    private final Domain domain;
    private final Points nodes;
    private double @Nullable [] scales;

    /** Takes nodes that are dense enough to find each mode's highest hill. */
    Normalised(Fields modes, Domain domain, Points nodes) {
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
        for (int from = 0; from < nodes.size(); from += POINTS_AT_ONCE) {
            double[][] values = modes.evaluate(nodes.slice(from, Math.min(from + POINTS_AT_ONCE, nodes.size())), null)
                    .re();
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < size(); j++) {
                    if (Math.abs(values[i][j]) > Math.abs(highest[j])) {
                        highest[j] = values[i][j];
                        places[j] = from + i;
                    }
                }
            }
        }
        double[] found = new double[size()];
        for (int j = 0; j < found.length; j++) {
            Summit top = Summit.climb(modes.get(j), domain, nodes.get(places[j]), nodes.size());
            found[j] = Math.signum(highest[j]) / top.height();
        }
        scales = found;
        return found;
    }
}
