package org.helmfree.io.internal.output.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.picture.BoundaryFigure.Marked;
import org.helmfree.io.internal.output.picture.Canvas.Anchor;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Face;

/** The drawing in a {@link BoundaryFigure} of a 3D domain: an oblique view of translucent faces, so that holes show. */
final class SolidFigure implements Graphic<Canvas> {
    private static final Vector3D TO_VIEWER = new Vector3D(Math.toRadians(-58), Math.toRadians(24));
    private static final Vector3D RIGHT =
            Vector3D.PLUS_K.crossProduct(TO_VIEWER).normalize();
    private static final Vector3D UP = TO_VIEWER.crossProduct(RIGHT);
    private static final Vector3D TO_LIGHT = new Vector3D(0.75, TO_VIEWER, 0.6, UP, -0.3, RIGHT).normalize();

    /** The cells along each side of the only face; many faces share about as many cells in all. */
    private static final int MOST_CELLS = 48;

    private static final int LEAST_CELLS = 10;

    /** Cells of one shade are filled together, which leaves no seams between them and keeps the file short. */
    private static final int SHADES = 16;

    private static final double MARGIN = 16;
    private static final double ARROW = 24;

    private final Boundary boundary;
    private final List<Marked> marked;
    private final List<Face> faces = new ArrayList<>();
    private final List<Net> nets = new ArrayList<>();
    private final Domain domain;
    private final Range across;
    private final Range up;
    private final double zoom;
    private final double width;
    private final int cellsPerSide;

    SolidFigure(Domain domain, Boundary boundary, List<Marked> marked, double width, double height) {
        this.domain = domain;
        this.boundary = boundary;
        this.marked = marked;
        this.width = width;
        boundary.shells().forEach(faces::addAll);
        cellsPerSide = (int) Math.max(LEAST_CELLS, MOST_CELLS / Math.sqrt(faces.size()));
        faces.forEach(face -> nets.add(new Net(face.patch(), cellsPerSide)));
        List<double[]> shown = new ArrayList<>();
        nets.forEach(net -> shown.addAll(net.nodes()));
        marked.forEach(each -> shown.addAll(near(each.points())));
        across = Range.NONE.with(shown.stream()
                .mapToDouble(p -> RIGHT.dotProduct(new Vector3D(p)))
                .toArray());
        up = Range.NONE.with(
                shown.stream().mapToDouble(p -> UP.dotProduct(new Vector3D(p))).toArray());
        zoom = Math.min((width - 6 * ARROW) / across.width(), (height - 2 * MARGIN) / up.width());
    }

