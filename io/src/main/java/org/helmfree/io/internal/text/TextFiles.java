package org.helmfree.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.helmfree.internal.text.Spelling;

/** Opens text files in whichever usual encoding they were saved. */
public final class TextFiles {
    /** Bytes from which a point file's encoding is told. Later letters can only be in labels and comments. */
    private static final int HEAD = 1 << 16;
    /** How zipped and older spreadsheets, PDF files and numpy's arrays begin. */
    private static final List<String> BINARY = List.of("PK\3\4", "\320\317\21\340", "%PDF-", "\223NUMPY");

    private TextFiles() {}

    /** Why a path cannot be read as a file, with what to do about it. */
    public static Optional<TextFault> obstacle(Path path) {
        File file = path.toFile();
        if (file.canRead() && !file.isDirectory()) {
            return Optional.empty();
        }
        String cause = "the file " + path + " may not be read";
        String fix = "change its permissions";
        if (file.isDirectory()) {
            cause = path + " is a folder";
            fix = "name a file in it";
        } else if (!file.exists()) {
            File folder = file.getAbsoluteFile().getParentFile();
            String[] neighbours = folder == null ? null : folder.list();
            Optional<String> near =
                    neighbours == null ? Optional.empty() : Spelling.nearest(file.getName(), List.of(neighbours));
            cause = "there is no file " + path;
            fix = near.isPresent() ? "did you mean '" + near.get() + "'?" : "check the name and the folder";
        }
        return Optional.of(new TextFault(path.toString(), cause, fix));
    }

    /** The whole text of a problem file, which may be a pipe, with every line ended by a line feed alone. */
    public static String read(Path path) {
        try (InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()))) {
            byte[] bytes = in.readNBytes(Limits.PROBLEM_FILE_BYTES + 1);
            if (bytes.length > Limits.PROBLEM_FILE_BYTES) {
                throw tooLarge(path, Limits.PROBLEM_FILE_BYTES, "move long lists of points to files of their own");
            }
            String text = new String(bytes, encoding(path, bytes));
            return text.replace("\ufeff", "")
                    .replace("\u001a", "")
                    .replace('\u00a0', ' ')
                    .replace("\r\r\n", "\n")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** The text of a point file, as a stream. */
    public static Reader open(Path path) throws IOException {
        if (path.toFile().length() > Limits.POINT_FILE_BYTES) {
            throw tooLarge(path, Limits.POINT_FILE_BYTES, "keep fewer points, or only their coordinates");
        }
        InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()), HEAD);
        try {
            in.mark(HEAD);
            byte[] head = in.readNBytes(HEAD);
            in.reset();
            return new InputStreamReader(in, encoding(path, head));
        } catch (IOException | Refusal failure) {
            in.close();
            throw failure;
        }
    }

    /** The fault for a file that failed while it was read. */
    public static Refusal unreadable(Path path, IOException failure) {
        return new Refusal(new TextFault(
                path.toString(), "the file cannot be read: " + failure.getMessage(), "check the file and its disk"));
    }

    private static Refusal tooLarge(Path path, int limit, String fix) {
        return new Refusal(
                new TextFault(path.toString(), "the file is larger than the limit of " + (limit >> 20) + " MiB", fix));
    }

    private static Charset encoding(Path path, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 8), ISO_8859_1);
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return start.charAt(0) == '\377' ? UTF_16LE : UTF_16BE;
        }
        // Without a mark, UTF-16 shows by the zero that is half of each Latin letter and digit.
        int[] zeros = new int[2];
        for (int k = 0; k < head.length; k++) {
            zeros[k % 2] += head[k] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 + 8 * Math.min(zeros[0], zeros[1])) {
            return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
        }
        boolean binary = zeros[0] + zeros[1] > 0;
        for (String signature : BINARY) {
            binary |= start.startsWith(signature);
        }
        if (binary) {
            throw new Refusal(new TextFault(
                    path.toString(), "this is not a text file", "save it as plain text; from a spreadsheet, as CSV"));
        }
        return start.startsWith("\357\273\277") || isMostlyUtf8(head) ? UTF_8 : Charset.forName("windows-1252");
    }

    /** A stray byte, or a letter that the end of the head cuts in two, must not garble all the others. */
    private static boolean isMostlyUtf8(byte[] head) {
        int balance = 0;
        for (char c : new String(head, UTF_8).toCharArray()) {
            if (c > 127) {
                balance += c == '\ufffd' ? -1 : 1;
            }
        }
        return balance >= 0;
    }
}
