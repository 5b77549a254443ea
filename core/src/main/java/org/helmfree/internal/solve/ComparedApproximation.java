package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.solver.Approximation;
import org.helmfree.solver.ErrorPart;
import org.helmfree.solver.Fields;

/**
 * An answer by methods that the user named, whose error is its distance from the automatic mode's answer plus that
 * one's own error. A method cannot be trusted to see what it misses: Stehfest's sum for a wave converges, to zero.
 */
final class ComparedApproximation implements Approximation {
    private static final String PINNED = "pinned settings";

    private final Approximation named;
    private final ReferenceSolution reference;
    private final Approximation automatic;
    private final List<ErrorPart> errors;

    ComparedApproximation(Approximation named, ReferenceSolution reference) {
        this.named = named;
        this.reference = reference;
        double distance = reference.distance(named);
        while (reference.sharpen(distance)) {
            distance = reference.distance(named);
        }
        this.automatic = reference.current();
        this.errors = shares(named.errors(), distance);
        errors.add(new ErrorPart("reference", automatic.error(), false, ""));
    }

    /** Divides the measured distance among the causes that the named methods know of. */
    private static List<ErrorPart> shares(List<ErrorPart> own, double distance) {
        double believed = 0;
        boolean pinned = false;
        for (ErrorPart part : own) {
            if (part.refinable()) {
                believed += part.size();
            } else {
                pinned = true;
            }
        }
        boolean explained = believed > 0 && (!pinned || believed > distance);
        List<ErrorPart> shares = new ArrayList<>();
        for (ErrorPart part : own) {
            if (part.refinable()) {
                double size = explained ? distance * (part.size() / believed) : part.size();
                shares.add(new ErrorPart(part.name(), Double.isNaN(size) ? distance : size, true, part.advice()));
            }
        }
        if (!explained && !Double.isNaN(believed)) {
            String advice = !pinned
                    ? "the named methods do not suit this problem; leave them out to let the solver choose"
                    : "the pinned settings leave this error; raise their sizes, or leave them out";
            shares.add(new ErrorPart(PINNED, distance - believed, false, advice));
        }
        return shares;
    }

    @Override
    public Fields fields() {
        return named.fields();
    }

    @Override
    public List<Fields> comparisons() {
        if (!named.eigenvalues().isEmpty()) {
            // Modes found twice may differ in sign and order.
            return named.comparisons();
        }
        List<Fields> others = new ArrayList<>(automatic.comparisons());
        others.add(automatic.fields());
        return others;
    }

    @Override
    public double magnitude() {
        return automatic.magnitude();
    }

    @Override
    public List<ErrorPart> errors() {
        return errors;
    }

    @Override
    public Optional<Approximation> refine(ErrorPart part, double target) {
        for (ErrorPart own : named.errors()) {
            if (own.refinable() && own.name().equals(part.name())) {
                Optional<Approximation> finer = named.refine(own, own.size() * (target / part.size()));
                return finer.isEmpty() ? finer : Optional.of(new ComparedApproximation(finer.get(), reference));
            }
        }
        return Optional.empty();
    }

    @Override
    public String advice(ErrorPart part) {
        for (ErrorPart own : named.errors()) {
            if (own.name().equals(part.name())) {
                return named.advice(own);
            }
        }
        return part.name().equals(PINNED) ? onPins(part) : Advice.on(automatic);
    }

    /** The named methods' own estimates are rough, but the largest tells which pin is the cause. */
    private String onPins(ErrorPart measured) {
        return named.errors().stream()
                .filter(own -> !own.refinable())
                .max(Comparator.comparingDouble(ErrorPart::size))
                .map(named::advice)
                .orElse(measured.advice());
    }

    @Override
    public List<String> methods() {
        List<String> methods = new ArrayList<>(named.methods());
        methods.add("estimate: by comparison with the automatic mode");
        return methods;
    }

    @Override
    public int unknowns() {
        return named.unknowns();
    }

    @Override
    public List<Double> eigenvalues() {
        return named.eigenvalues();
    }

    @Override
    public Optional<FitReport> fit() {
        return named.fit();
    }

    @Override
    public List<String> warnings() {
        return named.warnings();
    }
}
