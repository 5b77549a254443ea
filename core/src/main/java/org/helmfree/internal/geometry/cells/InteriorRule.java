package org.helmfree.internal.geometry.cells;

import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.geometry.SignedDistance;
import org.helmfree.internal.geometry.plane.Ellipse;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.plane.Span;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/** Gauss rules over the inside of a domain: rings where it is smooth and star-shaped, and scan lines elsewhere. */
public final class InteriorRule {
    // The constants here and in the rest of the package are empirical, and trade the number of nodes against accuracy.

    /** Up to this many edges, each gets scan lines of its own however short it is. */
    private static final int FEW_EDGES = 256;

    /** Rings serve if the rays from the centre meet the outline at an angle with at least this sine. */
    private static final double STEEP = 0.1;

    /** Each ring of an ellipse takes this many more nodes than its length asks for. */
    private static final int EXTRA_ON_ELLIPSES = 4;

    private InteriorRule() {}

    /**
     * The rule of {@link org.helmfree.geometry.Domain#interior}.
     *
     * @param bodies the outline, and then the holes
     * @param inside the outline less the holes
     * @param measure the area or volume of that
     */
    public static Quadrature of(
            List<Body> bodies, SignedDistance inside, double measure, double density, Points spots) {
        if (!(density >= 0 && Double.isFinite(density))) {
            throw new IllegalArgumentException("the density cannot be " + density);
        }
        Nodes nodes = new Nodes(bodies.get(0).dimension());
        if (bodies.get(0).dimension() == 3) {
            new SolidRule(bodies, inside, density, nodes).fill();
        } else if (spots.size() > 0) {
            for (Strip strip : strips(bodies, density)) {
                new GradedRule(density, spots).fill(strip, nodes);
            }
        } else {
            fill(bodies, density, 0, 1, nodes);
        }
        nodes.normalise(measure);
        return nodes.rule();
    }

    /** Fills an outline less its holes, at a height z and with weights scaled by {@code thickness}. */
    static void fill(List<? extends Body> loops, double density, double z, double thickness, Nodes nodes) {
        Loop outline = (Loop) loops.get(0);
        if (loops.size() == 1 && outline.isSmooth() && isStarShaped(outline)) {
            rings(outline, density, z, thickness, nodes);
            return;
        }
        for (Strip strip : strips(loops, density)) {
            strip.fill(density, z, thickness, nodes);
        }
    }

    private static List<Strip> strips(List<? extends Body> loops, double density) {
        double shortEdge = 0;
        for (Body loop : loops) {
            shortEdge = ((Loop) loop).edges().size() > FEW_EDGES ? 1 / density : shortEdge;
        }
        return StripDecomposition.strips(loops, shortEdge);
    }

    private static boolean isStarShaped(Loop loop) {
        for (Span span : loop.spans()) {
            double x = span.start(0) - loop.bounds().middle(0);
            double y = span.start(1) - loop.bounds().middle(1);
            double lengths = Norms.of(x, y) * Norms.of(span.start(2), span.start(3));
            if (!(x * span.start(3) - y * span.start(2) > STEEP * lengths)) {
                return false;
            }
        }
        return true;
    }

    /** Shrunken copies of the outline, each with the trapezoidal rule. */
    private static void rings(Loop loop, double density, double z, double thickness, Nodes nodes) {
        double centreX = loop.bounds().middle(0);
        double centreY = loop.bounds().middle(1);
        double radius = 0;
        double length = 0;
        for (Span span : loop.spans()) {
            radius = Math.max(radius, Norms.of(span.start(0) - centreX, span.start(1) - centreY));
            length += span.bounds().diagonal();
        }
        Curve curve = loop.edges().get(0).curve();
        int extra = curve instanceof Ellipse ? EXTRA_ON_ELLIPSES : loop.spans().size() / 2;
        extra = Math.min(extra, FEW_EDGES / 4);
        GaussRule outwards = GaussRule.of(Nodes.count(density * radius));
        double[] at = new double[4];
        for (int i = 0; i < outwards.size(); i++) {
            double r = outwards.node(i);
            int count = Nodes.count(density * r * length) + extra;
            for (int j = 0; j < count; j++) {
                curve.at((j + 0.25 + 0.5 * (i % 2)) / count, at);
                double x = at[0] - centreX;
                double y = at[1] - centreY;
                double weight = thickness * outwards.weight(i) * r * (x * at[3] - y * at[2]) / count;
                nodes.add(centreX + r * x, centreY + r * y, z, weight);
            }
        }
    }
}
