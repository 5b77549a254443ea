package org.helmfree.io.internal.file;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.internal.text.Spelling;
import org.helmfree.io.internal.formula.CompiledFormula;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.linalg.Complex;
import org.jspecify.annotations.Nullable;

/** Gives entries their types. A value that is at fault is reported, and a harmless one returned in its place. */
record Values(Faults faults, ConstantsReader constants) {
    /** A formula such as 0.3/0.1 is whole if it is this near, relatively, to a whole number. */
    private static final double ROUNDING = 1e-12;

    /** A formula, or a number as one; null if it is at fault. */
    @Nullable
    CompiledFormula formula(Entry entry, Scope scope, String path) {
        if (entry.scalar() instanceof Number number && !Double.isFinite(number.doubleValue())) {
            notFinite(entry);
            return null;
        }
        if (!(entry.scalar() instanceof String || entry.scalar() instanceof Number)) {
            mistyped(entry, "a number or a formula", "write one like 1.5, \"2*pi\" or \"1 + 2*i\"");
            return null;
        }
        CompiledFormula formula = constants.compile(entry, String.valueOf(entry.scalar()), scope, path);
        Optional<Complex> constant = formula == null ? Optional.empty() : formula.constant();
        if (constant.isPresent() && !Double.isFinite(constant.get().abs())) {
            notFinite(entry);
            return null;
        }
        return formula;
    }

    /** As {@link #formula}, for what has no meaning unless it is real. */
    @Nullable
    CompiledFormula realFormula(Entry entry, Scope scope, String path) {
        CompiledFormula formula = formula(entry, scope, path);
        if (formula != null && formula.isComplex()) {
            faults.atValue(
                    entry,
                    "'" + entry.key() + "' must be real, and this value is complex",
                    "look for an i, or a root or logarithm of a negative number");
            return null;
        }
        return formula;
    }

    Data data(Entry entry, Scope scope, String path) {
        if (entry.scalar() instanceof Number) {
            return Data.of(number(entry));
        }
        CompiledFormula formula = formula(entry, scope, path);
        return formula == null ? Data.ZERO : formula;
    }

    Complex complex(Entry entry) {
        return data(entry, Scope.NONE, "").constant().orElse(Complex.ZERO);
    }

    double number(Entry entry) {
        if (entry.scalar() instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        CompiledFormula formula = realFormula(entry, Scope.NONE, "");
        return formula == null ? 0 : formula.at();
    }

    /** A number, rounded if only rounding errors keep it from being whole. */
    double nearlyWhole(Entry entry) {
        double number = number(entry);
        return Math.abs(number - Math.rint(number)) <= ROUNDING * Math.abs(number) ? Math.rint(number) : number;
    }

    int count(Entry entry, int least, int limit) {
        int before = faults.count();
        double number = nearlyWhole(entry);
        if (number == Math.rint(number) && number >= least && number <= limit) {
            return (int) number;
        }
        if (faults.count() == before) {
            faults.atValue(
                    entry,
                    "'" + entry.key()
                            + (number > limit ? "' is past the limit of " + limit : "' cannot have this value"),
                    "make it a whole number from " + least + " to " + limit);
        }
        return least;
    }

    /** Two or three numbers; none if they are at fault. */
    double[] vector(Entry entry) {
        List<Entry> items = entry.items();
        if (items == null) {
            mistyped(entry, "a list of 2 or 3 numbers", "write one like [0.5, 1]");
            return new double[0];
        }
        if (items.size() < 2 || items.size() > 3) {
            faults.atValue(
                    entry,
                    "this list has " + items.size() + (items.size() == 1 ? " number" : " numbers") + ", not 2 or 3",
                    "give one for each axis, with decimal points, as in [0.5, 1]");
            return new double[0];
        }
        double[] vector = new double[items.size()];
        for (int k = 0; k < vector.length; k++) {
            vector[k] = number(items.get(k));
        }
        return vector;
    }

    /** Text without the blanks around it; empty if it is at fault. */
    String text(Entry entry) {
        if (entry.scalar() instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        if (entry.scalar() instanceof String) {
            faults.atValue(entry, "'" + entry.key() + "' is empty", "fill it in, or remove it");
        } else {
            mistyped(entry, "text", "write it in quotes");
        }
        return "";
    }

    /** One of the options, in any case; empty if it is at fault. */
    String option(Entry entry, List<String> options) {
        String typed = text(entry);
        for (String option : options) {
            if (option.equalsIgnoreCase(typed)) {
                return option;
            }
        }
        if (!typed.isEmpty()) {
            faults.atValue(
                    entry,
                    "'" + entry.key() + "' cannot be '" + typed + "'",
                    Spelling.advice(typed, options, "choices"));
        }
        return "";
    }

    /** Whether a key is there and true. */
    boolean flag(@Nullable Entry entry) {
        if (entry != null && !(entry.scalar() instanceof Boolean)) {
            mistyped(entry, "true or false", "write " + entry.key() + " = true, without quotes");
        }
        return entry != null && entry.scalar() instanceof Boolean flag && flag;
    }

    private void mistyped(Entry entry, String wanted, String fix) {
        String subject = entry.position().isItem() ? "an item of '" : "'";
        faults.atValue(entry, subject + entry.key() + "' must be " + wanted + ", not " + entry.sort(), fix);
    }

    private void notFinite(Entry entry) {
        faults.atValue(
                entry,
                "the value of '" + entry.key() + "' is not finite",
                "look for a division by zero or an overflow");
    }
}
