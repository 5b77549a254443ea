package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.helmfree.Data;
import org.helmfree.internal.search.Interval;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;

/**
 * Real data in space that share one time factor θ. With K(s) their {@link Transform}, they add θ̂(s)·K(s) to the
 * transform of u.
 *
 * @param inside the initial state and the source, where they are not zero
 * @param boundary the boundary values by the index of their condition, where they are not zero
 * @param imaginary whether they are the imaginary part of the user's data
 * @param share their size relative to the leading load of the same data
 * @param miss for a leading load, the relative error of the sum of products that it leads
 */
record Load(List<InteriorData> inside, Map<Integer, Data> boundary, boolean imaginary, double share, double miss)
        implements BoundaryValues {
    /**
     * The values that a load's data give u outright: at time 0, and where the boundary condition is Dirichlet's.
     *
     * @param values their range, which by the maximum principle holds u unless it is driven
     * @param crest a value that the load's time factor reaches
     * @param driven whether a source or a flux can take u beyond them
     */
    record Bounds(Interval values, double crest, boolean driven) {
        /** A value that |u + offset| reaches. */
        double peak(double offset) {
            return values.times(crest).plus(offset).magnitude();
        }
    }

    /** Its bounds, given the range of its initial state. */
    Bounds bounds(Interval initial, BoundaryNodes nodes, double crest) {
        Interval range = initial;
        boolean driven = false;
        for (InteriorData data : inside) {
            driven |= data.role() != InteriorData.Role.INITIAL;
        }
        Vector values = at(nodes);
        Vector a = nodes.a();
        Vector b = nodes.b();
        for (int i = 0; i < values.size(); i++) {
            if (b.re(i) != 0 && values.re(i) != 0) {
                driven = true;
            } else if (a.re(i) != 0) {
                range = range.hull(Interval.of(values.re(i) / a.re(i)));
            }
        }
        return new Bounds(range, crest, driven);
    }

    @Override
    public Vector at(BoundaryNodes nodes) {
        double[] values = new double[nodes.size()];
        Probes all = new Probes(nodes.points(), nodes.normals());
        for (Map.Entry<Integer, Data> entry : boundary.entrySet()) {
            int[] where = Probes.where(nodes, entry.getKey());
            Vector part = entry.getValue().evaluateFinite(all.select(where).sample());
            for (int i = 0; i < where.length; i++) {
                values[where[i]] = part.re(i);
            }
        }
        return Vector.of(values);
    }

    /** With each expansion that causes more than this error in u brought down to it, if it can be. */
    Load refined(Task task, double response, double target) {
        List<InteriorData> finer = new ArrayList<>();
        for (InteriorData data : inside) {
            finer.add(data.refined(target / data.gain(task, response)));
        }
        return finer.equals(inside) ? this : new Load(finer, boundary, imaginary, share, miss);
    }

    /** The root mean square of the source. */
    double sourceSize() {
        for (InteriorData data : inside) {
            if (data.role() == InteriorData.Role.SOURCE) {
                return data.expansion().size();
            }
        }
        return 0;
    }
}
