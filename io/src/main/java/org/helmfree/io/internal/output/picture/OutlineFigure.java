package org.helmfree.io.internal.output.picture;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.geometry.Domain;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.picture.BoundaryFigure.Marked;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;

/** The drawing in a {@link BoundaryFigure} of a 2D domain. */
final class OutlineFigure implements Graphic<Canvas> {
    /** The view takes in marked points up to this far from the domain, in units of its longest side. */
    static final double REACH = 2;

    /** Room for names, in the same units. */
    private static final double MARGIN = 0.11;

    /** A part shorter than this on the canvas is too small to point at. */
    private static final double SHORTEST_NAMED = 10;

    private record Piece(Arc arc, Path2D line) {
        double extent() {
            return Math.hypot(line.getBounds2D().getWidth(), line.getBounds2D().getHeight());
        }
    }

    private final Domain domain;
    private final Boundary boundary;
    private final List<Marked> marked;
    private final Axes axes;

    OutlineFigure(Domain domain, Boundary boundary, List<Marked> marked, double width, double height) {
        this.domain = domain;
        this.boundary = boundary;
        this.marked = marked;
        List<Range> box = view(domain, marked);
        double margin = MARGIN * Grid.longestSide(box);
        List<Range> padded = box.stream()
                .map(range -> range.padded(Math.min(margin, range.width() / 2)))
                .toList();
        axes = Axes.ofBox("x", padded.get(0), "y", padded.get(1), width, height);
    }

    /** The box that holds a domain's boundary and the marked points near it. */
    static List<Range> view(Domain domain, List<Marked> marked) {
        List<Range> own = Grid.boxOf(domain);
        List<Range> box = new ArrayList<>(own);
        for (Marked each : marked) {
            List<Range> wider = Grid.including(own, each.points(), REACH * Grid.longestSide(own));
            for (int axis = 0; axis < box.size(); axis++) {
                box.set(axis, box.get(axis).with(wider.get(axis)));
            }
        }
        return box;
    }

    static Mark markOf(int condition) {
        return Mark.line(Colours.series(condition), 3);
    }

    @Override
    public double width() {
        return axes.width();
    }

    @Override
    public double height() {
        return axes.height();
    }

    @Override
    public void draw(Canvas canvas) {
        Path2D inside = axes.closed(Polylines.loops(boundary, domain.size()));
        canvas.fill(domain.isExterior() ? axes.around(inside, 0) : inside, Colours.DOMAIN);
        List<Piece> pieces = boundary.loops().stream()
                .flatMap(List::stream)
                .map(arc -> new Piece(arc, axes.line(Polylines.of(arc.curve(), domain.size()))))
                .toList();
        for (int condition = 0; condition < boundary.values().size(); condition++) {
            Path2D lines = new Path2D.Double();
            for (Piece piece : pieces) {
                if (piece.arc.condition() == condition) {
                    lines.append(piece.line, false);
                }
            }
            markOf(condition).draw(canvas, lines);
        }
        marked.forEach(each -> each.mark().draw(canvas, axes.dots(each.points())));
        drawNames(canvas, pieces);
        axes.draw(canvas);
    }

    /** Names each part once, at its largest piece. */
    private void drawNames(Canvas canvas, List<Piece> pieces) {
        Labels labels = new Labels(canvas, axes.area());
        Set<String> named = new HashSet<>();
        for (Piece piece : pieces.stream()
                .sorted(Comparator.comparingDouble(Piece::extent).reversed())
                .toList()) {
            String name = Labels.nameOf(piece.arc.names());
            if (piece.extent() >= SHORTEST_NAMED && named.add(name)) {
                drawName(labels, name, piece);
            }
        }
    }

    private void drawName(Labels labels, String name, Piece piece) {
        int colour = Colours.mix(Colours.series(piece.arc.condition()), Colours.INK, 0.3);
        Rectangle2D bounds = piece.line.getBounds2D();
        if (!piece.arc.curve().isStraight() && bounds.getWidth() < 1.3 * Labels.width(name)) {
            labels.place(name, bounds.getCenterX(), bounds.getY(), 0, -1, colour);
            return;
        }
        double[] middle = new double[4];
        piece.arc.curve().at(0.5, middle);
        double x = axes.x(middle[0]);
        double y = axes.y(middle[1]);
        // The domain is on the curve's left, and y runs down the canvas.
        labels.place(name, x, y, y - axes.y(middle[1] + middle[3]), axes.x(middle[0] + middle[2]) - x, colour);
    }
}
