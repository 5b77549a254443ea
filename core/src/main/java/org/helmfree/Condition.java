package org.helmfree;

import java.util.List;
import java.util.Optional;

/**
 * A boundary condition {@code a·u + b·∂u/∂n = value}, with n out of the domain, and the stretch on which it holds. One
 * with neither {@link #on} nor {@link #where} covers what the others leave. Immutable.
 */
public final class Condition {
    private static final Data ONE = Data.of(1);

    private final String type;
    private final Data a;
    private final Data b;
    private final Data value;
    private final List<String> parts;
    private final Optional<Data> region;

    private Condition(String type, Data a, Data b, Data value, List<String> parts, Optional<Data> region) {
        this.type = type;
        this.a = a;
        this.b = b;
        this.value = value;
        this.parts = parts;
        this.region = region;
    }

    /** {@code u = value}. */
    public static Condition dirichlet(Data value) {
        return new Condition("dirichlet", ONE, Data.ZERO, value, List.of(), Optional.empty());
    }

    /** {@code ∂u/∂n = value}. */
    public static Condition neumann(Data value) {
        return new Condition("neumann", Data.ZERO, ONE, value, List.of(), Optional.empty());
    }

    /** {@code a·u + b·∂u/∂n = value}. The coefficients are read at time 0. */
    public static Condition robin(Data a, Data b, Data value) {
        return new Condition("robin", a, b, value, List.of(), Optional.empty());
    }

    /** Holds only on these named parts. */
    public Condition on(String... names) {
        return new Condition(type, a, b, value, List.of(names), region);
    }

    /** Holds only where {@code test} is above zero. */
    public Condition where(Data test) {
        return new Condition(type, a, b, value, parts, Optional.of(test));
    }

    Condition withValue(Data other) {
        return new Condition(type, a, b, other, parts, region);
    }

    boolean differsOnlyInValue(Condition other) {
        return a.equals(other.a) && b.equals(other.b) && parts.equals(other.parts) && region.equals(other.region);
    }

    /** {@code dirichlet}, {@code neumann} or {@code robin}. */
    public String type() {
        return type;
    }

    /** The coefficient of u. */
    public Data a() {
        return a;
    }

    /** The coefficient of ∂u/∂n. */
    public Data b() {
        return b;
    }

    /** The right-hand side. */
    public Data value() {
        return value;
    }

    /** The parts that it is limited to; empty if it is not. */
    public List<String> parts() {
        return parts;
    }

    /** The test that limits it, if any. */
    public Optional<Data> region() {
        return region;
    }

    @Override
    public String toString() {
        return formula()
                + (parts.isEmpty() ? "" : " on " + String.join(", ", parts))
                + (region.isPresent() ? " where " + region.get() : "");
    }

    /** The condition without the stretch on which it holds, such as {@code u = 1}. */
    public String formula() {
        if (b.isZero() && a.equals(ONE)) {
            return "u = " + value;
        }
        return a.isZero() && b.equals(ONE) ? "∂u/∂n = " + value : times(a) + "u + " + times(b) + "∂u/∂n = " + value;
    }

    private static String times(Data factor) {
        String text = factor.toString();
        return text.matches("[\\w.]+") ? text + "·" : "(" + text + ")·";
    }
}
