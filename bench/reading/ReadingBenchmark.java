import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.helmfree.io.internal.points.PointFiles;

/** Reads point files of two sizes in three forms, and prints the least CPU time of a few rounds. */
public final class ReadingBenchmark {
    private static final int SMALL = 100_000;
    private static final int LARGE = 1_000_000;
    private static final int ROUNDS = 3;
    private static final double MOST_RATIO = 15;

    private record Form(String name, String header, String separator, char mark, Charset encoding) {}

    private static final List<Form> FORMS = List.of(
            new Form("commas", "x,y", ",", '.', UTF_8),
            new Form("spaces", "# x y", "   ", '.', UTF_8),
            new Form("semicolons, UTF-16", "X [mm];Y [mm]", ";", ',', UTF_16));

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("form                100,000 (s)  1,000,000 (s)  ratio");
        double worst = 0;
        for (Form form : FORMS) {
            // The large file goes first, so that the small one is not read by code that is still being compiled.
            double large = seconds(form, LARGE);
            double small = seconds(form, SMALL);
            System.out.printf("%-18s %12.3f %14.3f %6.1f%n", form.name, small, large, large / small);
            worst = Math.max(worst, large / small);
        }
        System.exit(worst <= MOST_RATIO ? 0 : 1);
    }

    private static double seconds(Form form, int count) throws IOException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        Path file = Files.createTempFile("points", ".csv");
        try {
            write(file, form, count);
            long least = Long.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                long start = clock.getCurrentThreadCpuTime();
                int read = PointFiles.read(file, 2).size();
                least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
                if (read != count) {
                    throw new IllegalStateException(read + " of " + count + " points were read");
                }
            }
            return least / 1e9;
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, Form form, int count) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file, form.encoding)) {
            out.write(form.header + "\r\n");
            for (int k = 0; k < count; k++) {
                out.write(
                        (random.nextDouble() + form.separator + random.nextDouble() + "\r\n").replace('.', form.mark));
            }
        }
    }
}
