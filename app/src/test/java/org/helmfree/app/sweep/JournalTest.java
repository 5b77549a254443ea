package org.helmfree.app.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmfree.app.output.Samples.number;

import com.google.common.hash.HashCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Fingerprint SWEEP = new Fingerprint(HashCode.fromInt(1), HashCode.fromInt(2));
    private static final List<Quantity> RESULTS = List.of(
            new Quantity("u", 0.5, new double[] {1, 2}, 1.2345678, -0.5, 3e-5),
            new Quantity("flux_é", 0.5, new double[0], 1.2345678, 0, 0.2));

    @TempDir
    private Path folder;

    private static SweepRun run(int number) {
        return new SweepRun(number, "ok", 3e-5, 3e-3, 1, "a remark", new ArrayList<>(RESULTS));
    }

    /** Opens the journal, adds runs, and returns all that it then holds. */
    private List<SweepRun> after(Fingerprint sweep, int... added) throws IOException {
        try (Journal journal = new Journal(folder.resolve("journal"), sweep)) {
            journal.replay(run -> {});
            for (int number : added) {
                journal.add(run(number));
            }
            List<SweepRun> runs = new ArrayList<>();
            journal.replay(runs::add);
            return runs;
        }
    }

    @Test
    void aRunComesBackWholeWithEachValuesEstimate() throws IOException {
        after(SWEEP, 4);
        SweepRun kept = after(SWEEP).get(0);
        assertThat(kept).usingRecursiveComparison().isEqualTo(run(4));
        assertThat(kept.text(0)).isEqualTo("1.23457 - 0.50000i ± 3.0e-5");
        assertThat(kept.text(1)).isEqualTo("1.235 ± 2.0e-1");
    }

    @Test
    void aCrashAtAnyByteLosesOnlyTheRunThatWasBeingWritten() throws IOException {
        Path file = folder.resolve("journal");
        after(SWEEP, 0);
        long first = Files.size(file);
        after(SWEEP, 1);
        byte[] whole = Files.readAllBytes(file);
        for (int length = (int) first; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(after(SWEEP, 2)).extracting(SweepRun::number).containsExactly(0, 2);
        }
    }

    @Test
    void anotherSweepTakesOverNoRun() throws IOException {
        after(SWEEP, 0, 1);
        assertThat(after(new Fingerprint(SWEEP.solver(), HashCode.fromInt(3)), 7))
                .extracting(SweepRun::number)
                .containsExactly(7);
    }
}
