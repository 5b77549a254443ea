import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.helmfree.Helmfree;
import org.helmfree.Methods;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Sample;
import org.helmfree.Solution;
import org.helmfree.io.ProblemFile;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;

/**
 * Fills in the page on the paper. In the template, a line {@code @ FILE; setting; setting} names a run for the table
 * rows below it, and each cell {@code {setting; setting}} becomes the error and the estimate of that run with these
 * further settings. A setting is a {@code key=value} of {@code --set}, {@code at POINTS}, {@code automatic},
 * {@code automatic in space} or {@code from the iterates}. The last gives the distance from the same steps in the
 * automatic space, in place of the error and the estimate.
 */
public final class Paper {
    /** Terms of the membrane's series along each axis. */
    private static final int TERMS = 1500;

    private static final Helmfree SOLVER = Helmfree.create();

    private static final Map<String, Vector> ITERATES = new HashMap<>();

    private Paper() {}

    public static void main(String[] args) throws IOException {
        String template = Files.readString(Path.of("bench/paper/page.md"));
        StringBuilder page = new StringBuilder();
        String run = "";
        for (String line : template.split("\n")) {
            if (line.startsWith("@ ")) {
                run = line.substring(2);
                System.err.println(run);
            } else {
                page.append(line.startsWith("|") ? row(line, run) : line).append('\n');
            }
        }
        Path staged = Files.writeString(Path.of("docs/paper.md.new"), page);
        Files.move(staged, Path.of("docs/paper.md"), StandardCopyOption.ATOMIC_MOVE);
    }

    private static String row(String line, String run) {
        String[] cells = line.split("\\|", -1);
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i].strip();
            if (cell.startsWith("{")) {
                cells[i] = " " + measure(run + ";" + cell.substring(1, cell.length() - 1)) + " ";
            }
        }
        return String.join("|", cells);
    }

    private static String measure(String run) {
        List<String> words = Arrays.stream(run.split(";")).map(String::strip).toList();
        List<String> overrides = new ArrayList<>();
        String where = "file";
        for (String word : words.subList(1, words.size())) {
            if (word.startsWith("at ")) {
                where = word.substring(3);
            } else if (word.contains("=")) {
                overrides.add(word);
            }
        }
        ProblemFile file = ProblemFile.read(Path.of("examples", words.get(0)), overrides, SOLVER.registry());
        Points points = points(where, file);
        Problem problem = file.problem().outputs(Outputs.at(points));
        Methods inAutomaticSpace = Methods.AUTOMATIC.scheme(problem.methods().scheme());
        if (words.contains("automatic")) {
            problem = problem.methods(Methods.AUTOMATIC);
        } else if (words.contains("automatic in space")) {
            problem = problem.methods(inAutomaticSpace);
        }
        try {
            if (words.contains("from the iterates")) {
                Problem steps = problem.methods(inAutomaticSpace);
                Vector iterates = ITERATES.computeIfAbsent(
                        words.get(0) + steps.times() + steps.methods().scheme(),
                        key -> SOLVER.solve(steps).values(points).column(0));
                Vector found = SOLVER.solve(problem, file.tolerance()).values(points).column(0);
                return figure(found.minus(iterates).maxAbs());
            }
            return compare(SOLVER.solve(problem, file.tolerance()), file, points);
        } catch (ProblemException refusal) {
            System.err.println(refusal.getMessage());
            return "refused";
        }
    }

    private static String compare(Solution solution, ProblemFile file, Points points) {
        Problem problem = file.problem();
        double time = problem.times().isEmpty() ? 0 : problem.times().get(0);
        Vector exact = file.exact()
                .map(formula -> formula.evaluate(Sample.of(points).withTime(time)))
                .orElseGet(() -> membrane(points, time));
        double error = solution.values(points).column(0).minus(exact).maxAbs();
        return figure(error) + " (" + figure(solution.errorEstimate()) + ")";
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.1e", value).replaceAll("e\\+?(-?)0?(\\d+)", "e$1$2");
    }

    /** Where the paper measures its errors. */
    private static Points points(String name, ProblemFile file) {
        Points own = file.problem().outputs().points().orElseThrow();
        return switch (name) {
            case "file" -> own;
            case "y = 0" -> own.slice(0, 3);
            case "y = 0.4" -> own.slice(3, 4);
            case "star" -> many(150, i -> polar(1 - Math.cos(8 * Math.PI * i / 150) / 3, 2 * Math.PI * i / 150));
            case "spiral" ->
                Points.join(List.of(
                        many(350, i -> polar(2 * Math.PI * (1 + i / 349.0) / 14, 2 * Math.PI * i / 349)),
                        many(100, i -> polar(1, 2 * Math.PI * i / 100))));
            case "sphere" -> many(686, i -> onSphere((2 * i + 1) / 686.0 - 1, i * Math.PI * (3 - Math.sqrt(5))));
            default -> throw new IllegalArgumentException("the template names unknown points: " + name);
        };
    }

    private static Points many(int count, IntFunction<double[]> point) {
        double[][] points = new double[count][];
        Arrays.setAll(points, point);
        return Points.of(points);
    }

    private static double[] polar(double radius, double angle) {
        return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }

    private static double[] onSphere(double z, double angle) {
        double[] ring = polar(Math.sqrt(1 - z * z), angle);
        return new double[] {ring[0], ring[1], z};
    }

    /** The double sine series of the unit square that starts with the velocity x·y. */
    private static Vector membrane(Points points, double time) {
        double[][][] factors = new double[2][points.size()][TERMS + 1];
        for (int axis = 0; axis < 2; axis++) {
            for (int p = 0; p < points.size(); p++) {
                double angle = Math.PI * (points.axis(axis)[p] + 1);
                Arrays.setAll(factors[axis][p], n -> 2 * Math.sin(n * angle) / (Math.PI * n));
            }
        }
        double[] sums = new double[points.size()];
        for (int m = 1; m <= TERMS; m++) {
            for (int n = 1; n <= TERMS; n++) {
                double frequency = Math.PI * Math.sqrt(m * m + n * n);
                double swing = Math.sin(frequency * time) / frequency;
                for (int p = 0; p < sums.length; p++) {
                    sums[p] += swing * factors[0][p][m] * factors[1][p][n];
                }
            }
        }
        return Vector.of(sums);
    }
}
