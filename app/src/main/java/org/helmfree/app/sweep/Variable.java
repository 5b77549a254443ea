package org.helmfree.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helmfree.io.internal.formula.CompiledFormula;
import org.helmfree.io.internal.formula.Constants;
import org.helmfree.io.internal.formula.FormulaException;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.text.Refusal;

/**
 * A key of the problem file, and the values that it takes, each as {@code --set} would get it.
 *
 * @param option as it was typed, with its flag
 */
public record Variable(String option, String key, List<String> values) {
    private static final String FORMS =
            "write KEY=FROM:TO:COUNT, KEY=FROM:TO:COUNT:log or KEY=A,B,C, as in constants.k=1:10:200";

    /** Drops the rounding errors of a range, so that 0.3 is not 0.30000000000000004. */
    private static final int DIGITS = 15;

    private static final int BRIEF_DIGITS = 8;
    private static final Pattern NUMERAL = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    static Variable parse(String flag, String argument) {
        String option = flag + " " + argument;
        int sign = argument.indexOf('=');
        if (sign < 0 || argument.substring(0, sign).isBlank()) {
            throw new Refusal(option, "this needs a key and its values", FORMS);
        }
        String text = argument.substring(sign + 1).strip();
        List<String> items = split(text, ',');
        if (items.size() == 1 && text.startsWith("[") && text.endsWith("]")) {
            items = split(text.substring(1, text.length() - 1), ',');
        }
        if (items.contains("")) {
            throw new Refusal(option, "a value is missing", FORMS);
        }
        List<String> range = split(text, ':');
        if (range.size() > 1 && items.size() > 1) {
            throw new Refusal(option, "a range cannot have commas in it", "use a point for decimals, and " + FORMS);
        }
        return new Variable(
                option, argument.substring(0, sign).strip(), range.size() > 1 ? range(option, range) : items);
    }

    /** The key without the table of constants, as a plot names it. */
    public String name() {
        return key.replaceFirst("(?i)^constants\\.", "");
    }

    /** Whether a value is a plain number. */
    static boolean isNumeral(String value) {
        return NUMERAL.matcher(value).matches();
    }

    /** A value as people want to read it. */
    public static String brief(String value) {
        return isNumeral(value) ? Digits.significant(Double.parseDouble(value), BRIEF_DIGITS) : value;
    }

    /** The number that a value stands for; NaN if it is no real number. */
    public static double number(String value) {
        try {
            CompiledFormula formula = new Constants(Map.of()).compile(value, Scope.NONE, "");
            return formula.isComplex() ? Double.NaN : formula.at();
        } catch (FormulaException text) {
            return Double.NaN;
        }
    }

    private static List<String> range(String option, List<String> parts) {
        boolean geometric = parts.size() == 4 && parts.get(3).equalsIgnoreCase("log");
        if (parts.size() != 3 && !geometric) {
            throw new Refusal(option, "a range has a start, an end and a count", FORMS);
        }
        double from = number(parts.get(0));
        double to = number(parts.get(1));
        double count = number(parts.get(2));
        if (!Double.isFinite(to - from)) {
            throw new Refusal(option, "the ends of a range must be real numbers", FORMS);
        }
        if (!(count >= 1 && count <= SweepPlan.MOST_RUNS && count == Math.rint(count))) {
            throw new Refusal(
                    option,
                    "the count " + parts.get(2) + " is not a whole number from 1 to the limit of "
                            + SweepPlan.MOST_RUNS,
                    "give the number of values last, not a step, as in 1:10:200");
        }
        if (geometric && !(to / from > 0 && Double.isFinite(to / from))) {
            throw new Refusal(option, "a logarithmic range cannot reach or cross zero", "give two ends of one sign");
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(i -> i / Math.max(1, count - 1))
                .map(share -> geometric ? from * Math.pow(to / from, share) : (1 - share) * from + share * to)
                .map(value -> !geometric && Math.abs(value) < Math.ulp(to - from) ? 0 : value)
                .mapToObj(value -> Digits.significant(value, DIGITS))
                .toList();
    }

    /** Splits at the separators that are not within brackets or quotes. */
    private static List<String> split(String text, char separator) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == separator && depth == 0 && !quoted) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }
}