    private List<double[]> near(Points points) {
        List<double[]> near = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (new Vector3D(points.get(i)).distance(new Vector3D(domain.centre()))
                    < OutlineFigure.REACH * domain.size()) {
                near.add(points.get(i));
            }
        }
        return near;
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return Math.max(3 * ARROW, zoom * up.width() + 2 * MARGIN) + Canvas.LINE;
    }

    private double x(double[] point) {
        return width / 2 + zoom * (RIGHT.dotProduct(new Vector3D(point)) - across.at(0.5));
    }

    private double y(double[] point) {
        return MARGIN + zoom * (up.high() - UP.dotProduct(new Vector3D(point)));
    }

    @Override
    public void draw(Canvas canvas) {
        // Far sides first, then holes, then the near side of the outline.
        int outer = domain.isExterior() ? 0 : boundary.shells().get(0).size();
        drawFaces(canvas, 0, outer, false, 0.22);
        drawFaces(canvas, outer, faces.size(), false, 0.85);
        drawFaces(canvas, 0, outer, true, outer < faces.size() ? 0.3 : 0.5);
        for (int face = 0; face < faces.size(); face++) {
            drawEdges(canvas, faces.get(face).patch().topology(), nets.get(face));
        }
        for (Marked each : marked) {
            Path2D dots = new Path2D.Double();
            near(each.points()).forEach(point -> dots.append(Axes.dot(x(point), y(point)), false));
            each.mark().draw(canvas, dots);
        }
        drawNames(canvas);
        drawCompass(canvas);
    }

    /** Fills the cells whose normal, out of the domain, points towards the viewer or away. */
    private void drawFaces(Canvas canvas, int from, int to, boolean towards, double opacity) {
        Map<Integer, Path2D> byColour = new TreeMap<>();
        for (int face = from; face < to; face++) {
            Net net = nets.get(face);
            FaceSamples centres = FaceSamples.of(faces.get(face).patch(), cellsPerSide, 0.5, 0.5);
            int[] conditions = boundary.conditionsAt(faces.get(face), centres.points(), centres.normals());
            for (int cell = 0; cell < conditions.length; cell++) {
                Vector3D normal = new Vector3D(centres.normals().get(cell));
                if ((normal.dotProduct(TO_VIEWER) > 0) == towards) {
                    double light = Math.rint(SHADES * (towards ? 1 : -1) * normal.dotProduct(TO_LIGHT)) / SHADES;
                    int colour = Colours.mix(Colours.series(conditions[cell]), Colours.PAPER, 0.6 * Math.max(0, light));
                    Path2D cells = byColour.computeIfAbsent(colour, unused -> new Path2D.Double());
                    cells.append(line(net.cell(cell)), false);
                    cells.closePath();
                }
            }
        }
        byColour.forEach((colour, cells) -> canvas.fill(cells, Colours.translucent(colour, opacity)));
    }

    private void drawEdges(Canvas canvas, Topology topology, Net net) {
        List<List<double[]>> sides = net.sides();
        int edges = switch (topology) {
            case RECTANGLE -> 4;
            case TUBE -> 2;
            case DISC -> 1;
            case SPHERE -> 0;
        };
        sides.subList(0, edges).forEach(side -> canvas.stroke(line(side), Colours.translucent(Colours.INK, 0.4), 0.9));
    }

    private Path2D line(List<double[]> points) {
        Path2D line = new Path2D.Double();
        line.moveTo(x(points.get(0)), y(points.get(0)));
        points.subList(1, points.size()).forEach(point -> line.lineTo(x(point), y(point)));
        return line;
    }

    /** Names a face at its middle or, if it is curved round, at its right. */
    private void drawNames(Canvas canvas) {
        Labels labels = new Labels(canvas, new Rectangle2D.Double(0, 0, width, height()));
        Set<String> named = new HashSet<>();
        for (int face = faces.size() - 1; face >= 0; face--) {
            Topology topology = faces.get(face).patch().topology();
            boolean round = topology == Topology.TUBE || topology == Topology.SPHERE;
            Vector3D middle = Vector3D.ZERO;
            Vector3D furthest = new Vector3D(nets.get(face).nodes().get(0));
            List<double[]> nodes = nets.get(face).nodes();
            for (double[] node : nodes) {
                middle = middle.add(1.0 / nodes.size(), new Vector3D(node));
                furthest = RIGHT.dotProduct(new Vector3D(node).subtract(furthest)) > 0 ? new Vector3D(node) : furthest;
            }
            String name = Labels.nameOf(faces.get(face).names());
            if (named.add(name)) {
                labels.place(
                        name,
                        x((round ? furthest : middle).toArray()),
                        y(middle.toArray()),
                        round ? 1 : 0,
                        0,
                        Colours.INK);
            }
        }
    }

    private void drawCompass(Canvas canvas) {
        double x = 1.2 * ARROW;
        double y = height() - Canvas.LINE - ARROW;
        List<String> extents = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double dx = ARROW * RIGHT.toArray()[axis];
            double dy = -ARROW * UP.toArray()[axis];
            double beyond = 1 + 8 / Math.hypot(dx, dy);
            canvas.stroke(new Line2D.Double(x, y, x + dx, y + dy), Colours.MUTED, 1.2);
            canvas.text(Readings.AXES.get(axis), x + beyond * dx, y + beyond * dy, Anchor.MIDDLE);
            extents.add(Digits.significant(domain.min()[axis], 4) + " ≤ " + Readings.AXES.get(axis) + " ≤ "
                    + Digits.significant(domain.max()[axis], 4));
        }
        String text = Glyphs.fitted(String.join(",  ", extents), Canvas.TEXT, width);
        canvas.text(text, width / 2, height() - Canvas.LINE / 2, Anchor.MIDDLE, Canvas.TEXT, Colours.MUTED);
    }
}
