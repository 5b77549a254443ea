package org.helmfree.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Reads the files that are packed beside a class. */
public final class Resources {
    private Resources() {}

    /** A file's bytes. */
    public static byte[] bytes(Class<?> beside, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** A file's text. */
    public static String text(Class<?> beside, String name) throws IOException {
        return new String(bytes(beside, name), UTF_8);
    }
}
