package org.helmfree.internal.geometry;

import java.util.List;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.text.Notation;

/** The one implementation of {@link Shape}: a region of one body. */
public final class Figure extends BodyDomain implements Shape {
    /** Volumes and squared distances of shapes between the inverse of this size and itself do not overflow. */
    private static final double LARGEST = 1e50;

    /** A shape smaller than this many roundings of its coordinates has lost its form. */
    private static final double FEWEST_ROUNDINGS = 1e3;

    private Figure(Body body, String name) {
        super(List.of(body), List.of(name), false);
    }

    /** The shape of a body, with no name. */
    public static Shape of(Body body) {
        requireComputable(body.bounds());
        return new Figure(body, "");
    }

    /** Refuses sizes that floating point cannot carry. */
    public static void requireComputable(Bounds bounds) {
        double size = Math.max(bounds.width(0), Math.max(bounds.width(1), bounds.width(2)));
        if (!(size < LARGEST && size > 1 / LARGEST && size > FEWEST_ROUNDINGS * bounds.blur(0))) {
            throw new ProblemException(
                    "",
                    "the shape's size, " + Notation.format(size) + ", is past the limit of what can be computed",
                    "use units in which it is between 1e-50 and 1e50, and an origin within 1e11 sizes of it");
        }
    }

    @Override
    public Shape named(String name) {
        return new Figure(bodies().get(0), PartNames.checked(name));
    }
}
