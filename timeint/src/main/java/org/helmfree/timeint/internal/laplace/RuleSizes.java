package org.helmfree.timeint.internal.laplace;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;

/**
 * The rules that a scheme offers, and the choice among them by their measured errors.
 *
 * @param scheme which gives them
 * @param settings the user's
 */
record RuleSizes(InversionScheme scheme, Settings settings) {

    /** No larger size is sought, whatever range the scheme declares: each node costs a Helmholtz solve. */
    private static final int LARGEST = 4096;
    /** A rule that misses by less than this has begun to converge. */
    private static final double CONVERGING = 0.1;
    /** A search gives up at twice the best size so far, plus this: rounding has then taken over. */
    private static final int PATIENCE = 8;

    /** The rule whose size the user pinned, if any. A size that the scheme lacks is refused. */
    Optional<UnitRule> pinned() {
        Parameter<Integer> key = scheme.size();
        Optional<Integer> size = settings.find(key);
        if (size.isEmpty()) {
            return Optional.empty();
        }
        Optional<UnitRule> rule = at(size.get());
        if (rule.isEmpty()) {
            StringJoiner near = new StringJoiner(" or ", "use ", "").setEmptyValue("leave it out");
            nearest(size.get() - 1, -1).ifPresent(below -> near.add(Integer.toString(below.size())));
            nearest(size.get() + 1, 1).ifPresent(above -> near.add(Integer.toString(above.size())));
            throw settings.refuse(
                    key,
                    "the scheme " + scheme.name() + " has no rule with finite weights for " + key.name() + " = "
                            + size.get(),
                    near.toString());
        }
        return rule;
    }

    /** The smallest rule that errs by no more than this, or else the most accurate. */
    UnitRule within(double error) {
        return within(error, LARGEST);
    }

    /** The same among the sizes up to a limit. */
    UnitRule within(double error, int limit) {
        Optional<UnitRule> next = nearest((int) Math.ceil(scheme.size().range().min()), 1);
        if (next.isEmpty()) {
            throw settings.refuse(
                    "the scheme " + scheme.name() + " has no rule with finite weights, of any size",
                    "test it with \"helmfree plugins check\", or leave the scheme out");
        }
        UnitRule best = next.get();
        while (next.isPresent() && next.get().size() <= limit) {
            UnitRule rule = next.get();
            best = rule.error() < best.error() ? rule : best;
            if (best.error() <= error || (best.error() < CONVERGING && rule.size() > 2 * best.size() + PATIENCE)) {
                break;
            }
            next = nearest(rule.size() + 1 + rule.size() / 32, 1);
        }
        return best;
    }

    /** The first rule from a size on, upwards or downwards. */
    Optional<UnitRule> nearest(int from, int direction) {
        Parameter.Range range = scheme.size().range();
        for (int size = Math.max(from, direction); size > 0 && size <= LARGEST; size += direction) {
            Optional<UnitRule> rule = range.contains(size) ? at(size) : Optional.empty();
            if (rule.isPresent()) {
                return rule;
            }
        }
        return Optional.empty();
    }

    private Optional<UnitRule> at(int size) {
        List<InversionScheme.Node> nodes = scheme.nodes(size, settings);
        if (nodes == null || nodes.stream().anyMatch(node -> node == null)) {
            throw settings.refuse(
                    "the scheme " + scheme.name() + " gave null for the nodes of size " + size,
                    "tell its author: a size that it lacks has an empty list");
        }
        return UnitRule.of(size, nodes);
    }
}
