package org.helmfree.app.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.helmfree.Condition;
import org.helmfree.Problem;
import org.helmfree.geometry.Curve;
import org.helmfree.internal.text.Notation;
import org.helmfree.io.internal.output.picture.FaceSamples;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.Boundary.Face;

/** The named parts of a boundary, each with the conditions that hold on it. */
final class BoundaryListing {
    /** With more rows than this, neighbours with one condition share a row. */
    private static final int MOST_ROWS = 20;

    /** A face is searched for its conditions at this many points each way. */
    private static final int SAMPLES = 96;

    /** A coordinate below this share of the domain's size is a rounded zero. */
    private static final double ROUNDING = 1e-9;

    /** A condition on a stretch of a part, from one point to another. */
    private record Stretch(int condition, String from, String to) {}

    private record Row(String part, String condition) {}

    private final Problem problem;
    private final Boundary boundary;
    private final List<Row> rows = new ArrayList<>();

    private BoundaryListing(Problem problem) {
        this.problem = problem;
        this.boundary = Boundary.of(problem.domain(), problem.conditions());
    }

    /** A line for each part, and for each further condition of a part. */
    static List<String> lines(Problem problem) {
        BoundaryListing parts = new BoundaryListing(problem);
        parts.boundary.loops().forEach(parts::addLoop);
        parts.boundary.shells().forEach(parts::addShell);
        List<Row> rows = parts.inTypedOrder();
        rows = rows.size() > MOST_ROWS ? merged(rows) : rows;
        int width = rows.stream().mapToInt(row -> row.part.length()).max().orElse(0);
        return rows.stream()
                .map(row -> row.part + " ".repeat(width + 2 - row.part.length()) + row.condition)
                .toList();
    }

    private void addLoop(List<Arc> loop) {
        Map<String, List<Stretch>> parts = new LinkedHashMap<>();
        for (Arc arc : loop) {
            List<Stretch> part = parts.computeIfAbsent(nameOf(arc.names()), name -> new ArrayList<>());
            part.add(new Stretch(arc.condition(), point(arc.curve(), 0), point(arc.curve(), 1)));
            join(part, part.size() - 2, part.size() - 1);
        }
        parts.forEach((name, stretches) -> {
            join(stretches, stretches.size() - 1, 0);
            long kinds = stretches.stream().map(Stretch::condition).distinct().count();
            for (Stretch stretch : kinds == 1 ? stretches.subList(0, 1) : stretches) {
                String extent = kinds == 1 ? "" : ", from " + stretch.from + " to " + stretch.to;
                rows.add(new Row(
                        name, problem.conditions().get(stretch.condition).formula() + extent));
            }
        });
    }

    /** Makes one stretch of two, if the second carries on the first. */
    private static void join(List<Stretch> stretches, int first, int second) {
        if (first < 0 || first == second) {
            return;
        }
        Stretch before = stretches.get(first);
        Stretch after = stretches.get(second);
        if (before.condition == after.condition && before.to.equals(after.from)) {
            stretches.set(first, new Stretch(before.condition, before.from, after.to));
            stretches.remove(second);
        }
    }

    private String point(Curve curve, double parameter) {
        double[] at = new double[4];
        curve.at(parameter, at);
        double[] point = new double[2];
        Arrays.setAll(point, k -> Math.abs(at[k]) < ROUNDING * problem.domain().size() ? 0 : at[k]);
        return Notation.format(point);
    }

    private void addShell(List<Face> shell) {
        Map<String, TreeSet<Integer>> parts = new LinkedHashMap<>();
        for (Face face : shell) {
            Arrays.stream(conditionsOn(face))
                    .forEach(parts.computeIfAbsent(nameOf(face.names()), name -> new TreeSet<>())::add);
        }
        parts.forEach((name, found) -> {
            for (int index : found) {
                Condition condition = problem.conditions().get(index);
                String extent =
                        condition.region().map(test -> ", where " + test).orElse(", elsewhere");
                rows.add(new Row(name, condition.formula() + (found.size() == 1 ? "" : extent)));
            }
        });
    }

    private int[] conditionsOn(Face face) {
        // Off every line of symmetry, on which two conditions may meet.
        FaceSamples samples = FaceSamples.of(face.patch(), SAMPLES, 1 / Math.PI, 1 / Math.E);
        return boundary.conditionsAt(face, samples.points(), samples.normals());
    }

    /** The most specific of a piece's names. */
    private static String nameOf(List<String> names) {
        return names.get(names.size() - 1);
    }

    /** The boundary runs with the domain on its left, whichever way its edges were typed. */
    private List<Row> inTypedOrder() {
        Map<String, Integer> ranks = new HashMap<>();
        for (String name : problem.domain().partNames()) {
            ranks.put(name, ranks.size());
        }
        return rows.stream()
                .distinct()
                .sorted(Comparator.comparingInt(row -> ranks.getOrDefault(row.part, 0)))
                .toList();
    }

    private static List<Row> merged(List<Row> rows) {
        List<Row> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            Row first = rows.get(start);
            if (end == rows.size() || !rows.get(end).condition.equals(first.condition)) {
                String last = end - start == 1 ? "" : " … " + rows.get(end - 1).part;
                runs.add(new Row(first.part + last, first.condition));
                start = end;
            }
        }
        return runs;
    }
}
