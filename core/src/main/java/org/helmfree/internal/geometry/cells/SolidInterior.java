package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.BodyDomain;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.geometry.space.Shell;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/**
 * Gauss rules in solids: plane slices where these have closed forms, rays from a centre where the solid is star-shaped,
 * and otherwise lines along z, which converge only algebraically.
 */
final class SolidInterior {
    /** Surfaces without a closed form take this many more nodes along each line, for their bumps. */
    private static final int FOR_BUMPS = 4;

    /** A patch is checked for facing away from a centre at this many nodes each way. */
    private static final int SURVEY = 24;

    /** Along a line, the boundary is sought in steps of at least this share of the size. */
    private static final double STRIDE = 2e-3;

    private final BodyDomain region;
    private final double density;
    private final Nodes nodes;

    private SolidInterior(BodyDomain region, double density, Nodes nodes) {
        this.region = region;
        this.density = density;
        this.nodes = nodes;
    }

    static void fill(BodyDomain region, double density, Nodes nodes) {
        SolidInterior interior = new SolidInterior(region, density, nodes);
        boolean sliceable = true;
        boolean smooth = true;
        for (Body body : region.bodies()) {
            sliceable &= ((Shell) body).section(body.bounds().middle(2)).isPresent();
            smooth &= ((Shell) body).patches().size() == 1;
        }
        boolean rays = region.bodies().size() <= 2 && (smooth || !sliceable) && interior.isStarShaped();
        if (rays) {
            interior.rays(sliceable ? 0 : FOR_BUMPS);
        } else if (sliceable) {
            interior.slices();
        } else {
            interior.columns();
        }
    }

    private Shell innermost() {
        return (Shell) region.bodies().get(region.bodies().size() - 1);
    }

