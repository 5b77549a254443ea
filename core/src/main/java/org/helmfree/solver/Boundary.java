package org.helmfree.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.Boundaries;

/** A domain's boundary, in the frame, cut into smooth pieces and with every condition placed. */
public interface Boundary {
    /**
     * Places conditions on a domain, in the domain's own coordinates.
     *
     * @throws org.helmfree.ProblemException if a stretch has two conditions or none
     */
    static Boundary of(Domain domain, List<Condition> conditions) {
        return Boundaries.resolve(domain, Frame.IDENTITY, conditions);
    }

    /**
     * A smooth stretch of a 2D boundary with one condition, whose data are not known to jump or kink inside it.
     *
     * @param curve with the domain on its left
     * @param condition an index into {@link #values}
     * @param names every part name that selects it, in lower case, from the general to the specific
     */
    record Arc(Curve curve, int condition, List<String> names) {}

    /**
     * A smooth piece of a 3D boundary.
     *
     * @param patch with the cross product of its derivatives in u and v pointing out of the domain
     * @param names every part name that selects it, in lower case, from the general to the specific
     */
    record Face(Patch patch, List<String> names) {}

    /**
     * In 2D, each closed outline as its arcs in order: the outer one first, unless the domain is exterior, then the
     * holes. Empty in 3D.
     */
    List<List<Arc>> loops();

    /** In 3D, each closed surface as its faces, in the same order. Empty in 2D. */
    List<List<Face>> shells();

    /** The right-hand side of each condition. */
    List<Data> values();

    /** A condition's a and b as the user gave them, but read in the frame; none if they are not known. */
    default List<Data> coefficients(int condition) {
        return List.of();
    }

    /** The test that limits a condition, read in the frame, if it has one. */
    default Optional<Data> test(int condition) {
        return Optional.empty();
    }

    /** The conditions that may hold somewhere on a face. */
    default List<Integer> candidates(Face face) {
        return IntStream.range(0, values().size()).boxed().toList();
    }

    /** Whether a is zero everywhere, so that no value of u is pinned. */
    boolean isPureNeumann();

    /** The condition that holds at each of these points of a face. */
    int[] conditionsAt(Face face, Points points, Points normals);

    /** Nodes with these positions, outward normals, weights and conditions. */
    BoundaryNodes nodes(Points points, Points normals, double[] weights, int[] conditions);

    /** A Gauss rule over the whole boundary, with about {@code density} nodes to the unit of length. */
    BoundaryNodes nodes(double density);
}
