package org.helmfree.app.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.helmfree.io.internal.text.Excerpt;

/** Finds out whether a person is watching. Java 17 has no direct way to ask that of one stream. */
public final class Terminal {
    /** On Linux, links to what the process's streams are connected to. */
    private static final Path STREAMS = Path.of("/proc/self/fd");

    private static final String TERMINAL = "/dev/tty";

    private Terminal() {}

    /** Whether standard output is a terminal. */
    public static boolean showsResults() {
        return isTerminal(connection("1"));
    }

    /** Whether standard error is a terminal, and no program that reads standard output may be drawing on it too. */
    static boolean showsProgress() {
        return isTerminal(connection("2")) && !connection("1").startsWith("pipe:");
    }

    /** The character set of standard output: a terminal's own, and UTF-8 for a file or a pipe whatever the locale. */
    public static Charset resultsCharset() {
        return charset("stdout", "1");
    }

    /** The same for standard error. */
    public static Charset messagesCharset() {
        return charset("stderr", "2");
    }

    /** Java 19 names the encoding in the first property, and Java 17 in the second. */
    private static Charset charset(String name, String stream) {
        String encoding = System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
        try {
            Charset charset = encoding == null ? UTF_8 : Charset.forName(encoding);
            return !charset.equals(UTF_8) && isTerminal(connection(stream)) ? charset : UTF_8;
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    /** With spaces for control characters, which a terminal would obey. */
    public static String printable(String text) {
        return Excerpt.printable(text, ' ');
    }

    private static boolean isTerminal(String connection) {
        return connection.startsWith("/dev/pts/") || connection.startsWith(TERMINAL);
    }

    private static String connection(String stream) {
        try {
            return Files.readSymbolicLink(STREAMS.resolve(stream)).toString();
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole() ? TERMINAL : "";
        }
    }

    /** From Java 22 there may be a console without a terminal, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
