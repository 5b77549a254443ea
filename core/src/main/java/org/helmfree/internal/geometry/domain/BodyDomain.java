package org.helmfree.internal.geometry.domain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;
import org.helmfree.internal.geometry.SignedDistance;
import org.helmfree.internal.geometry.cells.InteriorRule;
import org.helmfree.numerics.internal.arrays.Abridged;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Domain}: an outline, unless the domain is exterior, and then holes. */
public class BodyDomain implements Domain, SignedDistance {
    /** A point this near the boundary, as a share of the size, is on it. */
    private static final double ON_BOUNDARY = 1e-9;

    private final List<Body> bodies;
    private final List<String> labels;
    private final boolean exterior;
    private final Bounds bounds = new Bounds();
    private volatile @Nullable BoxTree<Body> holeTree;

    /** Takes bodies that are known to lie apart, each with the user's name for it or an empty one. */
    BodyDomain(List<Body> bodies, List<String> labels, boolean exterior) {
        this.bodies = bodies;
        this.labels = labels;
        this.exterior = exterior;
        for (Body body : bodies) {
            bounds.add(body.bounds());
        }
    }

    /** What lies behind a domain. */
    public static BodyDomain of(Domain domain) {
        if (domain instanceof BodyDomain known) {
            return known;
        }
        throw new IllegalArgumentException("make shapes with the factories of Shapes, not by implementing Shape");
    }

    /** The outline, if any, and then the holes. */
    public List<Body> bodies() {
        return bodies;
    }

    private List<Body> holes() {
        return exterior ? bodies : bodies.subList(1, bodies.size());
    }

    public boolean isHole(int body) {
        return exterior || body > 0;
    }

    public Bounds bounds() {
        return bounds;
    }

    String label(int body) {
        return labels.get(body);
    }

    /** {@code outer}, or {@code hole1} and so on. */
    String role(int body) {
        return isHole(body) ? "hole" + (exterior ? body + 1 : body) : "outer";
    }

    /** Every name that selects a piece of a body's boundary, from the most general to the most specific. */
    public List<String> names(int body, List<String> parts) {
        List<String> names = new ArrayList<>();
        if (isHole(body)) {
            names.add("holes");
        }
        names.add(role(body));
        if (!label(body).isEmpty()) {
            names.add(label(body).toLowerCase(Locale.ROOT));
        }
        int owners = names.size();
        for (String part : parts) {
            for (int owner = 0; owner < owners; owner++) {
                names.add(names.get(owner) + "." + part);
            }
            if (!isHole(body)) {
                names.add(part);
            }
        }
        return List.copyOf(names);
    }

    @Override
    public List<String> partNames() {
        Set<String> names = new LinkedHashSet<>();
        for (int body = 0; body < bodies.size(); body++) {
            names.addAll(names(body, bodies.get(body).partNames()));
        }
        return List.copyOf(names);
    }

    @Override
    public int dimension() {
        return bodies.get(0).dimension();
    }

    @Override
    public boolean isExterior() {
        return exterior;
    }

    @Override
    public double[] min() {
        return point(bounds.low(0), bounds.low(1), bounds.low(2));
    }

    @Override
    public double[] max() {
        return point(bounds.high(0), bounds.high(1), bounds.high(2));
    }

    @Override
    public double[] centre() {
        return point(bounds.middle(0), bounds.middle(1), bounds.middle(2));
    }

    private double[] point(double x, double y, double z) {
        return dimension() == 2 ? new double[] {x, y} : new double[] {x, y, z};
    }

    @Override
    public double size() {
        return bounds.diagonal();
    }

    @Override
    public double measure() {
        double measure = exterior ? Double.POSITIVE_INFINITY : bodies.get(0).measure();
        for (Body hole : holes()) {
            measure -= hole.measure();
        }
        return measure;
    }

    @Override
    public boolean[] contains(Points points) {
        double margin = bounds.blur(ON_BOUNDARY);
        double[] distances = signedDistance(points, 2 * margin);
        boolean[] inside = new boolean[distances.length];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = distances[i] <= margin;
        }
        return inside;
    }

    @Override
    public double[] signedDistance(Points points) {
        return signedDistance(points, Double.POSITIVE_INFINITY);
    }

    private double[] signedDistance(Points points, double reach) {
        if (points.dimension() != dimension()) {
            throw new IllegalArgumentException(
                    "the domain is " + dimension() + "D, but the points have " + points.dimension() + " coordinates");
        }
        double[] xs = points.axis(0);
        double[] ys = points.axis(1);
        double[] zs = points.dimension() == 3 ? points.axis(2) : new double[xs.length];
        double[] distances = new double[xs.length];
        for (int i = 0; i < distances.length; i++) {
            boolean finite = Double.isFinite(xs[i] + ys[i] + zs[i]);
            distances[i] = finite ? signedDistance(xs[i], ys[i], zs[i], reach) : Double.NaN;
        }
        return distances;
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        double distance = exterior ? -reach : bodies.get(0).signedDistance(x, y, z, reach);
        if (distance >= 0 || !isHole(bodies.size() - 1)) {
            return distance;
        }
        NearestHole nearest = new NearestHole(x, y, z, reach, -distance);
        holeTree().search(x, y, z, nearest);
        return -nearest.clearance;
    }

    public BoxTree<Body> holeTree() {
        BoxTree<Body> tree = holeTree;
        if (tree == null) {
            tree = new BoxTree<>(holes());
            holeTree = tree;
        }
        return tree;
    }

    private static final class NearestHole implements BoxTree.Search<Body> {
        private final double x;
        private final double y;
        private final double z;
        private final double limit;
        private double clearance;

        NearestHole(double x, double y, double z, double limit, double clearance) {
            this.x = x;
            this.y = y;
            this.z = z;
            this.limit = limit;
            this.clearance = clearance;
        }

        @Override
        public double reach() {
            return Math.max(0, Math.min(limit, clearance));
        }

        @Override
        public void visit(Body hole) {
            if (clearance > 0) {
                clearance = Math.min(clearance, hole.signedDistance(x, y, z, limit));
            }
        }
    }

    @Override
    public Quadrature interior(double density) {
        return interior(density, Points.none(dimension()));
    }

    @Override
    public Quadrature interior(double density, Points spots) {
        if (exterior) {
            throw new IllegalStateException("an exterior domain has no bounded interior");
        }
        return InteriorRule.of(bodies, this, measure(), density, spots);
    }

    @Override
    public BodyDomain in(Frame frame) {
        List<Body> framed = new ArrayList<>();
        for (Body body : bodies) {
            framed.add(body.in(frame));
        }
        return new BodyDomain(framed, labels, exterior);
    }

    /** Whether another is known to be the very same, with the same names. */
    public boolean isSame(BodyDomain other) {
        boolean same = exterior == other.exterior && labels.equals(other.labels);
        for (int i = 0; same && i < bodies.size(); i++) {
            same = bodies.get(i).isSame(other.bodies.get(i));
        }
        return same;
    }

    @Override
    public String toString() {
        int first = exterior ? 0 : 1;
        String whole = exterior ? "all " + dimension() + "D space" : inWords(0);
        return holes().isEmpty()
                ? whole
                : whole + " less " + Abridged.list(holes().size(), hole -> inWords(first + hole));
    }

    private String inWords(int body) {
        return bodies.get(body) + (label(body).isEmpty() ? "" : " named " + label(body));
    }
}
