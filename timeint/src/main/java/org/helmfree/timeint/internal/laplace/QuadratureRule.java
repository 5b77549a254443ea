package org.helmfree.timeint.internal.laplace;

import java.util.List;
import org.helmfree.linalg.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A rule whose weights come from a formula. It knows its error only roughly; for a scheme that the user named, the
 * framework measures the true one.
 *
 * @param nodes see {@link InversionRule#nodes}
 * @param weights see {@link InversionRule#weights}
 * @param changes if it embeds a coarser rule, its own weights less that one's
 * @param typicalError the further relative error on a problem that suits it
 * @param sharing see {@link InversionRule#sharing}
 * @param describe see {@link InversionRule#describe}
 */
record QuadratureRule(
        List<Complex> nodes,
        Weights weights,
        @Nullable Weights changes,
        double typicalError,
        int sharing,
        String describe)
        implements InversionRule {
    @Override
    public double error(Transforms transforms) {
        return (changes == null ? 0 : 2 * transforms.peakAtTargets(changes)) + typicalError * transforms.amplitude();
    }
}
