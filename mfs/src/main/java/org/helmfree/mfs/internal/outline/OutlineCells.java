package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.Sites;

/** The cells of all outlines, numbered in turn, with their nodes and checks. */
final class OutlineCells {
    // Apart from the Gauss rules, these constants are empirical: more checks cost time, and miss less.

    /** Rules as pairs of a place and a weight on (0, 1). Nodes are Gauss's two points. */
    private static final double[] NODES = {0.21132486540518713, 0.5, 0.7886751345948129, 0.5};

    /** The residual changes sign about once a cell, so points half a cell apart see it whatever its phase. */
    private static final double[] CHECKS = {0.02, 0.5, 0.52, 0.5};

    /** The residual of a singularity is largest at the joint itself. */
    private static final double[] TIP_CHECKS = {0.002, 0.2, 0.5, 0.6, 0.998, 0.2};

    /** Gauss's three points, which find the mean residual on each of a cell's several edges. */
    private static final double[] EDGE_CHECKS = {
        0.1127016653792583, 5 / 18.0, 0.5, 8 / 18.0, 0.8872983346207417, 5 / 18.0
    };

    /** Data that vary are checked at least this often along the diagonal's length, so that no narrow peak is missed. */
    private static final double CHECKED_STRETCHES = 64;

    /** A cell needs this many edges for their ripple to be told from its own residual. */
    private static final int RIPPLING_EDGES = 4;

    private final LayoutRequest request;

    // Read by the layouts, and never changed once they are made.
    final List<OutlineCell> cells = new ArrayList<>();
    final List<List<OutlineCell>> byOutline = new ArrayList<>();
    final DoubleList ripples = new DoubleList();
    final Sites nodes;
    final Sites checks;

    OutlineCells(List<OutlinePlan> plans, LayoutRequest request) {
        this.request = request;
        NodeList nodeList = new NodeList();
        NodeList checkList = new NodeList();
        double longestChecked =
                varies(request) ? request.task().domain().size() / CHECKED_STRETCHES : Double.POSITIVE_INFINITY;
        for (OutlinePlan plan : plans) {
            byOutline.add(OutlineCell.of(plan));
            for (OutlineCell cell : byOutline.get(byOutline.size() - 1)) {
                add(plan.outline(), cell, nodeList, checkList, longestChecked);
            }
        }
        nodes = nodeList.on(request.task().boundary());
        checks = checkList.on(request.task().boundary());
    }

    private static boolean varies(LayoutRequest request) {
        for (Data value : request.task().boundary().values()) {
            if (value.dependsOnSpace()) {
                return true;
            }
        }
        return Sharing.prepares(request.task());
    }

    private void add(Outline outline, OutlineCell cell, NodeList nodeList, NodeList checkList, double longestChecked) {
        ArcLengthLoop loop = outline.loop();
        // What rounding leaves of a neighbouring arc is passed over, but never a whole arc, however short.
        double slight = Math.min(1e-6 * cell.length(), loop.shortestArc() / 4);
        double sliver = Math.min(cell.length() / 4, Math.max(slight, 4 * Math.ulp(cell.to())));
        int first = loop.arcAt(cell.from() + sliver);
        int last = loop.arcAt(cell.to() - sliver);
        double sharpest = 0;
        double longest = 0;
        for (int arc = first; arc <= last; arc++) {
            double from = arc == first ? cell.from() : loop.start(arc);
            double to = arc == last ? cell.to() : loop.start(arc + 1);
            addRule(nodeList, loop, arc, from, to, NODES);
            int stretches = (int) Math.max(1, Math.ceil((to - from) / longestChecked));
            double[] rule = first < last ? EDGE_CHECKS : cell.isTip() ? TIP_CHECKS : CHECKS;
            for (int i = 0; i < stretches; i++) {
                addRule(
                        checkList,
                        loop,
                        arc,
                        from + (to - from) * i / stretches,
                        from + (to - from) * (i + 1) / stretches,
                        rule);
            }
            sharpest = Math.max(sharpest, Math.abs(outline.joint(arc).turn()));
            longest = Math.max(longest, to - from);
        }
        ripples.add(last - first + 1 < RIPPLING_EDGES ? 1 : ripple(loop, cell, sharpest, longest));
        cells.add(cell);
    }

    private void addRule(NodeList list, ArcLengthLoop loop, int arc, double from, double to, double[] rule) {
        for (int i = 0; i < rule.length; i += 2) {
            list.add(loop, arc, from + rule[i] * (to - from), rule[i + 1] * (to - from), cells.size());
        }
    }

    /**
     * The Green's function along a chain of edges is smooth but for a ripple of about a third of their turn, so a
     * rippling residual reaches a distant target only through that, or as far as its own length carries.
     */
    private double ripple(ArcLengthLoop loop, OutlineCell cell, double sharpest, double longest) {
        if (request.targets().everywhere() || !request.targets().fluxes().isEmpty()) {
            return 1;
        }
        double distance = loop.at(cell.middle()).distanceTo(request.targets().points());
        double scale = Math.min(distance, 1 / request.rate());
        return scale < 1.5 * cell.length() ? 1 : Math.min(1, sharpest / 3 + 0.1 * longest / scale);
    }
}
