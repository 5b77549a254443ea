package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.Findings;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary;

/** The peaks and fronts of boundary data that are narrow enough to fall between a layout's checks. */
final class Peaks {
    /** Anything wider than this share of the domain's diagonal spans two of the stretches that are always checked. */
    private static final double WIDEST = 1.0 / 32;

    /**
     * A narrow feature.
     *
     * @param x where it is
     * @param y where it is
     * @param width the distance over which it falls to about a third
     */
    record Peak(double x, double y, double width) {}

    private Peaks() {}

    static List<Peak> on(ArcLengthLoop loop, LayoutRequest request) {
        List<Peak> peaks = new ArrayList<>();
        for (int index = 0; index < loop.arcs(); index++) {
            Boundary.Arc arc = loop.arc(index);
            for (Data data : BoundarySearch.varying(request.task(), arc.condition())) {
                for (Findings.Peak peak :
                        BoundarySearch.along(request.task(), arc.curve(), data).peaks()) {
                    double[] jet = loop.jet(index, peak.at()[0]);
                    double width = peak.widths()[0] * Distances.norm(jet[2], jet[3]);
                    if (peak.widths()[0] < 1
                            && width > 0
                            && width < WIDEST * request.task().domain().size()) {
                        peaks.add(new Peak(jet[0], jet[1], width));
                    }
                }
            }
        }
        return peaks;
    }
}
