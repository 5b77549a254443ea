package org.helmfree.io.internal.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.helmfree.Data;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;
import org.helmfree.io.internal.text.TextFiles;
import org.helmfree.spi.Registry;

/** A problem file as understood, with what the command line needs to know beyond {@link ProblemFile}. */
public record ParsedFile(
        Origin origin, String title, Problem problem, Tolerance tolerance, Optional<Data> exact, OptionalInt grid)
        implements ProblemFile {
    /**
     * All that a file is read from, so that it can be read again with other overrides.
     *
     * @param written its entries before any override
     * @param field whether the tolerance must hold throughout the domain, whatever the file asks for
     */
    record Origin(ProblemText source, Entry written, List<String> overrides, Registry registry, boolean field) {
        Entry entries(Faults faults) {
            return Overrides.apply(source, written, overrides, faults);
        }
    }

    /** As {@link ProblemFile#read}. */
    public static ParsedFile read(Path path, List<String> overrides, Registry registry) {
        Optional<TextFault> obstacle = TextFiles.obstacle(path);
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
        try {
            ProblemText source = new ProblemText(path, TextFiles.read(path));
            Faults faults = new Faults(source);
            Origin origin = new Origin(source, Syntax.entries(source, faults), List.copyOf(overrides), registry, false);
            return new ProblemReader(origin, faults).read();
        } catch (OutOfMemoryError full) {
            throw Refusal.ofMemory(path.toString(), 1, "reading the file and building its shapes");
        }
    }

    /** Builds the TOML parser's tables, which takes longer than reading a file, so that it can be done ahead. */
    public static void preload() {
        Syntax.parse("# a\ntitle = \"a\"\n\n[a]\nb = 1e-3\nc = -1\n\n[[d]]\ne = [[0, 0.5], [-0.5, 1]]\n");
    }

    /** The title of a file that is known to be sound, without reading its problem; empty if it has none. */
    public static String titleOf(Path path) {
        return Objects.toString(Syntax.parse(TextFiles.read(path)).get("title"), "");
    }

    @Override
    public ParsedFile with(List<String> more) {
        List<String> all = new ArrayList<>(overrides());
        all.addAll(more);
        Origin changed = new Origin(origin.source, origin.written, List.copyOf(all), origin.registry, origin.field);
        return new ProblemReader(changed, new Faults(origin.source)).read();
    }

    @Override
    public ParsedFile withField() {
        Origin wider = new Origin(origin.source, origin.written, overrides(), origin.registry, true);
        return new ParsedFile(wider, title, problem.outputs(problem.outputs().withField()), tolerance, exact, grid);
    }

    /** The overrides, in the order in which they were applied. */
    public List<String> overrides() {
        return origin.overrides;
    }

    @Override
    public List<Path> inputs() {
        return origin.source.inputs();
    }

    @Override
    public String source() {
        return source(overrides().size(), List.of());
    }

    /** The text, followed as comments by so many of the overrides, and by other options that changed it. */
    public String source(int overrides, List<String> options) {
        StringBuilder text = new StringBuilder(origin.source.text.stripTrailing()).append('\n');
        for (String override : overrides().subList(0, overrides)) {
            text.append("\n# --set ").append(override.replace('\n', ' '));
        }
        for (String option : options) {
            text.append("\n# ").append(option.replace('\n', ' '));
        }
        return text.toString();
    }

    /** The shape of the outline and then of each hole, as typed, each followed by its name if it has one. */
    public List<String> shapes() {
        return DomainReader.shapes(KeyPaths.nearest(origin.entries(new Faults(origin.source)), "domain"));
    }

    @Override
    public Refusal explain(ProblemException fault) {
        Faults faults = new Faults(origin.source);
        faults.add(fault, origin.entries(faults));
        return faults.refusal();
    }
}
