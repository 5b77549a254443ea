package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.SignedDistance;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.geometry.space.Shell;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.roots.Bracket;

/**
 * Gauss rules in solids: plane slices where these have closed forms, rays from a centre where the solid is star-shaped,
 * and otherwise lines along z, which converge only algebraically.
 */
final class SolidRule {
    /** Surfaces without a closed form take this many more nodes along each line, for their bumps. */
    private static final int FOR_BUMPS = 4;

    /** A patch is checked for facing away from a centre at this many nodes each way. */
    private static final int SURVEY = 24;

    /** Along a line, the boundary is sought in steps of at least this share of the size. */
    private static final double STRIDE = 2e-3;

    /** Bisection to the last bit of a double. */
    private static final int HALVINGS = 52;

    private final List<Shell> shells = new ArrayList<>();
    private final Shell outline;

    /** The last hole or, if there is none, the outline. Rays start from its centre. */
    private final Shell innermost;

    private final double[] centre;
    private final SignedDistance inside;
    private final double density;
    private final Nodes nodes;

    SolidRule(List<Body> bodies, SignedDistance inside, double density, Nodes nodes) {
        for (Body body : bodies) {
            shells.add((Shell) body);
        }
        outline = shells.get(0);
        innermost = shells.get(shells.size() - 1);
        centre = innermost.starCentre();
        this.inside = inside;
        this.density = density;
        this.nodes = nodes;
    }

    void fill() {
        boolean sliceable = true;
        boolean smooth = true;
        for (Shell shell : shells) {
            sliceable &= shell.section(shell.bounds().middle(2)).isPresent();
            smooth &= shell.patches().size() == 1;
        }
        boolean byRays = shells.size() <= 2 && (smooth || !sliceable) && isStarShaped();
        int extra = sliceable ? 0 : FOR_BUMPS;
        if (byRays && shells.size() == 1) {
            layers(extra);
        } else if (byRays) {
            rays(extra);
        } else if (sliceable) {
            slices();
        } else {
            columns();
        }
    }

    private boolean isStarShaped() {
        // Only ellipsoids and surfaces by formula have no named parts, and both are star-shaped about their centres.
        if (shells.size() == 1 && outline.partNames().isEmpty()) {
            return true;
        }
        for (Shell shell : shells) {
            for (Patch patch : shell.patches()) {
                for (Patches.Node node : Patches.rule(patch, 0, SURVEY)) {
                    if (!(facing(Patches.at(patch, node.u(), node.v())) > 0)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Rays from the hole to the outline, through the faces of whichever has more. */
    private void rays(int extra) {
        boolean throughHole = innermost.patches().size() > outline.patches().size();
        Shell guide = throughHole ? innermost : outline;
        double magnified = outline.bounds().diagonal() / guide.bounds().diagonal();
        for (Patch patch : guide.patches()) {
            for (Patches.Node node : Patches.rule(patch, density * magnified, extra + FOR_BUMPS)) {
                double[] at = Patches.at(patch, node.u(), node.v());
                double length = Norms.of(at[0] - centre[0], at[1] - centre[1], at[2] - centre[2]);
                double other = exit(throughHole ? outline : innermost, at, length);
                double solidAngle = node.weight() * facing(at);
                GaussRule along = GaussRule.of(Nodes.count(density * length * Math.abs(1 - other)));
                for (int i = 0; i < along.size(); i++) {
                    double r = other + (1 - other) * along.node(i);
                    add(at, r, solidAngle * r * r * Math.abs(1 - other) * along.weight(i));
                }
            }
        }
    }

    /** Where the ray from the centre through a point this far away leaves a star-shaped shell, as in {@link #onRay}. */
    private double exit(Shell shell, double[] at, double length) {
        double reach = shell.bounds().blur(0);
        return new Bracket(0, shell.bounds().diagonal() / length)
                .bisect(
                        HALVINGS,
                        r -> shell.signedDistance(onRay(at, r, 0), onRay(at, r, 1), onRay(at, r, 2), reach) < 0)
                .high();
    }

    /** Shrunken copies of the surface. */
    private void layers(int extra) {
        Bounds bounds = outline.bounds();
        double radius = Math.max(bounds.width(0), Math.max(bounds.width(1), bounds.width(2))) / 2;
        GaussRule outwards = GaussRule.of(Nodes.count(density * radius));
        double[] at = new double[9];
        for (int i = 0; i < outwards.size(); i++) {
            double r = outwards.node(i);
            for (Patch patch : outline.patches()) {
                for (Patches.Node node : Patches.rule(patch, density * r, extra)) {
                    patch.at(node.u(), node.v(), at);
                    double solidAngle = node.weight() * facing(at);
                    add(at, r, solidAngle * r * r * outwards.weight(i));
                }
            }
        }
    }

    private double facing(double[] at) {
        return Patches.facing(at, centre[0], centre[1], centre[2]);
    }

    /** A coordinate of centre + r·(at − centre). */
    private double onRay(double[] at, double r, int axis) {
        return centre[axis] + r * (at[axis] - centre[axis]);
    }

    private void add(double[] at, double r, double weight) {
        nodes.add(onRay(at, r, 0), onRay(at, r, 1), onRay(at, r, 2), weight);
    }

    /** Between the tops and bottoms of the holes, the integral over a slice is a smooth function of its height. */
    private void slices() {
        double[] breaks = new double[2 * shells.size()];
        for (int i = 0; i < shells.size(); i++) {
            breaks[2 * i] = shells.get(i).bounds().low(2);
            breaks[2 * i + 1] = shells.get(i).bounds().high(2);
        }
        Arrays.sort(breaks);
        for (int k = 1; k < breaks.length; k++) {
            double height = breaks[k] - breaks[k - 1];
            GaussRule up = GaussRule.of(Nodes.count(density * height));
            for (int i = 0; height > outline.bounds().blur(1e-12) && i < up.size(); i++) {
                double z = breaks[k - 1] + height * up.node(i);
                List<Loop> loops = new ArrayList<>();
                for (Shell shell : shells) {
                    if (shell.bounds().low(2) < z && z < shell.bounds().high(2)) {
                        loops.add(shell.section(z).orElseThrow());
                    }
                }
                InteriorRule.fill(loops, density, z, height * up.weight(i), nodes);
            }
        }
    }

    private void columns() {
        Bounds bounds = outline.bounds();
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
        double stride = STRIDE * outline.bounds().diagonal();
        double z = outline.bounds().low(2) - stride;
        double distance = stride;
        double entry = z;
        while (z <= outline.bounds().high(2)) {
            double next = z + Math.max(stride, Math.abs(distance));
            double ahead = inside.signedDistance(x, y, next, Double.POSITIVE_INFINITY);
            if ((ahead < 0) != (distance < 0)) {
                double crossing = z + (next - z) * distance / (distance - ahead);
                GaussRule up = GaussRule.of(Nodes.count(density * (crossing - entry)));
                for (int i = 0; distance < 0 && i < up.size(); i++) {
                    double height = entry + (crossing - entry) * up.node(i);
                    if (inside.signedDistance(x, y, height, stride) < 0) {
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
