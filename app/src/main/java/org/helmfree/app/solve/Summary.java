package org.helmfree.app.solve;

import java.io.PrintWriter;
import java.util.List;
import org.helmfree.Solution;
import org.helmfree.app.run.Terminal;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.ResultJson;
import org.helmfree.io.internal.output.Tables;
import org.helmfree.io.internal.output.TextTable;
import org.helmfree.output.Result;

/** A result for the terminal. */
public final class Summary {
    /** The rows of one table: about a screenful. */
    private static final int ROWS = 40;

    private static final int LABEL_WIDTH = 10;

    private Summary() {}

    static void print(Result result, Readings readings, PrintWriter out) {

        Solution solution = result.solution();
        out.println(Terminal.printable(result.title()));
        print("equation", result.problem().equation().toString(), out);
        print("methods", solution.methods(), out);
        for (TextTable table : Tables.of(readings, ROWS)) {
            out.println();
            for (String line : table.lines()) {
                out.println(Terminal.printable(line));
            }
            if (table.omitted() > 0) {
                out.println("  (" + table.omitted() + " rows are left out: --out FILE.csv writes them all)");
            }
        }
        out.println();
        print("estimate", Tables.estimate(solution), out);
        double trueError = readings.trueError(result.exact());
        if (!Double.isNaN(trueError)) {
            print("true error", Digits.error(trueError), out);
        }
        print("status", ResultJson.status(solution) + ", in " + Digits.significant(result.seconds(), 2) + " s", out);
    }

    /** One line after a label. */
    public static void print(String label, String line, PrintWriter out) {
        print(label, List.of(line), out);
    }

    /** Lines under a label. */
    public static void print(String label, List<String> lines, PrintWriter out) {
        String shown = label;
        for (String line : lines) {
            out.println("  " + shown + " ".repeat(LABEL_WIDTH - shown.length()) + "  " + Terminal.printable(line));
            shown = "";
        }
    }
}
