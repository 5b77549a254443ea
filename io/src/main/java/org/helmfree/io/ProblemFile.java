package org.helmfree.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.helmfree.Data;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.spi.Registry;

/**
 * A problem file as understood, with the point files that it names. Immutable, and safe to share between threads. Not
 * for users to implement.
 */
public interface ProblemFile {
    /**
     * Reads a file.
     *
     * @param overrides each replaces or adds one value, as {@code solver.tolerance=1e-9} does
     * @param registry the shapes, equations and methods that the file may name: that of the solver
     * @throws InputException with every fault that was found, up to 50
     */
    static ProblemFile read(Path path, List<String> overrides, Registry registry) {
        return ParsedFile.read(path, overrides, registry);
    }

    /**
     * The same file with further overrides. No file is read from disk a second time.
     *
     * @throws InputException if they leave the problem at fault
     */
    ProblemFile with(List<String> overrides);

    /** The same file, asking for its tolerance {@linkplain org.helmfree.Outputs#withField throughout the domain}. */
    ProblemFile withField();

    /** The problem, whose outputs are those that the file asks for. */
    Problem problem();

    /** The tolerance. */
    Tolerance tolerance();

    /** Its title, or else its name. */
    String title();

    /** Its text, followed by the overrides as comments. */
    String source();

    /** The exact solution, a function of place and time, if the file gives one. */
    Optional<Data> exact();

    /** The number of points along the longest side of pictures and field files, if the file gives it. */
    OptionalInt grid();

    /** The problem file, and every point file that has been read for it. */
    List<Path> inputs();

    /** A fault that the solver found in {@link #problem}, placed at the line of its key. */
    InputException explain(ProblemException fault);
}
