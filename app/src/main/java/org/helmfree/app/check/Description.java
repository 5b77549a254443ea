package org.helmfree.app.check;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.helmfree.Choice;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.app.run.Terminal;
import org.helmfree.app.solve.Summary;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.Digits;

/** A problem file in words, as it was understood. */
final class Description {
    /** Items of a list that are shown before the rest is left out. */
    private static final int SHOWN = 6;

    private final ParsedFile file;
    private final Problem problem;
    private final PrintWriter out;

    Description(ParsedFile file, PrintWriter out) {
        this.file = file;
        this.problem = file.problem();
        this.out = out;
    }

    void print() {
        out.println(Terminal.printable(file.title()));
        Summary.print("equation", problem.equation().toString(), out);
        Summary.print("domain", domain(), out);
        Summary.print("boundary", BoundaryListing.lines(problem), out);
        if (problem.equation().evolves()) {
            String velocity = problem.equation().timeOrder() == 2 ? ", ∂u/∂t = " + problem.velocity() : "";
            Summary.print("initial", "u = " + problem.initial() + velocity, out);
            Summary.print(
                    "times", some(problem.times().stream().map(Digits::brief).toList()), out);
        }
        Summary.print("tolerance", Digits.brief(file.tolerance().relative()), out);
        Summary.print("methods", methods(), out);
        Summary.print("output", outputs(), out);
        Summary.print("status", "valid; not solved", out);
    }

    private List<String> domain() {
        Domain domain = problem.domain();
        List<String> shapes = file.shapes();
        List<String> holes = shapes.subList(1, shapes.size());
        String less = holes.isEmpty() ? "" : ", with " + count(holes.size(), "hole") + ": " + some(holes);
        String measure = (domain.dimension() == 2 ? "area " : "volume ") + Notation.format(domain.measure());
        return List.of(
                shapes.get(0) + " in " + domain.dimension() + "D" + less,
                (domain.isExterior() ? "the holes lie" : measure + ",") + " between " + Notation.format(domain.min())
                        + " and " + Notation.format(domain.max()));
    }

    private List<String> methods() {
        Methods methods = problem.methods();
        List<String> lines = new ArrayList<>();
        for (Choice choice : List.of(methods.scheme(), methods.particular(), methods.boundary(), methods.dense())) {
            if (!choice.isAutomatic()) {
                lines.add(text(choice));
            }
        }
        return lines.isEmpty() ? List.of("all chosen by the solver") : lines;
    }

    private static String text(Object value) {
        if (value instanceof Choice choice) {
            StringJoiner values = new StringJoiner(", ");
            choice.values().forEach((key, member) -> values.add(key + " = " + text(member)));
            return choice.name().isEmpty() || values.length() == 0
                    ? choice.name() + values
                    : choice.name() + " (" + values + ")";
        }
        if (value instanceof Points points) {
            return count(points.size(), "point");
        }
        if (value instanceof double[] vector) {
            return Notation.format(vector);
        }
        return value instanceof Double number ? Notation.format(number) : value.toString();
    }

    private List<String> outputs() {
        Outputs outputs = problem.outputs();
        List<String> lines = new ArrayList<>();
        outputs.points().ifPresent(points -> lines.add(probes(points, outputs.gradient())));
        if (!outputs.fluxes().isEmpty()) {
            lines.add("the flux through " + some(outputs.fluxes()));
        }
        if (outputs.integral()) {
            lines.add("the integral of u");
        }
        file.exact().ifPresent(exact -> lines.add("the error against " + exact));
        return lines;
    }

    private String probes(Points points, boolean gradient) {
        int outside = 0;
        for (boolean inside : problem.domain().contains(points)) {
            outside += inside ? 0 : 1;
        }
        return (gradient ? "u and its gradient at " : "u at ")
                + count(points.size(), "point")
                + (points.size() == 1 ? ", " : ", the first ")
                + Notation.format(points.get(0))
                + (outside == 0 ? "" : "; " + outside + " outside the domain");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String some(List<String> items) {
        return items.size() <= SHOWN
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, SHOWN - 2)) + " … " + items.get(items.size() - 1) + " ("
                        + items.size() + " in all)";
    }
}
