package org.helmfree.io.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.file.Entry.Position;
import org.helmfree.io.internal.text.Limits;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads the TOML of a problem file. */
final class Syntax {
    private Syntax() {}

    static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING));
    }

    /**
     * The file's entries. If only values are malformed, each is reported and replaced by one that is at fault wherever
     * it is used, so that the rest of the file can be checked in the same run.
     */
    static Entry entries(ProblemText source, Faults faults) {
        TomlParseResult parsed = parse(source.text);
        if (parsed.hasErrors()) {
            List<String> lines = new ArrayList<>(source.lines);
            boolean inList = false;
            for (TomlParseError error : parsed.errors()) {
                int row = Math.min(error.position().line(), lines.size());
                Position position = new Position(row, error.position().column(), false, "");
                String complaint = String.valueOf(error.getMessage());
                String line = lines.get(row - 1);
                // After a slip in a list of several lines, tomlj takes the rest of the list for keys and tables.
                if (!(inList && line.matches("\\s*(]|\\{|\\[\\s*[-+\\d\"]).*"))) {
                    faults.add(SyntaxAdvice.on(source, position, complaint));
                    inList = complaint.contains("expected ]");
                }
                faults.ignoreLine(row);
                lines.set(row - 1, line.contains("=") ? line.substring(0, line.indexOf('=')) + "= '?'" : line);
            }
            parsed = parse(String.join("\n", lines));
            if (parsed.hasErrors()) {
                throw faults.refusal();
            }
        }
        return Entry.of("", parsed, Position.START);
    }
}
