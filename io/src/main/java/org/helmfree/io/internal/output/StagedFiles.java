package org.helmfree.io.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that are written under temporary names and take their own together, at {@link #commit}. If it is closed first,
 * they vanish and older files of those names stay as they were.
 */
public final class StagedFiles implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private record Staged(Path temporary, Path target, OutputStream stream) {}

    private final List<Staged> files = new ArrayList<>();

    private boolean discarded;

    /** Starts a file. A symbolic link is written through, and a file that is replaced keeps its permissions. */
    public synchronized OutputStream open(Path path) throws IOException {
        if (discarded) {
            return OutputStream.nullOutputStream();
        }
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path temporary = target.resolveSibling(
                ".helmfree-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        OutputStream stream = new Releasing(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
        files.add(new Staged(temporary, target, stream));
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.isRegularFile(target)) {
            Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        return stream;
    }

    /** Gives every file its name, in the order in which they were opened. */
    public synchronized void commit() throws IOException {
        closeStreams();
        for (Staged file : files) {
            Files.move(file.temporary, file.target, StandardCopyOption.ATOMIC_MOVE);
        }
        files.clear();
    }

    @Override
    public void close() throws IOException {
        try {
            closeStreams();
        } finally {
            discard();
        }
    }

    private synchronized void closeStreams() throws IOException {
        for (Staged file : files) {
            file.stream.close();
        }
    }

    /** Removes the temporary files, and any later ones go nowhere. Another thread may call it during a write. */
    public synchronized void discard() {
        discarded = true;
        for (Staged file : files) {
            file.temporary.toFile().delete();
        }
        files.clear();
    }

    /** Lets go of its buffer when it is closed, as there may be thousands of files. */
    private static final class Releasing extends BufferedOutputStream {
        Releasing(OutputStream stream) {
            super(stream, BUFFER);
        }

        @Override
        public void close() throws IOException {
            super.close();
            buf = new byte[1];
        }
    }
}
