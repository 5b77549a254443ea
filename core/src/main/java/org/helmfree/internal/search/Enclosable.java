package org.helmfree.internal.search;

import java.util.Optional;
import org.helmfree.Data;

/** Data that can bound themselves over a cell, as formulas can. */
public interface Enclosable {
    /** The data's own bounds; none for a lambda, or for whatever wraps one. */
    static Optional<Enclosable> of(Data data) {
        return data instanceof Enclosable bounds && bounds.hasBounds() ? Optional.of(bounds) : Optional.empty();
    }

    /** Whether the other methods may be called. */
    boolean hasBounds();

    ComplexJet enclose(JetSample cell);

    /**
     * For the detail with this id, a real function that is least on the crest of its peak or the middle of its front,
     * and rises by about 1 over its width.
     */
    Data depth(int id);
}
