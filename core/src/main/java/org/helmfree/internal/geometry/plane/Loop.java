package org.helmfree.internal.geometry.plane;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.BoxTree;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.text.Notation;
import org.jspecify.annotations.Nullable;

/** A closed outline that does not cross itself, run anticlockwise. */
public final class Loop implements Body {
    private record Index(List<Span> spans, BoxTree<Span> tree) {}

    private final List<Edge> edges;
    private final List<String> partNames;
    private final Bounds bounds;
    private final double area;
    private final @Nullable Ellipse circle;
    private volatile @Nullable Index index;

    private Loop(List<Edge> edges, List<String> partNames, Bounds bounds, double area) {
        this.edges = edges;
        this.partNames = partNames;
        this.bounds = bounds;
        this.area = area;
        circle = edges.get(0).curve() instanceof Ellipse round && round.a() == round.b() ? round : null;
    }

    /** An ellipse or a circle, with positive radii. */
    public static Loop of(Ellipse ellipse) {
        Bounds bounds = new Bounds()
                .add(ellipse.x() - ellipse.a(), ellipse.y() - ellipse.b(), 0)
                .add(ellipse.x() + ellipse.a(), ellipse.y() + ellipse.b(), 0);
        bounds.requireComputable();
        return new Loop(List.of(Edge.of(ellipse, List.of())), List.of(), bounds, Math.PI * ellipse.a() * ellipse.b());
    }

    /**
     * Edges that follow one another round, either way.
     *
     * @throws ProblemException if they cross or touch
     */
    public static Loop of(List<Edge> edges) {
        List<Span> spans = spansOf(edges);
        Bounds bounds = new Bounds();
        for (Span span : spans) {
            bounds.add(span.bounds());
        }
        bounds.requireComputable();
        Crossings.requireSimple(spans, bounds.blur(TOUCHING), bounds.diagonal());
        double area = 0;
        for (Span span : spans) {
            area += span.area(bounds.middle(0), bounds.middle(1));
        }
        if (Math.abs(area) <= bounds.blur(TOUCHING) * bounds.diagonal()) {
            throw new ProblemException("", "the outline encloses no area", "give points that are not all on one line");
        }
        Set<String> names = new LinkedHashSet<>();
        List<Edge> anticlockwise = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            names.addAll(edges.get(i).names());
            anticlockwise.add(
                    area > 0 ? edges.get(i) : edges.get(edges.size() - 1 - i).reversed());
        }
        return new Loop(anticlockwise, List.copyOf(names), bounds, Math.abs(area));
    }

    private static List<Span> spansOf(List<Edge> edges) {
        List<Span> spans = new ArrayList<>();
        for (Edge edge : edges) {
            spans.addAll(edge.spans());
        }
        for (int i = 0; i < spans.size(); i++) {
            spans.set(i, spans.get(i).joinedTo(spans.get((i + 1) % spans.size())));
        }
        return spans;
    }

    private Index index() {
        Index built = index;
        if (built == null) {
            List<Span> spans = spansOf(edges);
            built = new Index(spans, new BoxTree<>(spans));
            index = built;
        }
        return built;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** All the edges' spans, in order. */
    public List<Span> spans() {
        return index().spans();
    }

    /** Whether it is one closed curve without a corner. */
    public boolean isSmooth() {
        return edges.size() == 1
                && !Curves.isCorner(edges.get(0).curve(), edges.get(0).curve());
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double measure() {
        return area;
    }

    @Override
    public List<String> partNames() {
        return partNames;
    }

    @Override
    public double[] anyPoint() {
        return Curves.point(edges.get(0).curve(), 0);
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        if (circle != null) {
            return Norms.of(x - circle.x(), y - circle.y()) - circle.a();
        }
        Nearest nearest = new Nearest(x, y, reach);
        index().tree().search(x, y, 0, nearest);
        boolean inside = nearest.side == 0 ? encloses(x, y, nearest.scratch) : nearest.side < 0;
        return inside ? -nearest.distance : nearest.distance;
    }

    /** Counts the crossings of a ray to the right. */
    private boolean encloses(double x, double y, double[] scratch) {
        if (bounds.squaredDistance(x, y, 0) > 0) {
            return false;
        }
        boolean inside = false;
        for (Span span : index().tree().meeting(new Bounds().add(x, y, 0).add(Double.MAX_VALUE, y, 0))) {
            if ((span.start(1) > y) != (span.end(1) > y)
                    && (span.bounds().low(0) > x || span.crossing(y, scratch) > x)) {
                inside = !inside;
            }
        }
        return inside;
    }

    private static final class Nearest implements BoxTree.Search<Span> {
        /** A perpendicular that is this much longer than the way to an end is that same way, but for rounding. */
        private static final double SAME = 1 + 1e-12;

        private final double[] scratch = new double[4];
        private final double x;
        private final double y;
        private double distance;

        /** Positive outside, negative inside, and 0 if the nearest point is a vertex or out of reach. */
        private double side;

        Nearest(double x, double y, double reach) {
            this.x = x;
            this.y = y;
            distance = reach;
        }

        @Override
        public double reach() {
            return distance;
        }

        @Override
        public void visit(Span span) {
            double toEnds = span.squaredDistanceToEnds(x, y);
            if (toEnds * SAME < distance * distance) {
                distance = Math.sqrt(toEnds);
                side = 0;
            }
            double across = span.perpendicular(x, y, scratch);
            if (Math.abs(across) < distance) {
                distance = Math.abs(across);
                side = across * across * SAME < toEnds ? across : 0;
            }
        }
    }

    @Override
    public Optional<double[]> meeting(Body other, double gap) {
        return Crossings.between(spans(), ((Loop) other).index().tree(), gap);
    }

    @Override
    public Loop in(Frame frame) {
        List<Edge> framed = new ArrayList<>(edges.size());
        for (Edge edge : edges) {
            framed.add(edge.in(frame));
        }
        return new Loop(framed, partNames, bounds.in(frame, 2), area / frame.unit() / frame.unit());
    }

    @Override
    public boolean isSame(Body other) {
        if (!(other instanceof Loop loop) || edges.size() != loop.edges.size()) {
            return false;
        }
        boolean same = true;
        for (int i = 0; same && i < edges.size(); i++) {
            same = edges.get(i).names().equals(loop.edges.get(i).names())
                    && Curves.isSame(edges.get(i).curve(), loop.edges.get(i).curve());
        }
        return same;
    }

    @Override
    public String toString() {
        if (edges.get(0).curve() instanceof Ellipse round) {
            String radii = circle == null
                    ? "ellipse with radii " + Notation.format(new double[] {round.a(), round.b()})
                    : "disc of radius " + Notation.format(round.a());
            return radii + " at " + Notation.format(new double[] {round.x(), round.y()});
        }
        boolean straight = edges.stream().allMatch(edge -> edge.curve().isStraight());
        String kind = partNames.equals(List.of("bottom", "right", "top", "left")) && straight
                ? "rectangle"
                : isSmooth() ? "smooth outline" : (straight ? "polygon of " : "outline of ") + edges.size() + " edges";
        return kind + " " + bounds.span(2);
    }
}
