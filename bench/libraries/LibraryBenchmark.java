import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Step;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.io.ProblemFile;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.dense.DampedQr;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PivotedQr;
import org.helmfree.numerics.internal.dense.Svd;
import org.helmfree.numerics.internal.dense.SymmetricEigenbasis;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.roots.Bracket;

/**
 * Our routines against those of EJML and Commons Math, at sizes that the problems in bench/problems use. Each is timed
 * in a JVM of its own, in the CPU time of its one thread: the first call, with its class loading, and the best later one.
 */
public final class LibraryBenchmark {
    /** Calls are repeated for this long, and at least once. */
    private static final double WARM_MILLISECONDS = 1500;

    /** The splines pass through this many points. */
    private static final int KNOTS = 24;

    /** Each side makes its input, which is not timed, and returns the call. */
    private record Routine(
            String name, String title, String problem, Supplier<Runnable> ours, Supplier<Runnable> library) {}

    private static final List<Routine> ROUTINES = List.of(
            new Routine("qr", "Least squares, 376×224", "lshape", Ours::leastSquares, Library::leastSquares),
            new Routine("skeleton", "Pivoted QR, 220×196 to 1e-12", "heat-sink", Ours::skeleton, Library::skeleton),
            new Routine("basis", "Pivoted QR with Q, 2209×1321 to 4e-7", "echoes", Ours::basis, Library::basis),
            new Routine("eigen", "Eigenvalues of 1066×1066, 77 vectors turned", "echoes", Ours::eigen, Library::eigen),
            new Routine("svd", "SVD, 10×8", "disc-source", Ours::svd, Library::svd),
            new Routine("gauss", "Gauss rule, 12 nodes", "star", Ours::gauss, Library::gauss),
            new Routine("bisection", "Bisection, 40 halvings", "star", Ours::bisection, Library::bisection));

    private LibraryBenchmark() {}

