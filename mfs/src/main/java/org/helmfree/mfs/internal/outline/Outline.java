package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.DomainSearch;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.topology.Partition;
import org.helmfree.internal.topology.PlaneTopology.Corner;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** What does not change about one closed outline while its layout is refined. */
final class Outline {
    // These constants are empirical: sources further off leave less ripple, until they pass a singularity.

    /** The share of its distance from its own wall that a source keeps from every other. */
    private static final double CLEAR = 0.85;

    /** The share of the room before a straight wall that sources may take: nearly to the middle of a slot. */
    private static final double USABLE = 0.85;

    /** Before a curve they take less: solutions are singular at about half a hollow's radius of curvature. */
    private static final double USABLE_IN_HOLLOW = 0.58;

    /** A peak wider than this share of the domain's diagonal spans two of the stretches that are always checked. */
    private static final double WIDEST_PEAK = 1.0 / 32;

    /** A peak this much narrower than a known one still spans several of the cells that were made for that. */
    private static final double ALIKE = 0.75;

    /**
     * A peak or front of the data that is narrow enough to fall between a layout's checks.
     *
     * @param x where it is
     * @param y where it is
     * @param width the distance over which it falls to about a third
     */
    record Peak(double x, double y, double width) {
        /** Whether cells that resolve this peak resolve another too. */
        boolean covers(Peak other) {
            return other.width >= ALIKE * width && OutlinePoint.norm(x - other.x, y - other.y) <= other.width;
        }
    }

    private final LayoutRequest request;
    private final List<Corner> corners;
    private final ArcLengthLoop loop;
    private final List<Joint> joints;
    private final List<Peak> peaks;
    private final double size;
    private @Nullable ClearanceTree room;

    /** One of the boundary's loops, by its index. */
    Outline(LayoutRequest request, int index) {
        Boundary boundary = request.task().boundary();
        loop = new ArcLengthLoop(boundary.loops().get(index));
        this.request = request;
        corners = Partition.of(boundary).plane().corners(index);
        joints = Joint.of(loop, corners, request);
        size = request.task().domain().size();
        peaks = peaksOf(request.task());
    }

    private List<Peak> peaksOf(Task task) {
        List<Peak> found = new ArrayList<>();
        for (int arc = 0; arc < loop.arcs(); arc++) {
            for (Data data : BoundarySearch.varying(task, loop.arc(arc).condition())) {
                for (Findings.Peak peak :
                        BoundarySearch.along(task, loop.arc(arc).curve(), data).peaks()) {
                    double[] jet = loop.jet(arc, peak.at()[0]);
                    double width = peak.widths()[0] * OutlinePoint.norm(jet[2], jet[3]);
                    if (peak.widths()[0] < 1 && width > 0 && width < WIDEST_PEAK * size) {
                        found.add(new Peak(jet[0], jet[1], width));
                    }
                }
            }
        }
        return found;
    }

    /** Whether another task's data make no joint more singular, and have no narrow peak but those known here. */
    boolean sees(Task task) {
        List<Joint> others = Joint.of(
                loop,
                corners,
                new LayoutRequest(
                        task,
                        request.rate(),
                        request.decay(),
                        request.targets(),
                        request.tolerance(),
                        request.collocation()));
        for (int i = 0; i < joints.size(); i++) {
            if (others.get(i).strength() > joints.get(i).strength()
                    || others.get(i).exponent() < joints.get(i).exponent()) {
                return false;
            }
        }
        for (Peak peak : peaksOf(task)) {
            if (peaks.stream().noneMatch(known -> known.covers(peak))) {
                return false;
            }
        }
        return true;
    }

    ArcLengthLoop loop() {
        return loop;
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** The joint at which an arc begins, by an index that may run on past the last. */
    Joint joint(int arc) {
        return joints.get(Math.floorMod(arc, joints.size()));
    }

    /** How far a source may stand off a wall; no further than {@code most} is searched. */
    double roomBeside(OutlinePoint point, double distance, double most) {
        double room = room().beside(point, CLEAR, most / USABLE_IN_HOLLOW);
        int arc = loop.arcAt(distance);
        // Edges much shorter than the room draw a curve.
        boolean straight = loop.arc(arc).curve().isStraight() && 4 * loop.length(arc) > room;
        return Math.min(most, (straight ? USABLE : USABLE_IN_HOLLOW) * room);
    }

    /** How far dipoles may stand along a joint's bisector. */
    double roomBeside(Joint joint) {
        double clear = CLEAR * Math.sin(Math.min(joint.opening(), Math.PI) / 2);
        return CLEAR * room().beside(joint.point(), clear, size);
    }

    private synchronized ClearanceTree room() {
        if (room == null) {
            room = loop.room();
        }
        return room;
    }

    /** The narrow peaks of a steady source. One beside a wall puts a peak in the trace of the particular solution. */
    static List<Peak> peaksOfSource(Task task) {
        List<Peak> peaks = new ArrayList<>();
        Data source = task.equation().sourceTerm();
        if (source.dependsOnSpace() && !task.equation().evolves()) {
            DomainSearch search = DomainSearch.of(task, source, 0);
            for (Findings.Peak peak : search.found().peaks()) {
                double[] at = peak.at();
                double[] beside = {at[0] + peak.widths()[0], at[1] + peak.widths()[1]};
                Points two = search.box().sample(List.of(at, beside)).points();
                double width = Math.max(two.axis(0)[1] - two.axis(0)[0], two.axis(1)[1] - two.axis(1)[0]);
                if (width > 0 && width < WIDEST_PEAK * task.domain().size()) {
                    peaks.add(new Peak(two.axis(0)[0], two.axis(1)[0], width));
                }
            }
        }
        return peaks;
    }
}
