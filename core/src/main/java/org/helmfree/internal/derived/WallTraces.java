package org.helmfree.internal.derived;

import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;

/**
 * What fields and their conditions say at boundary nodes, with a row for each node and a column for each field.
 *
 * @param times each field's time
 * @param evolves whether a field at time 0 is an initial state, which need not meet the conditions
 */
record WallTraces(Fields fields, List<Double> times, boolean evolves) {
    /** A condition with b below this share of a counts as Dirichlet: dividing by b would magnify the error of u. */
    private static final double NEARLY_DIRICHLET = 1e-3;

    static boolean isDirichlet(BoundaryNodes nodes, int node) {
        return nodes.b().abs(node) < NEARLY_DIRICHLET * nodes.a().abs(node);
    }

    /** ∂u/∂n: from the condition where that gives it, and from the field elsewhere. */
    Matrix flux(BoundaryNodes nodes) {
        return corrected(nodes, fields.evaluate(nodes.points(), nodes.normals()), false);
    }

    /** How far the field's own ∂u/∂n falls short of what the condition gives; 0 at Dirichlet nodes. */
    Matrix slopeError(BoundaryNodes nodes) {
        return corrected(nodes, Matrix.real(nodes.size(), fields.size()), false);
    }

    /** How far the field falls short of the value that a Dirichlet condition gives; 0 at other nodes. */
    Matrix valueError(BoundaryNodes nodes) {
        return corrected(nodes, Matrix.real(nodes.size(), fields.size()), true);
    }

    /** Adds the residual over a at the Dirichlet nodes, or the residual over b at the others. */
    private Matrix corrected(BoundaryNodes nodes, Matrix base, boolean onDirichlet) {
        boolean any = false;
        for (int i = 0; i < nodes.size(); i++) {
            any |= isDirichlet(nodes, i) == onDirichlet;
        }
        if (!any) {
            return base;
        }
        Matrix traces = nodes.trace(fields);
        double[][] re = base.re();
        double[][] im = base.im();
        for (int f = 0; f < fields.size(); f++) {
            if (evolves && times.get(f) == 0) {
                continue;
            }
            Vector residual = nodes.values(times.get(f)).minus(traces.column(f));
            im = im == null && residual.isComplex() ? new double[nodes.size()][fields.size()] : im;
            for (int i = 0; i < nodes.size(); i++) {
                if (isDirichlet(nodes, i) == onDirichlet) {
                    Complex error = residual.get(i).over((onDirichlet ? nodes.a() : nodes.b()).get(i));
                    re[i][f] += error.re();
                    if (im != null) {
                        im[i][f] += error.im();
                    }
                }
            }
        }
        return Matrix.of(re, im);
    }
}