    /** With "--time", a side and a name, it prints two times for its parent. Otherwise it takes routines and "spline". */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 3 && arguments[0].equals("--time")) {
            // Finding its providers makes a solver open every jar, so that is no library's cost.
            Collections.list(LibraryBenchmark.class.getClassLoader().getResources("META-INF/services"));
            double[] times = time(call(arguments[1], arguments[2]));
            System.out.println(times[0] + " " + times[1]);
            return;
        }
        List<String> names = List.of(arguments);
        print(
                "| Routine (ms) | Ours, first | Library, first | Ours, warm | Library, warm | Problem | Solve, first | Solve, warm |");
        print("|---|---|---|---|---|---|---|---|");
        String problem = "";
        String solve = "";
        for (Routine routine : ROUTINES) {
            if (names.isEmpty() || names.contains(routine.name)) {
                String[] ours = inNewJvm("ours", routine.name);
                String[] library = inNewJvm("library", routine.name);
                solve = routine.problem.equals(problem)
                        ? solve
                        : String.join(" | ", inNewJvm("solve", routine.problem));
                problem = routine.problem;
                print(
                        "| %s | %s | %s | %s | %s | `%s` | %s |",
                        routine.title, ours[0], library[0], ours[1], library[1], problem, solve);
            }
        }
        if (names.isEmpty() || names.contains("spline")) {
            splines();
        }
    }

    private static Supplier<Runnable> call(String side, String name) {
        if (side.equals("solve")) {
            Helmfree solver = Helmfree.create().withThreads(1);
            ProblemFile file =
                    ProblemFile.read(Path.of("bench/problems", name + ".toml"), List.of(), solver.registry());
            return () -> () -> solver.solve(file.problem(), file.tolerance());
        }
        Routine routine =
                ROUTINES.stream().filter(one -> one.name.equals(name)).findAny().orElseThrow();
        return side.equals("ours") ? routine.ours : routine.library;
    }

    private static double[] time(Supplier<Runnable> calls) {
        double first = once(calls.get());
        double best = Double.POSITIVE_INFINITY;
        for (double start = now(); now() - start < WARM_MILLISECONDS; ) {
            best = Math.min(best, once(calls.get()));
        }
        return new double[] {first, best};
    }

    private static double once(Runnable call) {
        double start = now();
        call.run();
        return now() - start;
    }

    private static double now() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() * 1e-6;
    }

    private static String[] inNewJvm(String side, String name) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        Process child = new ProcessBuilder(
                        java, "-XX:+UseSerialGC", "-cp", path, "LibraryBenchmark", "--time", side, name)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            throw new IllegalStateException("timing " + side + " " + name + " failed");
        }
        return Arrays.stream(output.strip().split(" "))
                .map(time -> rounded(Double.parseDouble(time)))
                .toArray(String[]::new);
    }

    private static String rounded(double time) {
        return String.format(Locale.ROOT, time < 10 ? "%.2g" : "%.0f", time);
    }

    private static void print(String pattern, Object... values) {
        System.out.println(String.format(Locale.ROOT, pattern, values));
    }

    private static double[][] random(int rows, int columns) {
        Random random = new Random(rows);
        double[][] entries = new double[rows][columns];
        for (double[] row : entries) {
            Arrays.setAll(row, j -> (random.nextDouble() - 0.5) / Math.sqrt(rows));
        }
        return entries;
    }

    /** Random rows that shrink geometrically, so that the rank at the tolerance is about that given. */
    private static double[][] graded(int rows, int columns, int rank, double tolerance) {
        double[][] entries = random(rows, columns);
        for (int i = 0; i < rows; i++) {
            double size = 3 * Math.sqrt((double) rows / columns) * Math.pow(tolerance, (double) i / rank);
            for (int j = 0; j < columns; j++) {
                entries[i][j] *= size;
            }
        }
        return entries;
    }

    private static double[][] symmetric(int size) {
        double[][] entries = random(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                entries[i][j] = entries[j][i];
            }
        }
        return entries;
    }

    private static final class Ours {
        static Runnable leastSquares() {
            double[][] a = random(376, 224);
            double[] b = random(1, 376)[0];
            return () -> DampedQr.of(Matrix.of(a), 1e-14, Workers.SERIAL).solve(Vector.of(b));
        }

        static Runnable skeleton() {
            double[][] a = graded(220, 196, 70, 1e-12);
            return () -> PivotedQr.greedy(Matrix.of(a), 1e-12, Workers.SERIAL).triangle();
        }

        static Runnable basis() {
            double[][] a = graded(2209, 1321, 1066, 4e-7);
            return () -> PivotedQr.orthonormal(Matrix.of(a), 4e-7, 1321, Workers.SERIAL, () -> {})
                    .triangle();
        }

        static Runnable eigen() {
            double[][] a = symmetric(1066);
            double[][] vectors = random(1066, 77);
            return () -> new SymmetricEigenbasis(a, () -> {}).toModes(Matrix.of(vectors));
        }

        static Runnable svd() {
            double[][] columns = random(8, 10);
            // Any solve has loaded the matrices' classes by now.
            Matrices.identity(1, 1);
            return () -> Svd.ofColumns(columns);
        }

        /** Both sides keep their rules, so a warm call only looks one up. */
        static Runnable gauss() {
            return () -> GaussRule.of(12);
        }

        static Runnable bisection() {
            return () -> new Bracket(0, 1).bisect(40, x -> Math.cos(x) > x);
        }
    }

    private static final class Library {
        private static GaussIntegratorFactory rules;

        static Runnable leastSquares() {
            double[][] a = Arrays.copyOf(random(376, 224), 600);
            for (int j = 0; j < 224; j++) {
                a[376 + j] = new double[224];
                a[376 + j][j] = 1e-14;
            }
            double[][] b = random(600, 1);
            return () -> {
                var solver = LinearSolverFactory_DDRM.qr(600, 224);
                solver.setA(new DMatrixRMaj(a));
                solver.solve(new DMatrixRMaj(b), new DMatrixRMaj(224, 1));
            };
        }

        static Runnable skeleton() {
            return pivoted(graded(220, 196, 70, 1e-12), 1e-12, false);
        }

        static Runnable basis() {
            return pivoted(graded(2209, 1321, 1066, 4e-7), 4e-7, true);
        }

        private static Runnable pivoted(double[][] a, double tolerance, boolean withQ) {
            return () -> {
                var qr = DecompositionFactory_DDRM.qrp(a.length, a[0].length);
                qr.setSingularThreshold(tolerance);
                qr.decompose(new DMatrixRMaj(a));
                qr.getR(null, true);
                if (withQ) {
                    qr.getQ(null, true);
                }
            };
        }

        static Runnable eigen() {
            double[][] a = symmetric(1066);
            double[][] vectors = random(1066, 77);
            return () -> {
                var eigen = DecompositionFactory_DDRM.eig(a.length, true, true);
                eigen.decompose(new DMatrixRMaj(a));
                double[][] transpose = new double[a.length][];
                Arrays.setAll(transpose, i -> eigen.getEigenVector(i).data);
                CommonOps_DDRM.mult(new DMatrixRMaj(transpose), new DMatrixRMaj(vectors), null);
            };
        }

        static Runnable svd() {
            double[][] a = random(10, 8);
            return () -> {
                var svd = DecompositionFactory_DDRM.svd(10, 8, true, true, true);
                svd.decompose(new DMatrixRMaj(a));
                svd.getU(null, true);
                svd.getV(null, true);
            };
        }

        static Runnable gauss() {
            return () -> {
                rules = rules == null ? new GaussIntegratorFactory() : rules;
                rules.legendre(12, 0, 1);
            };
        }

        static Runnable bisection() {
            return () -> new BisectionSolver(0x1p-40).solve(100, x -> Math.cos(x) - x, 0, 1);
        }
    }

    /** What matters in a spline is how smooth it is, so this compares whole solves on the two outlines. */
    private static void splines() {
        double[][] axes = new double[2][3 * KNOTS + 1];
        double[] lengths = new double[3 * KNOTS + 1];
        for (int i = 0; i < lengths.length; i++) {
            double angle = 2 * Math.PI * (i % KNOTS) / KNOTS;
            axes[0][i] = (1 + 0.2 * Math.cos(3 * angle)) * Math.cos(angle);
            axes[1][i] = (1 + 0.2 * Math.cos(3 * angle)) * Math.sin(angle);
            lengths[i] =
                    i == 0 ? 0 : lengths[i - 1] + Math.hypot(axes[0][i] - axes[0][i - 1], axes[1][i] - axes[1][i - 1]);
        }
        print("%n| Spline through %d points | Tolerance | Unknowns | Estimate | Solve, warm (ms) |", KNOTS);
        print("|---|---|---|---|---|");
        for (double tolerance : new double[] {1e-6, 1e-8}) {
            solve("Ours, quintic", Shapes.spline(Points.ofAxes(axes).slice(0, KNOTS), 90), tolerance);
            solve("Commons Math, cubic", cubic(lengths, axes), tolerance);
        }
    }

    /** The middle one of three laps of a natural spline, which is periodic to rounding. */
    private static Shape cubic(double[] lengths, double[][] axes) {
        PolynomialSplineFunction x = new SplineInterpolator().interpolate(lengths, axes[0]);
        PolynomialSplineFunction y = new SplineInterpolator().interpolate(lengths, axes[1]);
        PolynomialSplineFunction dx = x.polynomialSplineDerivative();
        PolynomialSplineFunction dy = y.polynomialSplineDerivative();
        double lap = lengths[KNOTS];
        return Shapes.outline((t, out) -> {
            double s = lap * (1 + t);
            out[0] = x.value(s);
            out[1] = y.value(s);
            out[2] = lap * dx.value(s);
            out[3] = lap * dy.value(s);
        });
    }

    private static void solve(String title, Shape shape, double tolerance) {
        Helmfree solver = Helmfree.create().withThreads(1);
        Problem problem = Problem.laplace(shape).dirichlet(p -> p.x() * p.x());
        Solution[] last = new Solution[1];
        double[] times = time(() ->
                () -> last[0] = solver.solve(problem, Tolerance.of(tolerance).within(Duration.ofSeconds(60))));
        print(
                "| %s | %.0e | %d | %.0e%s | %s |",
                title,
                tolerance,
                last[0].steps().stream().mapToInt(Step::unknowns).max().orElseThrow(),
                last[0].errorEstimate() / last[0].magnitude(),
                last[0].status() == Solution.Status.OK ? "" : ", not met",
                rounded(times[1]));
    }
}
