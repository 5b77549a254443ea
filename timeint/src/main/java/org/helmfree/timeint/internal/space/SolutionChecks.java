package org.helmfree.timeint.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The checks on an answer that do not rest on its distance from another.
 *
 * @param magnitude what the tolerance is relative to
 * @param omissions errors that its space is known to make, and that two spaces may have in common
 */
public record SolutionChecks(double magnitude, List<Omission> omissions) {
    /**
     * An error from something that a space leaves out.
     *
     * @param wavenumber that of a space which would hold it; 0 if any finer one is better
     * @param advice the cause and what to try; none if it is only detail that is too fine
     */
    public record Omission(double size, double wavenumber, Optional<String> advice) {
        /** Detail that is too fine. */
        public static Omission of(double size) {
            return new Omission(size, 0, Optional.empty());
        }
    }

    /** The sum of the omissions. */
    double total() {
        return omissions.stream().mapToDouble(Omission::size).sum();
    }

    /** The largest of them. */
    Omission worst() {
        return omissions.stream()
                .max(Comparator.comparingDouble(Omission::size))
                .orElse(Omission.of(0));
    }
}
