package org.helmfree.mfs.internal.placed;

import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.spi.Settings;

/** Sources that stand off the boundary: evenly if their number or collocation is asked for, and else automatically. */
public final class OffsetLayout extends BuiltInProvider implements SourceLayout {
    /** Sources stand this many spacings off in 2D and 3D. Empirical: more leaves less ripple, but loses rank. */
    private static final double[] SPACINGS_OFF = {4, 3};

    /** A source is pulled in by this factor until its distance from the domain is this share of its offset. */
    private static final double LEAST_CLEARANCE = 0.7;

    private static final int MOST_PULLS = 100;

    public OffsetLayout() {
        super("offset", 1, "off the boundary, as many and as near as the residual calls for", COUNT);
    }

    @Override
    public Optional<Points> sources(Domain domain, Settings settings, int count) {
        Boundary boundary = Boundary.of(domain, List.of(Condition.dirichlet(Data.ZERO)));
        return Optional.of(offBoundary(domain, new EvenNodes(domain, boundary, null).exactly(count))
                .points());
    }

    /** Unlike {@link #sources}, this follows the task's own boundary, which is cut where the conditions change. */
    @Override
    public Optional<Layout> start(LayoutRequest request, Settings settings) {
        return Optional.of(new Placement(request, name(), Optional.empty(), settings).first());
    }

    /** A source on the normal of each foot. */
    static Sources offBoundary(Domain domain, BoundaryNodes feet) {
        int count = feet.size();
        double[] offsets = new double[count];
        for (int i = 0; i < count; i++) {
            double spacing = Math.pow(feet.weights()[i], 1.0 / (domain.dimension() - 1));
            offsets[i] = Math.min(domain.size(), SPACINGS_OFF[domain.dimension() - 2] * spacing);
        }
        for (int pull = 0; ; pull++) {
            double[][] axes = new double[domain.dimension()][count];
            for (int axis = 0; axis < axes.length; axis++) {
                for (int i = 0; i < count; i++) {
                    axes[axis][i] = feet.points().axis(axis)[i]
                            + offsets[i] * feet.normals().axis(axis)[i];
                }
            }
            double[] clearances = domain.signedDistance(Points.ofAxes(axes));
            boolean clear = true;
            for (int i = 0; i < count; i++) {
                if (clearances[i] < LEAST_CLEARANCE * offsets[i]) {
                    offsets[i] *= LEAST_CLEARANCE;
                    clear = false;
                }
            }
            if (clear || pull == MOST_PULLS) {
                return new Sources(Points.ofAxes(axes), clearances);
            }
        }
    }
}