    private boolean isStarShaped() {
        double[] hub = innermost().hub();
        for (Body body : region.bodies()) {
            boolean isCentredForm =
                    region.bodies().size() == 1 && body.partNames().isEmpty();
            for (Patch patch : isCentredForm ? List.<Patch>of() : ((Shell) body).patches()) {
                for (Patches.Node node : Patches.rule(patch, 0, SURVEY)) {
                    if (!(Patches.facing(Patches.at(patch, node.u(), node.v()), hub[0], hub[1], hub[2]) > 0)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Rays through the faces of the outline or, if it is smooth and has a hole, through those of the hole. */
    private void rays(int extra) {
        Shell outline = (Shell) region.bodies().get(0);
        double[] hub = innermost().hub();
        if (region.bodies().size() == 1) {
            onions(outline, hub, extra);
            return;
        }
        boolean throughHole = innermost().patches().size() > outline.patches().size();
        Shell guide = throughHole ? innermost() : outline;
        double magnified = outline.bounds().diagonal() / guide.bounds().diagonal();
        for (Patch patch : guide.patches()) {
            for (Patches.Node node : Patches.rule(patch, density * magnified, extra + FOR_BUMPS)) {
                double[] at = Patches.at(patch, node.u(), node.v());
                double[] way = {at[0] - hub[0], at[1] - hub[1], at[2] - hub[2]};
                double length = Norms.of(way[0], way[1], way[2]);
                double other = exit(throughHole ? outline : innermost(), hub, way, length);
                double solidAngle = node.weight() * Patches.facing(at, hub[0], hub[1], hub[2]);
                GaussRule along = GaussRule.of(Nodes.count(density * length * Math.abs(1 - other)));
                for (int i = 0; i < along.size(); i++) {
                    double r = other + (1 - other) * along.node(i);
                    add(hub, way, r, solidAngle * r * r * Math.abs(1 - other) * along.weight(i));
                }
            }
        }
    }

    /** The multiple of {@code way} at which a ray from inside leaves a star-shaped body. */
    private double exit(Body body, double[] from, double[] way, double length) {
        double low = 0;
        double high = body.bounds().diagonal() / length;
        double reach = body.bounds().blur(0);
        while (high - low > Math.ulp(high) * 4) {
            double r = (low + high) / 2;
            if (body.signedDistance(from[0] + r * way[0], from[1] + r * way[1], from[2] + r * way[2], reach) < 0) {
                low = r;
            } else {
                high = r;
            }
        }
        return high;
    }

    /** Shrunken copies of the surface. */
    private void onions(Shell shell, double[] hub, int extra) {
        Bounds bounds = shell.bounds();
        double radius = Math.max(bounds.width(0), Math.max(bounds.width(1), bounds.width(2))) / 2;
        GaussRule outwards = GaussRule.of(Nodes.count(density * radius));
        double[] at = new double[9];
        for (int i = 0; i < outwards.size(); i++) {
            double r = outwards.node(i);
            for (Patch patch : shell.patches()) {
                for (Patches.Node node : Patches.rule(patch, density * r, extra)) {
                    patch.at(node.u(), node.v(), at);
                    double solidAngle = node.weight() * Patches.facing(at, hub[0], hub[1], hub[2]);
                    double[] way = {at[0] - hub[0], at[1] - hub[1], at[2] - hub[2]};
                    add(hub, way, r, solidAngle * r * r * outwards.weight(i));
                }
            }
        }
    }

    private void add(double[] hub, double[] way, double r, double weight) {
        nodes.add(hub[0] + r * way[0], hub[1] + r * way[1], hub[2] + r * way[2], weight);
    }

    /** Between the tops and bottoms of the holes, the integral over a slice is a smooth function of its height. */
    private void slices() {
        List<Body> bodies = region.bodies();
        double[] levels = new double[2 * bodies.size()];
        for (int i = 0; i < bodies.size(); i++) {
            levels[2 * i] = bodies.get(i).bounds().low(2);
            levels[2 * i + 1] = bodies.get(i).bounds().high(2);
        }
        Arrays.sort(levels);
        for (int level = 1; level < levels.length; level++) {
            double height = levels[level] - levels[level - 1];
            GaussRule up = GaussRule.of(Nodes.count(density * height));
            for (int i = 0; height > region.bounds().blur(1e-12) && i < up.size(); i++) {
                double z = levels[level - 1] + height * up.node(i);
                List<Loop> loops = new ArrayList<>();
                for (Body body : bodies) {
                    if (body.bounds().low(2) < z && z < body.bounds().high(2)) {
                        loops.add(((Shell) body).section(z).orElseThrow());
                    }
                }
                Interior.fill(loops, density, z, height * up.weight(i), nodes);
            }
        }
    }

    private void columns() {
        Bounds bounds = region.bounds();
        GaussRule alongX = GaussRule.of(Nodes.count(density * bounds.width(0)) + FOR_BUMPS);
        GaussRule alongY = GaussRule.of(Nodes.count(density * bounds.width(1)) + FOR_BUMPS);
        for (int i = 0; i < alongX.size(); i++) {
            for (int j = 0; j < alongY.size(); j++) {
                column(
                        bounds.low(0) + bounds.width(0) * alongX.node(i),
                        bounds.low(1) + bounds.width(1) * alongY.node(j),
                        bounds.width(0) * alongX.weight(i) * bounds.width(1) * alongY.weight(j));
            }
        }
    }

    /** Steps along z by the distance to the boundary, which cannot jump over a wall. */
    private void column(double x, double y, double area) {
        double stride = STRIDE * region.size();
        double z = region.bounds().low(2) - stride;
        double distance = stride;
        double entry = z;
        while (z <= region.bounds().high(2)) {
            double next = z + Math.max(stride, Math.abs(distance));
            double ahead = region.signedDistance(x, y, next, Double.POSITIVE_INFINITY);
            if ((ahead < 0) != (distance < 0)) {
                double crossing = z + (next - z) * distance / (distance - ahead);
                GaussRule up = GaussRule.of(Nodes.count(density * (crossing - entry)));
                for (int i = 0; distance < 0 && i < up.size(); i++) {
                    double height = entry + (crossing - entry) * up.node(i);
                    if (region.signedDistance(x, y, height, stride) < 0) {
                        nodes.add(x, y, height, area * (crossing - entry) * up.weight(i));
                    }
                }
                entry = crossing;
            }
            z = next;
            distance = ahead;
        }
    }
}
