package org.helmfree.io.internal.file;

import java.util.List;
import java.util.Map;
import org.helmfree.Choice;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.Tolerance;
import org.helmfree.geometry.Domain;
import org.helmfree.io.internal.file.OutputReader.Wishes;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.points.PointFiles;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.spi.Configured;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.EquationProvider;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's tables into a problem. It reads on past a fault; where the domain or the equation is at fault, the
 * other tables get the benefit of the doubt.
 */
final class ProblemReader {
    private final ParsedFile.Origin origin;
    private final ReadContext context;
    private final TableReader root;
    private final @Nullable Domain domain;
    private final Scope space;
    private final PartReader parts;

    ProblemReader(ParsedFile.Origin origin, Faults faults) {
        this.origin = origin;
        this.context = new ReadContext(origin.source(), origin.entries(faults), origin.registry(), faults);
        this.root = context.root;
        Entry entry = root.required("domain", "add [domain], with a shape such as shape = \"disc\" and radius = 1");
        this.domain = entry == null ? null : new DomainReader(context).read(entry);
        this.space = Scope.space(domain == null ? 3 : domain.dimension());
        this.parts = new PartReader(context, domain);
    }

    /** Reads the rest, and throws the refusal if anything is at fault. */
    ParsedFile read() {
        String title = title();
        Equation equation = equation();
        boolean evolves = equation == null || equation.evolves();
        int before = context.faults.count();
        List<Condition> conditions = conditions(evolves);
        boolean placeable = context.faults.count() == before && !conditions.isEmpty();

        TableReader initial = evolution("initial", equation);
        Data start = initialValue(initial, "u");
        Data velocity = equation != null && equation.timeOrder() == 1 ? Data.ZERO : initialValue(initial, "velocity");
        initial.finish("[initial] for this equation", context.homes);

        TableReader time = evolution("time", equation);
        TimeReader clock = new TimeReader(context);
        boolean timed = root.entry.member("time") != null;
        double[] times = evolves && timed ? clock.times(time) : new double[0];
        if (equation != null && evolves && !timed) {
            root.miss("time", "add [time], with the times at which the answer is wanted, as in at = [0.1, 1]");
        }

        TableReader solver = optionalTable("solver");
        Tolerance tolerance = tolerance(solver.optional("tolerance"));
        Methods methods = methods(solver).scheme(clock.scheme(time, space));
        int dimension = domain == null ? PointFiles.OUTLINE : domain.dimension();
        Wishes wishes = OutputReader.read(
                context, optionalTable("output"), parts, evolves ? space.withTime() : space, dimension, times.length);
        root.finish("the file", context.homes);
        if (context.faults.count() == 0) {
            context.constants.reportIdleOverrides(origin.written().member(ConstantsReader.TABLE));
        } else if (domain != null && placeable) {
            reportPlacing(domain, conditions);
        }
        if (domain == null || equation == null || context.faults.count() > 0) {
            throw context.faults.refusal();
        }

        Problem problem = Problem.of(domain, equation);
        for (Condition condition : conditions) {
            problem = problem.boundary(condition);
        }
        problem = problem.initial(start).velocity(velocity).at(times);
        problem = problem.methods(methods).outputs(wishes.outputs());
        String name = title.isBlank() ? String.valueOf(origin.source().path.getFileName()) : title;
        ParsedFile file = new ParsedFile(origin, name, problem, tolerance, wishes.exact(), wishes.grid());
        return origin.field() ? file.withField() : file;
    }

    /** A stretch with two conditions or none is left to the solver, unless other faults keep the file from it. */
    private void reportPlacing(Domain domain, List<Condition> conditions) {
        try {
            Boundary.of(domain, conditions);
        } catch (ProblemException fault) {
            context.report(fault);
        }
    }

    private String title() {
        Entry title = root.optional("title");
        if (title == null) {
            return "";
        }
        return title.scalar() == null ? context.values.text(title) : String.valueOf(title.scalar());
    }

    private @Nullable Equation equation() {
        Entry entry = root.required("equation", "add [equation], with a type such as type = \"laplace\"");
        Choice choice = entry == null
                ? null
                : new Choices(context, space)
                        .read(context.table(entry, "equation"), EquationProvider.KIND.name(), "type", true);
        if (choice == null) {
            return null;
        }
        try {
            Configured<EquationProvider> found = context.registry.configure(EquationProvider.KIND, choice, "equation");
            return found.provider().create(found.settings());
        } catch (ProblemException fault) {
            context.report(fault.key().isEmpty() ? fault.under("equation") : fault);
            return null;
        }
    }

    private List<Condition> conditions(boolean evolves) {
        Entry entry = root.required("boundary", "add [[boundary]], with a condition such as dirichlet = 0");
        return entry == null
                ? List.of()
                : new BoundaryReader(context, parts, space, domain == null ? 0 : domain.size(), evolves).read(entry);
    }

    /** A table that only an equation in time may have. */
    private TableReader evolution(String key, @Nullable Equation equation) {
        Entry entry = root.optional(key);
        if (entry == null || equation == null || equation.evolves()) {
            return orEmpty(entry, key);
        }
        context.faults.atKey(
                entry,
                "[" + key + "] has no meaning here, because the equation does not change in time",
                "remove it, or use the type diffusion or wave");
        return orEmpty(null, key);
    }

    private Data initialValue(TableReader initial, String key) {
        Entry entry = initial.optional(key);
        return entry == null ? Data.ZERO : context.values.data(entry, space.atTimeZero(), initial.pathOf(key));
    }

    private Tolerance tolerance(@Nullable Entry entry) {
        int before = context.faults.count();
        try {
            return entry == null ? Tolerance.DEFAULT : Tolerance.of(context.values.number(entry));
        } catch (ProblemException fault) {
            if (context.faults.count() == before) {
                context.report(fault);
            }
            return Tolerance.DEFAULT;
        }
    }

    private Methods methods(TableReader solver) {
        Choices choices = new Choices(context, space);
        Entry particular = solver.optional("particular");
        Entry dense = solver.optional("dense");
        Choice sources = particular == null
                ? null
                : choices.nested(particular, "solver.particular", ParticularMethod.KIND.name(), "method");
        Choice algebra = dense == null ? null : choices.nested(dense, "solver.dense", DenseSolver.KIND.name(), "name");
        Choice boundary = solver.isRead() ? null : choices.read(solver, BoundaryMethod.KIND.name(), "method", false);
        return Methods.AUTOMATIC
                .particular(orAutomatic(sources))
                .dense(orAutomatic(algebra))
                .boundary(orAutomatic(boundary));
    }

    private static Choice orAutomatic(@Nullable Choice choice) {
        return choice == null ? Choice.AUTOMATIC : choice;
    }

    private TableReader optionalTable(String key) {
        return orEmpty(root.optional(key), key);
    }

    private TableReader orEmpty(@Nullable Entry entry, String key) {
        return context.table(entry == null ? Entry.table(key, Map.of(), Entry.Position.START) : entry, key);
    }
}
