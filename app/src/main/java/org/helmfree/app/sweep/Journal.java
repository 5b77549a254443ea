package org.helmfree.app.sweep;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.primitives.Bytes;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.helmfree.io.internal.text.Refusal;

/**
 * The finished runs of a sweep, kept in a file so that it can resume. The file is the hash of the solver, that of the
 * sweep, and then each run behind its length and a checksum: one that a crash cut short is dropped.
 */
final class Journal implements AutoCloseable {
    private final Path path;
    private final FileChannel file;
    private final int headLength;
    private final boolean heldAnotherSolversRuns;

    /** Opens the file, and empties it unless this solver wrote it for this sweep. */
    Journal(Path path, Fingerprint fingerprint) throws IOException {
        this.path = path;
        file = FileChannel.open(path, CREATE, READ, WRITE);
        if (isInUse()) {
            file.close();
            throw new Refusal(
                    path.toString(), "another sweep is writing to this file", "give each shard its own --out");
        }
        byte[] solver = fingerprint.solver().asBytes();
        byte[] head = Bytes.concat(solver, fingerprint.sweep().asBytes());
        headLength = head.length;
        int mismatch = Arrays.mismatch(Channels.newInputStream(file).readNBytes(headLength), head);
        heldAnotherSolversRuns = mismatch >= 0 && mismatch < solver.length && file.size() > headLength;
        if (mismatch >= 0) {
            file.truncate(0);
            Channels.newOutputStream(file).write(head);
        }
    }

    /** Whether it was emptied because other code had written it. */
    boolean heldAnotherSolversRuns() {
        return heldAnotherSolversRuns;
    }

    private boolean isInUse() {
        try {
            return file.tryLock() == null;
        } catch (IOException noLocksHere) {
            // Some clusters' file systems have no locks, and a sweep must run there too.
            return false;
        }
    }

    /** Gives a sink every run that is kept, and returns how many there are. What is added next follows them. */
    int replay(RunSink sink) throws IOException {
        long end = headLength;
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(end))));
        int count = 0;
        while (file.size() - end >= 2 * Integer.BYTES) {
            int length = in.readInt();
            int checksum = in.readInt();
            byte[] bytes = in.readNBytes(Math.max(0, length));
            if (length <= 0 || bytes.length < length || checksum(bytes) != checksum) {
                break;
            }
            sink.accept(decode(new DataInputStream(new ByteArrayInputStream(bytes))));
            end += 2 * Integer.BYTES + length;
            count++;
        }
        file.truncate(end).position(end);
        return count;
    }

    void add(SweepRun run) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        encode(run, new DataOutputStream(buffer));
        byte[] bytes = buffer.toByteArray();
        ByteBuffer record = ByteBuffer.allocate(2 * Integer.BYTES + bytes.length);
        Channels.newOutputStream(file)
                .write(record.putInt(bytes.length)
                        .putInt(checksum(bytes))
                        .put(bytes)
                        .array());
    }

    /** The sweep is complete, and its files are written. */
    void delete() throws IOException {
        close();
        Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }

    private static void encode(SweepRun run, DataOutputStream out) throws IOException {
        out.writeInt(run.results().size());
        for (Quantity result : run.results()) {
            writeText(result.name(), out);
            writeNumbers(out, result.snapshot(), result.re(), result.im(), result.error());
            writeNumbers(out, result.point());
        }
        writeNumbers(out, run.errorEstimate(), run.derivedShare(), run.seconds());
        out.writeInt(run.number());
        writeText(run.status(), out);
        writeText(run.message(), out);
    }

    private static SweepRun decode(DataInputStream in) throws IOException {
        List<Quantity> results = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = readText(in);
            double[] own = readNumbers(in);
            results.add(new Quantity(name, own[0], readNumbers(in), own[1], own[2], own[3]));
        }
        double[] figures = readNumbers(in);
        return new SweepRun(in.readInt(), readText(in), figures[0], figures[1], figures[2], readText(in), results);
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static void writeNumbers(DataOutputStream out, double... numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] readNumbers(DataInputStream in) throws IOException {
        double[] numbers = new double[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }
}
