package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.helmfree.Data;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.MeasuredExpansion;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.Field;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;

/** Expands each term of a sum by the method that suits it: a background, each hot spot, each heated patch. */
public final class TermsMethod extends BuiltInProvider implements ParticularMethod {
    public TermsMethod() {
        super("terms", 80, "each term of a sum by the method that suits it");
    }

    @Override
    public Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance) {
        List<Data> terms = source.terms().isEmpty() ? BallTerm.split(task, source) : source.terms();
        if (terms.size() < 2) {
            return Optional.empty();
        }
        List<Expansion> parts = new ArrayList<>();
        for (Data term : terms) {
            parts.add(task.automatic().expand(term, tolerance / Math.sqrt(terms.size())));
        }
        double residual = parts.stream().mapToDouble(Expansion::residual).sum();
        double size =
                Vector.of(parts.stream().mapToDouble(Expansion::size).toArray()).norm();
        return Optional.of(
                new MeasuredExpansion(task, source, tolerance, new Sum(parts), new SourceMisfit(residual, size)));
    }

    private record Sum(List<Expansion> parts) implements Approximant {
        @Override
        public Field solve(Complex k2) {
            return Approximant.sum(parts.stream().map(part -> part.solve(k2)).toList());
        }

        @Override
        public String describe() {
            Map<String, Long> counts = parts.stream()
                    .collect(Collectors.groupingBy(Expansion::describe, LinkedHashMap::new, Collectors.counting()));
            return counts.entrySet().stream()
                    .map(entry -> entry.getKey() + (entry.getValue() > 1 ? " (" + entry.getValue() + " times)" : ""))
                    .collect(Collectors.joining(" + "));
        }
    }
}
