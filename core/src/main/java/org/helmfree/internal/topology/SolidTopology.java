package org.helmfree.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/**
 * The faces, edges and vertices of a 3D partition. Faces are cut where the condition changes, so such a line is an edge
 * too, with an angle of π.
 */
public final class SolidTopology {
    /** Points nearer than this, in the frame, are one point. */
    public static final double SAME = 1e-7;

    /** A condition is read this far from an edge, since it may change at the edge. */
    public static final double ASIDE = SAME / 100;

    /** Where along an edge its conditions are read: any place off the lines of symmetry would do. */
    private static final double ALONG = 0.79;

    /**
     * A smooth piece of wall between two regions.
     *
     * @param index its place in {@link #faces}
     * @param shell the index of the closed surface that it is part of
     * @param behind the region that its normal leaves
     * @param ahead the region that its normal enters
     */
    public record Face(int index, int shell, Boundary.Face wall, int behind, int ahead) {
        public PatchPoint at(double u, double v) {
            return PatchPoint.on(wall.patch(), u, v);
        }

        /** Whether its parameter v goes round. */
        public boolean isPeriodic() {
            return wall.patch().topology() != Patch.Topology.RECTANGLE;
        }

        /** The conditions at some of its points, as nodes without weights. */
        public BoundaryNodes nodes(Boundary boundary, PatchPoint... points) {
            List<Vector3> positions = new ArrayList<>();
            List<Vector3> directions = new ArrayList<>();
            for (PatchPoint point : points) {
                positions.add(point.position());
                directions.add(point.normal());
            }
            Points places = Vector3.points(positions);
            Points normals = Vector3.points(directions);
            return boundary.nodes(
                    places, normals, new double[points.length], boundary.conditionsAt(wall, places, normals));
        }
    }

    /**
     * A curve along which faces meet.
     *
     * @param rims the faces' sides along it, each with a parameter of its own
     * @param ends the indices of the vertices at t = 0 and t = 1 of the first rim; none for a ring
     * @param wedge its cross-section, with the dihedral angle at its middle
     */
    public record Edge(List<Rim> rims, List<Integer> ends, Wedge wedge) {}

    private final List<Face> faces = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Vector3> vertices = new ArrayList<>();

    SolidTopology(Boundary boundary) {
        for (int shell = 0; shell < boundary.shells().size(); shell++) {
            int first = faces.size();
            for (Boundary.Face wall : boundary.shells().get(shell)) {
                faces.add(new Face(faces.size(), shell, wall, Partition.DOMAIN, Partition.OUTSIDE));
            }
            Stitching stitching = new Stitching(faces.subList(first, faces.size()));
            for (List<Rim> rims : stitching.pairs()) {
                List<Integer> ends = new ArrayList<>();
                for (int end = 0; end < 2 && !rims.get(0).closed(); end++) {
                    ends.add(vertices.size() + stitching.vertexAt(rims.get(0).at(end)));
                }
                edges.add(new Edge(rims, List.copyOf(ends), wedge(rims.get(0), rims.get(1), boundary)));
            }
            vertices.addAll(stitching.vertices());
        }
    }

    private static Wedge wedge(Rim one, Rim other, Boundary boundary) {
        PatchPoint here = one.at(0.5);
        Vector3 intoOther =
                other.outward(other.at(other.nearest(here.position()))).times(-1);
        double angle = Math.PI + Math.atan2(intoOther.dot(here.normal()), intoOther.dot(one.outward(here)));
        double opposite = other.nearest(one.at(ALONG).position());
        return new Wedge(
                angle, (isDirichlet(one, ALONG, boundary) ? 1 : 0) + (isDirichlet(other, opposite, boundary) ? 1 : 0));
    }

    private static boolean isDirichlet(Rim rim, double t, Boundary boundary) {
        return rim.face().nodes(boundary, rim.inside(t, ASIDE)).b().abs(0) == 0;
    }

    /** In the order of {@link Boundary#shells}. */
    public List<Face> faces() {
        return Collections.unmodifiableList(faces);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    public List<Vector3> vertices() {
        return Collections.unmodifiableList(vertices);
    }
}
