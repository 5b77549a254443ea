package org.helmfree.timeint.internal.laplace;

import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;

/**
 * The values that a load's data give u outright: at time 0, and where the boundary condition is Dirichlet's.
 *
 * @param low the least
 * @param high the greatest
 * @param crest the factor by which they are multiplied at some time
 * @param driven whether a source or a flux can take u beyond them
 */
record Extent(double low, double high, double crest, boolean driven) {
    /** Measures a load whose time factor reaches {@code crest}. */
    static Extent of(Load load, Interval initial, BoundaryNodes nodes, double crest) {
        double low = initial.low();
        double high = initial.high();
        boolean driven = false;
        for (Interior interior : load.inside()) {
            driven |= interior.role() != Interior.Role.INITIAL;
        }
        Vector values = load.values(nodes);
        Vector a = nodes.a();
        Vector b = nodes.b();
        for (int i = 0; i < values.size(); i++) {
            if (b.re(i) != 0 && values.re(i) != 0) {
                driven = true;
            } else if (a.re(i) != 0) {
                low = Math.min(low, values.re(i) / a.re(i));
                high = Math.max(high, values.re(i) / a.re(i));
            }
        }
        return new Extent(low, high, crest, driven);
    }

    /** The largest modulus that they give u, if a constant is added. */
    double peak(double level) {
        return Math.max(Math.abs(level + crest * low), Math.abs(level + crest * high));
    }

    /** By the maximum principle, how far u can move if nothing drives it. */
    double range() {
        return high - low;
    }
}
