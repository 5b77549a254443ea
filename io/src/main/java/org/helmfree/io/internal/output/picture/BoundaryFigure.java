package org.helmfree.io.internal.output.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.FitReport;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;

/** A domain with its named parts, coloured by condition, and with the probes and a fit's nodes and sources. */
public final class BoundaryFigure implements Graphic<Canvas> {
    private static final int MOST_CONDITIONS = 12;
    private static final int MOST_PROBES = 200;

    /** More dots than this would hide a solid. */
    private static final int MOST_DOTS = 1500;

    private static final int MOST_BOLD_DOTS = 300;

    /** Points to be marked in one style. */
    record Marked(Points points, Mark mark) {}

    private final Graphic<Canvas> shape;
    private final Legend legend;

    /** In about the given size, with its legend below. */
    public BoundaryFigure(Problem problem, Optional<FitReport> fit, double width, double height) {
        Boundary boundary = Boundary.of(problem.domain(), problem.conditions());
        Points none = Points.none(problem.domain().dimension());
        Points nodes = fit.map(FitReport::nodes).orElse(none);
        Points sources = fit.map(FitReport::sources).orElse(none);
        Points probes = problem.outputs().points().orElse(none);
        boolean flat = none.dimension() == 2;
        List<Marked> marked = List.of(
                flat ? new Marked(nodes, Mark.NODE) : overSolid(nodes, Mark.NODE),
                flat ? new Marked(sources, Mark.SOURCE) : overSolid(sources, Mark.SOURCE),
                new Marked(some(probes, MOST_PROBES), Mark.PROBE));
        shape = flat
                ? new OutlineFigure(problem.domain(), boundary, marked, width, height)
                : new SolidFigure(problem.domain(), boundary, marked, width, height);
        legend = new Legend(Math.max(width, shape.width()));
        List<Condition> conditions = problem.conditions();
        for (int i = 0; i < Math.min(MOST_CONDITIONS, conditions.size()); i++) {
            legend.add(describe(conditions.get(i), conditions.size()), OutlineFigure.markOf(i));
        }
        if (conditions.size() > MOST_CONDITIONS) {
            legend.addOmitted(conditions.size() - MOST_CONDITIONS);
        }
        addCount(nodes, "node", Mark.NODE);
        addCount(sources, "source", Mark.SOURCE);
        addCount(probes, "probe", Mark.PROBE);
    }

    private static Marked overSolid(Points points, Mark mark) {
        return new Marked(some(points, MOST_DOTS), points.size() > MOST_BOLD_DOTS ? mark.fainter() : mark);
    }

    private void addCount(Points points, String noun, Mark mark) {
        if (points.size() > 0) {
            legend.add(points.size() + " " + noun + (points.size() == 1 ? "" : "s"), mark);
        }
    }

    private static Points some(Points points, int most) {
        int count = Math.min(most, points.size());
        int[] indices = new int[count];
        Arrays.setAll(indices, i -> (int) ((long) i * points.size() / count));
        return points.select(indices);
    }

    private static String describe(Condition condition, int count) {
        String parts = condition.parts().isEmpty() ? "" : " on " + String.join(", ", condition.parts());
        String place = parts + condition.region().map(test -> " where " + test).orElse("");
        return condition.formula() + (place.isEmpty() && count > 1 ? " elsewhere" : place);
    }

    @Override
    public double width() {
        return Math.max(shape.width(), legend.width());
    }

    @Override
    public double height() {
        return shape.height() + legend.height();
    }

    @Override
    public void draw(Canvas canvas) {
        shape.draw(canvas);
        legend.draw(canvas, 0, shape.height());
    }
}
