package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.SolidTopology;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/**
 * What every layout of one 3D problem shares.
 *
 * @param digits those to which the conditions must be met
 * @param roughSpots for each face, the places that every layout must check
 */
record Solid(
        LayoutRequest request,
        double digits,
        List<FaceLattice> faces,
        List<ShellMeasures> shells,
        List<List<PatchPoint>> roughSpots,
        List<SingularEdge> edges) {
    /** A ball still touches the boundary at its foot alone if it has this share of its radius clear. */
    static final double CLEAR = 0.98;

    private static final int SAMPLES = 60;

    /** They find the room to a factor of 4^(1/128), or 1%. */
    private static final int BISECTIONS = 7;

    private static final double FEWEST_DIGITS = 2;
    private static final double MOST_DIGITS = 13;

    static Solid of(LayoutRequest request) {
        SolidTopology topology = Partition.of(request.task().boundary()).solid();
        List<SingularEdge> edges = SingularEdge.among(topology, request);
        List<FaceLattice> faces = new ArrayList<>();
        List<ShellMeasures> shells = new ArrayList<>();
        List<List<PatchPoint>> roughSpots = new ArrayList<>();
        for (SolidTopology.Face face : topology.faces()) {
            if (face.shell() == shells.size()) {
                shells.add(new ShellMeasures());
            }
            faces.add(new FaceLattice(face));
            shells.get(face.shell()).add(faces.get(face.index()));
            roughSpots.add(RoughSpots.on(face, request.task()));
        }
        return new Solid(request, digits(request), faces, shells, roughSpots, edges);
    }

    /** Whether another task's data make no edge more singular, and have no rough spot but those known here. */
    boolean sees(Task task) {
        SolidTopology topology = Partition.of(request.task().boundary()).solid();
        LayoutRequest other = new LayoutRequest(
                task, request.rate(), request.decay(), request.targets(), request.tolerance(), request.collocation());
        for (SingularEdge edge : SingularEdge.among(topology, other)) {
            if (edges.stream().noneMatch(known -> known.covers(edge))) {
                return false;
            }
        }
        for (SolidTopology.Face face : topology.faces()) {
            if (!roughSpots.get(face.index()).containsAll(RoughSpots.on(face, task))) {
                return false;
            }
        }
        return true;
    }

    /** The same, as a solution that is smooth across every edge sees it. */
    Solid withoutEdges() {
        return new Solid(request, digits, faces, shells, roughSpots, List.of());
    }

    /** A residual dies out on its way through a boundary layer to the targets. */
    private static double digits(LayoutRequest request) {
        Targets targets = request.targets();
        double depth = 0;
        if (!targets.everywhere() && targets.fluxes().isEmpty() && request.decay() > 0) {
            double[] distances = request.task().domain().signedDistance(targets.points());
            depth = Math.max(0, -Arrays.stream(distances).max().orElse(0));
        }
        double digits = -Math.log10(request.tolerance()) - request.decay() * depth / Math.log(10);
        return Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, digits));
    }

    ShellMeasures shell(FaceLattice face) {
        return shells.get(face.topology().shell());
    }

    /** The radius of the sphere with the area of a face's whole shell. */
    double radius(FaceLattice face) {
        return Math.sqrt(shell(face).area() / (4 * Math.PI));
    }

    /** The share of its shell's area that a face has. */
    double share(FaceLattice face) {
        return face.area() / shell(face).area();
    }

    /** Whether a face's shell has any. */
    boolean hasSingularEdges(FaceLattice face) {
        return edges.stream()
                .anyMatch(edge -> edge.rim().face().shell() == face.topology().shell());
    }

    /** Whether a face is on the outline of a bounded domain, with all space beyond it. */
    boolean isOuter(FaceLattice face) {
        return face.topology().shell() == 0 && !request.task().domain().isExterior();
    }

    /** A point's distance from the domain; negative inside it. */
    double clearance(Vector3 point) {
        return request.task().domain().signedDistance(Vector3.points(List.of(point)))[0];
    }

    /** Whether a whole shell is not convex: from four radii out along some normal, another point of it is nearer. */
    boolean hasHollows(FaceLattice face) {
        for (int i = 0; i < SAMPLES; i++) {
            PatchPoint point = face.point(i, SAMPLES);
            if (clearance(point.position().plus(4 * radius(face), point.normal())) < 3.999 * radius(face)) {
                return true;
            }
        }
        return false;
    }

    /**
     * How far, up to {@code most}, one can go from the boundary along a direction before another wall is nearer.
     *
     * @param clearanceRate the clearance gained for each unit of the way
     */
    double room(Vector3 foot, Vector3 direction, double clearanceRate, double most) {
        double low = most;
        while (low > Math.ulp(1.0) && clearance(foot.plus(low, direction)) < CLEAR * clearanceRate * low) {
            low /= 4;
        }
        double high = Math.min(most, 4 * low);
        for (int i = 0; i < BISECTIONS && low < high; i++) {
            double middle = Math.sqrt(low * high);
            if (clearance(foot.plus(middle, direction)) < CLEAR * clearanceRate * middle) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return CLEAR * low;
    }
}
