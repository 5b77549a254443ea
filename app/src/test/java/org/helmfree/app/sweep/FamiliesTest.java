package org.helmfree.app.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.helmfree.Helmfree;
import org.helmfree.app.cli.Deadline;
import org.helmfree.app.output.Samples;
import org.helmfree.app.run.SolveOptions;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.spi.DenseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamiliesTest {
    /** u = a·cos(kx) + sin(ky). */
    private static final String WAVES = """
        constants = { a = 1, k = 2 }
        equation = { type = "helmholtz", k = "k" }
        domain = { shape = "ellipse", radii = [1, 0.7] }
        boundary = [{ dirichlet = "a*cos(k*x) + sin(k*y)" }]
        solver = { dense = "counting" }
        output = { points = [[0.25, 0.5]] }
        """;

    private record Counting(DenseSolver real, AtomicInteger factored) implements DenseSolver {
        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String help() {
            return "Counts its calls.";
        }

        @Override
        public LeastSquares factor(Matrix a, double damping, Workers workers) {
            factored.incrementAndGet();
            return real.factor(a, damping, workers);
        }
    }

    private final AtomicInteger factored = new AtomicInteger();

    @TempDir
    private Path folder;

    private List<SweepRun> sweep(String shard, int threads, int skipped, String... sweeps) throws IOException {
        Helmfree plain = Helmfree.create();
        Helmfree solver = plain.with(
                new Counting(plain.registry().automatic(DenseSolver.KIND).get(0), factored));
        SweepPlan plan = SweepPlan.parse("--sweep", List.of(sweeps), shard);
        ParsedFile file = ParsedFile.read(Samples.save(folder, WAVES), List.of(), solver.registry());
        Solves solves = new Solves(plan, file, solver, new SolveOptions(), Deadline.NONE);
        List<SweepRun> runs = new ArrayList<>();
        factored.set(0);
        int[] left = Arrays.copyOfRange(plan.runs(), skipped, plan.runs().length);
        solves.run(left, threads, new Families(solves), runs::add, runs::add);
        return runs;
    }

    @Test
    void aFamilyIsFactoredNoMoreOftenForHavingMoreRuns() throws IOException {
        sweep("1/1", 1, 0, "constants.a=1:2:5", "constants.k=2,3");
        int few = factored.get();
        List<SweepRun> runs = sweep("1/1", 1, 0, "constants.a=1:2:21", "constants.k=2,3");

        assertThat(factored.get()).isEqualTo(few).isLessThan(runs.size());
        for (SweepRun run : runs) {
            double k = 2 + run.number() % 2;
            double a = 1 + (run.number() - run.number() % 2) / 40.0;
            assertThat(run.status()).isEqualTo("ok");
            assertThat(run.results().get(0).re())
                    .isCloseTo(a * Math.cos(k / 4) + Math.sin(k / 2), within(10 * run.errorEstimate()));
        }
        assertThat(runs.get(40).errorEstimate()).isNotEqualTo(runs.get(0).errorEstimate());
    }

    @Test
    void noResultDependsOnThreadsShardsOrResuming() throws IOException {
        String[] grid = {"constants.k=2,3", "boundary.dirichlet=0,exp(3*x),abs(x),x*y,cos(9*y)"};
        List<String> whole = figures(sweep("1/1", 1, 0, grid));
        List<String> shards = figures(sweep("1/2", 1, 0, grid));
        shards.addAll(figures(sweep("2/2", 2, 0, grid)));

        assertThat(shards).containsExactlyInAnyOrderElementsOf(whole);
        assertThat(figures(sweep("1/1", 3, 3, grid))).isEqualTo(whole.subList(3, 10));
    }

    @Test
    void aRunThatFailsTakesNoneOfItsFamilyWithIt() throws IOException {
        assertThat(sweep("1/1", 2, 0, "boundary.dirichlet=x,y,log(x-x),x*y,nonsense"))
                .extracting(SweepRun::status)
                .containsExactly("ok", "ok", "failed", "ok", "failed");
    }

    private static List<String> figures(List<SweepRun> runs) {
        List<String> figures = new ArrayList<>();
        runs.forEach(run ->
                figures.add(run.number() + run.status() + run.results().get(0).re() + " " + run.errorEstimate()));
        return figures;
    }
}
