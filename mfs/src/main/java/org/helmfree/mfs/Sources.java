package org.helmfree.mfs;

import org.helmfree.geometry.Points;

/** Singularities outside the domain. Experimental. */
public final class Sources {
    private final Points points;
    private final double[] clearances;

    /** Sources at these points, each about its clearance away from the domain. */
    public Sources(Points points, double[] clearances) {
        this.points = points;
        this.clearances = clearances;
    }

    /** No sources. */
    public static Sources none(int dimension) {
        return new Sources(Points.none(dimension), new double[0]);
    }

    /** Where they stand. */
    public Points points() {
        return points;
    }

    /** About how far each is from the domain, to scale kernels that decay fast. */
    public double[] clearances() {
        return clearances;
    }

    /** How many there are. */
    public int size() {
        return clearances.length;
    }
}
