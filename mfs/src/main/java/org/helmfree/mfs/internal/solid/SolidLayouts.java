package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;

/** The first layout for a solid. */
public final class SolidLayouts {
    /** No first layout has many more sources than this for the sake of a boundary layer or of many holes. */
    private static final double MOST_AT_FIRST = 2000;

    private SolidLayouts() {}

    /** Far sources sized for the wavelength and the tolerance, and a few filaments along each crease. */
    public static Layout start(LayoutRequest demand) {
        Solid solid = new Solid(demand);
        List<FaceSources> coverings = new ArrayList<>();
        for (FaceLattice sheet : solid.sheets()) {
            coverings.add(first(solid, sheet));
        }
        List<EdgeSourcePlan> ladders = new ArrayList<>();
        for (Crease crease : solid.creases()) {
            ladders.add(EdgeSourcePlan.first(crease, solid));
        }
        return new SolidLayout(solid, coverings, ladders, List.of(), null);
    }

    /** The covering that holds data with no detail finer than the shell or the wavelength. */
    static FaceSources first(Solid solid, FaceLattice sheet) {
        LayoutRequest demand = solid.demand();
        double digits = solid.digits();
        double smooth = solid.isOuter(sheet) ? 2 + 1.5 * digits : 2 + digits;
        smooth = Math.min(smooth, Math.max(3, Math.sqrt(MOST_AT_FIRST / solid.shells())));
        if (HarmonicSourceLayer.suits(solid, sheet)) {
            return new FaceSources(sheet, 2 + digits, List.of());
        }
        double turns = demand.rate() * solid.radius(sheet);
        double waves = turns + 2 * Math.cbrt(digits * digits * turns);
        if (demand.decay() * solid.radius(sheet) > 1) {
            double layer = Math.sqrt(2 * digits * turns * demand.rate() / demand.decay());
            waves = Math.min(waves, Math.min(layer, Math.sqrt(MOST_AT_FIRST)));
        }
        return new FaceSources(sheet, Math.max(smooth, waves), List.of());
    }
}
