package org.helmfree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.helmfree.io.ProblemFile;
import org.helmfree.io.internal.output.OutputPath;
import org.helmfree.io.internal.output.StagedFiles;

/** The files that commands write. */
public final class OutputFiles {
    /** Work that writes files. */
    public interface Writing {
        /** Does it. */
        void to(StagedFiles staged) throws IOException;
    }

    private OutputFiles() {}

    /** A path that {@code --out} gave for a problem file. */
    public static OutputPath out(Path path, ProblemFile file) {
        return new OutputPath(path, "--out ", file.inputs());
    }

    /** Writes files, and then gives them their names. A failure or Ctrl-C before that leaves nothing of them. */
    public static void save(Writing writing) throws IOException {
        StagedFiles staged = new StagedFiles();
        OnInterrupt tidy = new OnInterrupt(staged::discard);
        try (tidy;
                staged) {
            writing.to(staged);
            staged.commit();
        }
    }

    /** As {@link #save(Writing)}. Work that the deadline leaves behind replaces no file. */
    public static void save(Deadline deadline, String when, Writing writing) throws IOException {
        save(staged -> deadline.run(when, () -> {
            writing.to(staged);
            return staged;
        }));
    }
}
