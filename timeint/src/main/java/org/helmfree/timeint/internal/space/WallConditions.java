package org.helmfree.timeint.internal.space;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;

/** What a modal space needs to know of a task's boundary conditions. */
public final class WallConditions {
    // Both are empirical. They trade time against the shortest stretch on which a condition is seen.

    /** Boundary nodes to the unit of length at which the conditions are read. */
    private static final double DENSITY = 4;

    /** The same along an outline, where it is cheap to look for a short stretch with a/b &lt; 0. */
    private static final double FINE_DENSITY = 64;

    private WallConditions() {}

    /** Enough nodes to read the conditions at. */
    public static BoundaryNodes nodes(Task task) {
        return task.boundary().nodes(DENSITY);
    }

    /** Why −Δ on this task has no real modes, if it has none, to follow "because". */
    public static Optional<String> objection(Task task) {
        if (task.domain().isExterior()) {
            return Optional.of("it needs a bounded domain");
        }
        BoundaryNodes nodes = nodes(task);
        return nodes.a().isComplex() || nodes.b().isComplex()
                ? Optional.of("it needs real coefficients in a Robin condition")
                : Optional.empty();
    }

    /** Whether any boundary value may change in time. */
    public static boolean dependOnTime(Task task) {
        for (Data values : task.boundary().values()) {
            if (values.dependsOnTime()) {
                return true;
            }
        }
        return false;
    }

    /** The largest −a/b, or 0. If it is positive, the inflow grows with u, and −Δ may have negative eigenvalues. */
    public static double robinGain(Task task) {
        BoundaryNodes nodes = task.domain().dimension() == 2 ? task.boundary().nodes(FINE_DENSITY) : nodes(task);
        double gain = 0;
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.b().re(i) != 0) {
                gain = Math.max(gain, -nodes.a().re(i) / nodes.b().re(i));
            }
        }
        return gain;
    }

    /** Whether the domain is a solid with edges, or with a surface that is cut between conditions. */
    static boolean haveEdges(Task task) {
        for (List<Boundary.Face> shell : task.boundary().shells()) {
            if (shell.size() > 1) {
                return true;
            }
        }
        return false;
    }

    /** About the size of the field that the boundary values of one time cause. */
    static double fieldScale(BoundaryNodes nodes, double time) {
        Vector values = nodes.values(time);
        double size = 0;
        for (int i = 0; i < nodes.size(); i++) {
            size = Math.max(size, values.abs(i) / (nodes.a().abs(i) + nodes.b().abs(i)));
        }
        return size;
    }

    /** The real part plus an irrational multiple of the imaginary one, which shows the features of both. */
    static Vector realMix(Vector values) {
        double[] im = values.im();
        return im == null ? values : Vector.of(values.re()).plus(Math.E / Math.PI, Vector.of(im));
    }
}
