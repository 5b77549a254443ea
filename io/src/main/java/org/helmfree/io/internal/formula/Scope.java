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

    private final Map<String, Expr> variables;
    private final double slack;

    private Scope(Map<String, Expr> variables, double slack) {
        this.variables = variables;
        this.slack = slack;
    }

    /** Variables with the given names, in slots 0, 1 and so on. */
    public static Scope of(List<String> names) {
        Scope scope = NONE;
        for (int slot = 0; slot < names.size(); slot++) {
            scope = scope.with(names.get(slot), Expr.variable(slot));
        }
        return scope;
    }

    /** The Cartesian coordinates, and the polar or spherical ones that follow from them. */
    public static Scope space(int dimension) {
        Expr x = Expr.variable(JetSample.POSITION);
        Expr y = Expr.variable(JetSample.POSITION + 1);
        Expr planar = x.times(x).plus(y.times(y));
        Expr azimuth = Expr.of(Operation.ATAN2, y, x);
        Scope plane = NONE.with("x", x).with("y", y);
        if (dimension == 2) {
            return plane.with("r", planar.then(Operation.NORM)).with("theta", azimuth);
        }
        Expr z = Expr.variable(JetSample.POSITION + 2);
        return plane.with("z", z)
                .with("r", planar.plus(z.times(z)).then(Operation.NORM))
                .with("theta", Expr.of(Operation.ATAN2, planar.then(Operation.NORM), z))
                .with("phi", azimuth);
    }

    /** This scope and t. */
    public Scope withTime() {
        return with("t", Expr.variable(JetSample.TIME));
    }

    /** This scope, with t standing for 0. */
    public Scope atTimeZero() {
        return with("t", Expr.ZERO);
    }

    /** This scope and the outward normal. */
    public Scope withNormal() {
        Scope plane = with("nx", Expr.variable(JetSample.NORMAL)).with("ny", Expr.variable(JetSample.NORMAL + 1));
        return variables.containsKey("z") ? plane.with("nz", Expr.variable(JetSample.NORMAL + 2)) : plane;
    }

    /** This scope and u. */
    public Scope withUnknown() {
        return with("u", Expr.variable(JetSample.SOLUTION));
    }

    /** This scope, with a coordinate counting as equal to whatever lies within the given distance of it. */
    public Scope withSlack(double distance) {
        return new Scope(variables, distance);
    }

    /** The slack for a comparison. It is a length, so it holds only where one side is a bare coordinate. */
    Expr slack(Expr left, Expr right) {
        return Expr.constant(isCoordinate(left) || isCoordinate(right) ? slack : 0);
    }

    private static boolean isCoordinate(Expr node) {
        return node.operation == Operation.VARIABLE && node.number < JetSample.NORMAL;
    }

    @Nullable
    Expr variable(String name) {
        return variables.get(name);
    }

    Set<String> names() {
        return variables.keySet();
    }

    private Scope with(String name, Expr value) {
        Map<String, Expr> more = new LinkedHashMap<>(variables);
        more.put(name, value);
        return new Scope(more, slack);
    }
}
