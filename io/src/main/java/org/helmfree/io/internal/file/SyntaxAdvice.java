package org.helmfree.io.internal.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmfree.io.internal.file.Entry.Position;
import org.helmfree.io.internal.text.Excerpt;
import org.helmfree.io.internal.text.Limits;
import org.helmfree.io.internal.text.TextFault;

/** Says what the writer of a line that is not TOML probably meant. */
final class SyntaxAdvice {
    /** Characters around a fault that are searched for a pattern. */
    private static final int REACH = 200;

    /** A slip that shows in the text at the fault; {@code $1} and so on in its advice are the pattern's groups. */
    private record Slip(String pattern, String cause, String fix) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("[“”„‘’«»]", "a typographic quotation mark", "use straight quotes: \"...\""),
            new Slip("[\u2007\u2009\u200b\u202f]", "a special space character", "type a plain space in its place"),
            new Slip("[−–]([\\d.]+)", "a typographic minus sign outside a formula", "write -$1"),
            new Slip("(-?\\d+),(\\d{3})(?![\\d.])", "a comma inside a number", "write $1.$2, or $1$2 for thousands"),
            new Slip("(-?\\d+),(\\d[\\deE+-]*)", "a comma inside a number", "use a decimal point: write $1.$2"),
            new Slip("(?<![\\w.])(-?)(\\.\\d+)", "a number needs a digit before its point", "write $10$2"),
            new Slip("(?<![\\w.])(-?\\d+\\.)(?![\\d*^/])", "a number needs a digit after its point", "write $10"),
            new Slip("(\\d[\\d.]*)[dD]([-+]?\\d+)", "a Fortran exponent outside a formula", "write $1e$2"),
            new Slip("(?<![\\w.])0+(\\d[\\d.]*)", "a number cannot start with a zero", "write $1"),
            new Slip(";\\s*$", "a semicolon ends the line", "remove it"),
            new Slip("(%|//)(?=\\s*\\p{L})", "'$1' does not start a comment", "start comments with #"));

    private final ProblemText source;
    private final int row;
    private final String line;
    private final int at;

    private SyntaxAdvice(ProblemText source, Position position) {
        this.source = source;
        this.row = position.line();
        this.line = source.line(position);
        this.at = source.offset(position);
    }

    /** The fault for tomlj's complaint about a place. */
    static TextFault on(ProblemText source, Position position, String complaint) {
        return new SyntaxAdvice(source, position).explain(complaint);
    }

    private TextFault explain(String complaint) {
        if (complaint.contains("previously defined")) {
            String name = line.strip();
            boolean repeatable = name.equalsIgnoreCase("[boundary]") || name.equalsIgnoreCase("[domain.holes]");
            return here(complaint, repeatable ? "write each of them as [" + name + "]" : "keep one, or merge the two");
        }
        if (complaint.startsWith("Nesting")) {
            return here("lists and tables are nested past the limit of " + Limits.NESTING, "remove the extra brackets");
        }
        if (complaint.startsWith("Invalid escape") || complaint.contains("unicode escape")) {
            return here(
                    "a backslash inside double quotes starts an escape",
                    "write paths with /, and formulas without LaTeX commands");
        }
        if (complaint.contains("is too large") || complaint.contains("is too small")) {
            return here("this number is out of range", "write it with an exponent, between 1e-308 and 1e308");
        }
        if (complaint.contains(", expected \"") || complaint.contains(", expected '")) {
            return here("a quotation mark is never closed", "close it on the same line");
        }
        for (Slip slip : SLIPS) {
            Matcher match = Pattern.compile(slip.pattern)
                    .matcher(line)
                    .region(Math.max(0, at - REACH), Math.min(line.length(), at + REACH));
            while (match.find()) {
                if (match.start() <= at && at < match.end()) {
                    return fault(match.start(), match.end(), filled(slip.cause, match), filled(slip.fix, match));
                }
            }
        }
        return inLine(complaint);
    }

    private TextFault inLine(String complaint) {
        String cause = Character.toLowerCase(complaint.charAt(0)) + complaint.substring(1);
        int sign = line.lastIndexOf('=', at);
        if ((row == 1 && line.strip().startsWith("{")) || line.matches("\\s*\\w+:.*")) {
            return here("this is JSON or YAML, and a problem file is TOML", "write key = value under a [table]");
        }
        if (line.matches("\\s*\\[+\\s*\\p{L}[^=]*")) {
            return here(cause, "put a table's name on a line of its own, as in [domain] or [[boundary]]");
        }
        if (complaint.contains("expected ]") || complaint.contains("expected }")) {
            return here(cause, "separate items by commas, put formulas and names in quotes, and close every bracket");
        }
        if (sign < 0) {
            int next = line.indexOf('=');
            String key = line.substring(0, Math.max(next, 0)).strip();
            boolean foreign = next > 0 && !key.contains(" ") && line.charAt(at) > '~';
            return foreign
                    ? here("a key with letters outside a to z needs quotes", "write \"" + key + "\" = ...")
                    : here(cause, "write each line as key = value, [table] or # comment");
        }
        String value = line.substring(sign + 1).split("#", -1)[0].strip();
        int start = line.indexOf(value, sign + 1);
        String lower = value.toLowerCase(Locale.ROOT);
        if (value.isEmpty()) {
            return here("the value is missing", "write it after the =, on the same line");
        }
        if (List.of("true", "false", "yes", "no").contains(lower)) {
            return fault(start, start + value.length(), "'" + value + "' is not a value", "write true or false");
        }
        if (value.startsWith("(") && value.contains(",") && value.lastIndexOf('(') == 0) {
            return here(
                    "a list needs square brackets",
                    "write " + value.replace('(', '[').replace(')', ']'));
        }
        if (value.matches("[-+\\d.eE]+ +[\\p{L}°][\\p{L}\\d/^²³]*")) {
            return here("a unit follows the number", "write " + value.split(" ", -1)[0] + ", in units that agree");
        }
        if (value.contains("\"") || value.startsWith("[") || value.startsWith("{") || line.contains("{")) {
            return here(cause, "write one key = value on a line, with formulas and names in quotes");
        }
        String product = value.replaceAll("(?<![\\p{L}\\d_.-])([\\d.]++)(?![eE][-+]?\\d|[ij]\\b)([\\p{L}(])", "$1*$2");
        return fault(start, start + value.length(), "formulas and names need quotes", "write \"" + product + "\"");
    }

    private static String filled(String template, Matcher match) {
        String text = template;
        for (int group = 1; group <= match.groupCount(); group++) {
            text = text.replace("$" + group, match.group(group));
        }
        return text;
    }

    private TextFault here(String cause, String fix) {
        return fault(at, at + 1, cause, fix);
    }

    private TextFault fault(int start, int end, String cause, String fix) {
        return new TextFault(source.path.toString(), row, new Excerpt(line, start, end), cause, fix);
    }
}
