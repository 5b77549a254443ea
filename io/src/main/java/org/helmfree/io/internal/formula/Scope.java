package org.helmfree.io.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helmfree.internal.search.JetSample;
import org.jspecify.annotations.Nullable;

/** The variables that a formula may use, each with the slot that holds its value: in space, {@link JetSample}'s. */
public final class Scope {
    /** The scope of a plain number. */
    public static final Scope NONE = new Scope(Map.of(), 0);

    /** The names that are variables somewhere, and so cannot be constants. */
    static final List<String> RESERVED = List.of("x", "y", "z", "t", "r", "theta", "phi", "nx", "ny", "nz", "u");

    private final Map<String, Node> variables;
    private final double slack;

    private Scope(Map<String, Node> variables, double slack) {
        this.variables = variables;
        this.slack = slack;
    }

    /** Variables with the given names, in slots 0, 1 and so on. */
    public static Scope of(List<String> names) {
        Scope scope = NONE;
        for (int slot = 0; slot < names.size(); slot++) {
            scope = scope.with(names.get(slot), Node.variable(slot));
        }
        return scope;
    }

    /** The Cartesian coordinates, and the polar or spherical ones that follow from them. */
    public static Scope space(int dimension) {
        Node x = Node.variable(JetSample.POSITION);
        Node y = Node.variable(JetSample.POSITION + 1);
        Node planar = x.times(x).plus(y.times(y));
        Node azimuth = Node.of(Operation.ATAN2, y, x);
        Scope plane = NONE.with("x", x).with("y", y);
        if (dimension == 2) {
            return plane.with("r", planar.then(Operation.NORM)).with("theta", azimuth);
        }
        Node z = Node.variable(JetSample.POSITION + 2);
        return plane.with("z", z)
                .with("r", planar.plus(z.times(z)).then(Operation.NORM))
                .with("theta", Node.of(Operation.ATAN2, planar.then(Operation.NORM), z))
                .with("phi", azimuth);
    }

    /** This scope and t. */
    public Scope withTime() {
        return with("t", Node.variable(JetSample.TIME));
    }

    /** This scope, with t standing for 0. */
    public Scope atTimeZero() {
        return with("t", Node.ZERO);
    }

    /** This scope and the outward normal. */
    public Scope withNormal() {
        Scope plane = with("nx", Node.variable(JetSample.NORMAL)).with("ny", Node.variable(JetSample.NORMAL + 1));
        return variables.containsKey("z") ? plane.with("nz", Node.variable(JetSample.NORMAL + 2)) : plane;
    }

    /** This scope and u. */
    public Scope withUnknown() {
        return with("u", Node.variable(JetSample.SOLUTION));
    }

    /** This scope, with a coordinate counting as equal to whatever lies within the given distance of it. */
    public Scope withSlack(double distance) {
        return new Scope(variables, distance);
    }

    /** The slack for a comparison. It is a length, so it holds only where one side is a bare coordinate. */
    Node slack(Node left, Node right) {
        return Node.constant(isCoordinate(left) || isCoordinate(right) ? slack : 0);
    }

    private static boolean isCoordinate(Node node) {
        return node.operation == Operation.VARIABLE && node.number < JetSample.NORMAL;
    }

    @Nullable
    Node variable(String name) {
        return variables.get(name);
    }

    Set<String> names() {
        return variables.keySet();
    }

    private Scope with(String name, Node value) {
        Map<String, Node> more = new LinkedHashMap<>(variables);
        more.put(name, value);
        return new Scope(more, slack);
    }
}
