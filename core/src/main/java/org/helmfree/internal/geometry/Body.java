package org.helmfree.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Frame;

/** The inside of one closed outline or surface. Immutable. */
public interface Body extends BoxTree.Item, SignedDistance {
    /** Boundaries nearer than this share of the size touch. */
    double TOUCHING = 1e-11;

    int dimension();

    /** The area or volume. */
    double measure();

    /** The names of the boundary's parts, in lower case and in the order typed. */
    List<String> partNames();

    /** Some point of the boundary, with a coordinate for each dimension. */
    double[] anyPoint();

    /** A place where the boundary comes within {@code gap} of that of another body of the same dimension. */
    Optional<double[]> meeting(Body other, double gap);

    Body in(Frame frame);

    /** Whether another is known to be the very same, with the same names. */
    boolean isSame(Body other);
}
