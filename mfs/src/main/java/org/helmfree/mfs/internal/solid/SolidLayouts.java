package org.helmfree.mfs.internal.solid;

import java.util.List;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;

/** The first layout for a solid. */
public final class SolidLayouts {
    private SolidLayouts() {}

    /** Far sources sized for the wavelength and the tolerance, and a few sheets along each singular edge. */
    public static Layout start(LayoutRequest request) {
        Solid solid = Solid.of(request);
        List<FaceSources> faces = solid.faces().stream()
                .map(face -> FaceSources.first(solid, face))
                .toList();
        List<EdgeSourcePlan> plans = solid.edges().stream()
                .map(edge -> EdgeSourcePlan.first(edge, solid))
                .toList();
        return new SolidLayout(solid, faces, plans, List.of(), null);
    }
}
