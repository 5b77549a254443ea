package org.helmfree.geometry;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.internal.geometry.domain.DomainAssembly;

/** The set in which a problem is posed: inside an outline, or all space, less any holes. Immutable. */
public interface Domain {
    /**
     * The inside of an outline, less the holes.
     *
     * @throws org.helmfree.ProblemException if a hole is not inside the outline, or meets it or another hole
     */
    static Domain of(Shape outline, Shape... holes) {
        List<Shape> shapes = new ArrayList<>(List.of(holes));
        shapes.add(0, outline);
        return DomainAssembly.of(shapes, false);
    }

    /**
     * All space outside the holes.
     *
     * @throws org.helmfree.ProblemException if there are none, or two of them meet
     */
    static Domain exterior(Shape... holes) {
        return DomainAssembly.of(List.of(holes), true);
    }

    /** 2 or 3. */
    int dimension();

    /** Whether the domain is all space outside its holes. */
    boolean isExterior();

    /** The low corner of the boundary's bounding box. */
    double[] min();

    /** The high corner of the boundary's bounding box. */
    double[] max();

    /** The middle of the bounding box. */
    double[] centre();

    /** The bounding box's diagonal. */
    double size();

    /** The area or volume; infinite for an exterior domain. */
    double measure();

    /** Whether each point is inside. A point within 1e-9 of {@link #size} of the boundary is. */
    boolean[] contains(Points points);

    /** Each point's distance from the boundary: negative inside the domain, positive outside. */
    double[] signedDistance(Points points);

    /** Every name that selects a part of the boundary. */
    List<String> partNames();

    /**
     * Gauss nodes inside, about {@code density} to the unit of length, that crowd towards the boundary. The weights sum
     * to {@link #measure}. An outline of hundreds of sides, each shorter than the nodes' spacing, is treated as a smooth
     * curve, so the rule is then of low order.
     */
    Quadrature interior(double density);

    /** The same for functions that are singular at a few spots, on the boundary or beyond it. Solids ignore them. */
    Quadrature interior(double density, Points spots);

    /** The same domain in a frame's coordinates. */
    Domain in(Frame frame);
}
