import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Helmfree;
import org.helmfree.PreparedProblem;
import org.helmfree.Problem;
import org.helmfree.Solution;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.io.Formulas;
import org.helmfree.linalg.Matrix;

/**
 * Solves families of 100 problems that differ in their data, separately and prepared, and reads each solution at its
 * probes. Times are those of one thread on the processor, after a warm-up; the prepared time includes the preparation.
 * It fails if two answers differ by more than their estimates allow, or a prepared one alone misses the tolerance.
 * With -Devery=10, only every tenth separate solve is made, and their time is scaled.
 */
public final class PreparedBenchmark {
    private static final int COUNT = 100;
    private static final int EVERY = Integer.getInteger("every", 1);
    private static final double WARM_UP_SECONDS = Double.parseDouble(System.getProperty("warm", "3"));
    private static final Helmfree SOLVER = Helmfree.create().withThreads(1);

    /** The problem for each parameter from 0 to 1. */
    private record Family(String name, double tolerance, DoubleFunction<Problem> member) {}

    private static List<Family> families() {
        Shape outline = Shapes.polygon(new double[][] {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}});
        Problem bracket = Problem.laplace(Domain.of(outline, Shapes.disc(0.2, 1.5, 0.5), Shapes.disc(0.2, 0.5, 1.5)))
                .boundary(Condition.dirichlet(Data.ZERO).on("hole1"))
                .boundary(Condition.neumann(Data.ZERO).on("hole2"))
                .boundary(Condition.robin(Data.of(2), Data.of(1), Data.ZERO))
                .probes(new double[] {0.5, 0.5}, new double[] {0.9, 0.9});
        Problem ell = Problem.laplace(outline).dirichlet(0);
        Problem scatterer = Problem.helmholtz(
                        Domain.exterior(Shapes.polar(t -> 1 + 0.3 * Math.cos(5 * t)), Shapes.rectangle(2, -1, 3, 1)), 100)
                .dirichlet(0)
                .probes(new double[] {-3, 0}, new double[] {0, 3}, new double[] {5, 1});
        Problem block = Problem.laplace(Shapes.box(new double[] {0, 0, 0}, new double[] {2, 1, 1}))
                .boundary(Condition.dirichlet(Data.ZERO).on("left"))
                .boundary(Condition.robin(Data.of(1), Data.of(1), Data.ZERO))
                .probes(new double[] {1, 0.5, 0.5});
        Problem plate = ell.probes(new double[] {0.5, 0.5}, new double[] {1.5, 0.5});
        Problem warming = Problem.diffusion(outline, 1).dirichlet(0).at(0.05, 0.2).probes(new double[] {0.5, 0.5});
        Problem disc = Problem.laplace(Shapes.disc(1)).dirichlet(0).probes(new double[] {0.3, 0.4});
        return List.of(
                new Family("bracket", 1e-6, s -> bracket.boundaryValues(
                        Data.of(20 + 60 * s), Data.of(5 * Math.cos(9 * s)), formula("10*sin(2*s*x + y)", s))),
                new Family("l-shape", 1e-6, s -> ell.boundaryValues(
                        Data.steady(p -> Math.sin(3 * s * p.x() + 1) * Math.cos(2 * (1 - s) * p.y())))),
                new Family("scatterer", 1e-6, s -> scatterer.incident(
                        formula("exp(10*i*(x*cos(2*pi*s) + y*sin(2*pi*s)))", s))),
                new Family("block", 1e-3, s -> block.boundaryValues(
                        Data.of(1 + s), Formulas.data("s*x + (1 - s)*y*z", 3, constants(s)))),
                new Family("bracket-source", 1e-6, s -> bracket.source(formula("1 + s*x^2 - (1 - s)*x*y", s))),
                new Family("polynomial-source", 1e-6, s -> plate.source(formula("1 + s*x^2 - (1 - s)*x*y", s))),
                new Family("moving-source", 1e-6, s -> plate.source(
                        formula("exp(-4*((x - 0.3 - 1.4*s)^2 + (y - 0.5)^2))", s))),
                new Family("diffusion", 1e-6, s -> warming.boundaryValues(formula("1 + s*x - (1 - s)*y^2", s))),
                new Family("disc", 1e-6, s -> disc.boundaryValues(formula("exp(s*x)*cos(2*y)", s))),
                new Family("moving-jump", 1e-6, s -> plate.boundaryValues(formula("if(x > 0.2 + 0.6*s, 1, 0)", s))));
    }

    private static Map<String, String> constants(double s) {
        return Map.of("s", Double.toString(s));
    }

    private static Data formula(String text, double s) {
        return Formulas.data(text, 2, constants(s));
    }

    private record Answer(Matrix values, double error, boolean ok, boolean shared) {
        static Answer of(Problem problem, Solution solution) {
            Points probes = problem.outputs().points().orElse(Points.of(new double[] {0.5, 0.5}));
            return new Answer(
                    solution.values(probes),
                    solution.errorEstimate(),
                    solution.status() == Solution.Status.OK,
                    solution.methods().toString().contains("as prepared"));
        }

        boolean confirms(Answer separate) {
            boolean agrees = ok || !separate.ok;
            for (int i = 0; i < values.rows(); i++) {
                agrees &= values.row(i).minus(separate.values.row(i)).maxAbs() <= error + separate.error;
            }
            return agrees;
        }
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() * 1e-9;
    }

    private static boolean measure(Family family) {
        Tolerance tolerance = Tolerance.of(family.tolerance());
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            problems.add(family.member().apply((i + 0.5) / COUNT));
        }
        Problem typical = problems.get(COUNT / 2);
        for (double end = seconds() + WARM_UP_SECONDS; seconds() < end; ) {
            PreparedProblem warm = SOLVER.prepare(typical, tolerance);
            for (int i = 0; i < COUNT && seconds() < end; i++) {
                warm.solve(problems.get(i));
            }
        }
        double start = seconds();
        List<Answer> separate = new ArrayList<>();
        for (int i = EVERY / 2; i < COUNT; i += EVERY) {
            separate.add(Answer.of(problems.get(i), SOLVER.solve(problems.get(i), tolerance)));
        }
        double alone = (seconds() - start) * COUNT / separate.size();
        start = seconds();
        PreparedProblem prepared = SOLVER.prepare(typical, tolerance);
        double preparing = seconds() - start;
        List<Answer> answers = new ArrayList<>();
        for (Problem problem : problems) {
            answers.add(Answer.of(problem, prepared.solve(problem)));
        }
        double together = seconds() - start;
        boolean sound = true;
        for (int i = 0; i < separate.size(); i++) {
            sound &= answers.get(EVERY / 2 + i * EVERY).confirms(separate.get(i));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0e | %.3f | %.3f | %.3f | %.1f | %d | %d |%s%n",
                family.name(),
                family.tolerance(),
                alone,
                together,
                preparing,
                alone / together,
                answers.stream().filter(Answer::shared).count(),
                answers.stream().filter(Answer::ok).count(),
                sound ? "" : " THE ANSWERS DIFFER");
        return sound;
    }

    public static void main(String[] names) {
        System.out.println("| Problem | Tolerance | Separate (s) | Prepared (s) | Preparing (s) | Ratio | Shared | ok |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        boolean sound = true;
        for (Family family : families()) {
            if (names.length == 0 || List.of(names).contains(family.name())) {
                sound &= measure(family);
            }
        }
        System.exit(sound ? 0 : 1);
    }
}
