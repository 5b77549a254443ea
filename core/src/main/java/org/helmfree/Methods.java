package org.helmfree;

import java.util.List;
import java.util.StringJoiner;
import org.helmfree.internal.data.ByValue;
import org.helmfree.internal.text.Notation;
import org.jspecify.annotations.Nullable;

/** The methods that a problem names or pins. The solver chooses the rest. Immutable. */
public final class Methods {
    /** Leaves everything to the solver. */
    public static final Methods AUTOMATIC =
            new Methods(Choice.AUTOMATIC, Choice.AUTOMATIC, Choice.AUTOMATIC, Choice.AUTOMATIC);

    private final Choice scheme;
    private final Choice particular;
    private final Choice boundary;
    private final Choice dense;

    private Methods(Choice scheme, Choice particular, Choice boundary, Choice dense) {
        this.scheme = scheme;
        this.particular = particular;
        this.boundary = boundary;
        this.dense = dense;
    }

    /** The time scheme. */
    public Choice scheme() {
        return scheme;
    }

    /** With this time scheme. */
    public Methods scheme(Choice choice) {
        return new Methods(choice, particular, boundary, dense);
    }

    /** The method for particular solutions. */
    public Choice particular() {
        return particular;
    }

    /** With this method for particular solutions. */
    public Methods particular(Choice choice) {
        return new Methods(scheme, choice, boundary, dense);
    }

    /** The boundary method, whose parameters include the sources, the kernel and the kind of fit. */
    public Choice boundary() {
        return boundary;
    }

    /** With this boundary method. */
    public Methods boundary(Choice choice) {
        return new Methods(scheme, particular, choice, dense);
    }

    /** The solver of dense least-squares systems. */
    public Choice dense() {
        return dense;
    }

    /** With this solver of dense least-squares systems. */
    public Methods dense(Choice choice) {
        return new Methods(scheme, particular, boundary, choice);
    }

    boolean isSame(Methods other) {
        return ByValue.same(
                List.of(scheme, particular, boundary, dense),
                List.of(other.scheme, other.particular, other.boundary, other.dense));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("automatic methods");
        List<String> roles = List.of("scheme", "particular", "boundary", "dense");
        List<Choice> choices = List.of(scheme, particular, boundary, dense);
        for (int i = 0; i < roles.size(); i++) {
            if (!choices.get(i).isAutomatic()) {
                text.add(roles.get(i) + " = " + inWords(choices.get(i)));
            }
        }
        return text.toString();
    }

    private static String inWords(@Nullable Object value) {
        if (!(value instanceof Choice choice)) {
            return value instanceof double[] vector
                    ? Notation.format(vector)
                    : value instanceof Double number ? Notation.format(number) : String.valueOf(value);
        }
        StringJoiner settings = new StringJoiner(", ", "(", ")").setEmptyValue("");
        choice.values().forEach((name, setting) -> settings.add(name + " = " + inWords(setting)));
        return (choice.name().isEmpty() ? "automatic" : choice.name()) + settings;
    }
}
