package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.Targets;

/** What every layout of one 3D problem shares: the faces, the creases, and the room outside the domain. */
final class Solid {
    /** A ball still touches the boundary at its foot alone if it has this share of its radius clear. */
    static final double CLEAR = 0.98;

    private static final int SURVEY = 60;
    private static final int BISECTIONS = 7;

    private final LayoutRequest demand;
    private final Domain domain;
    private final List<FaceLattice> sheets = new ArrayList<>();
    private final List<Crease> creases = new ArrayList<>();
    private final Map<FaceLattice, List<Spot>> rough = new HashMap<>();
    private final List<Extent> extents = new ArrayList<>();
    private final double digits;
    private final double[] areas;
    private final boolean[] creased;

    Solid(LayoutRequest demand) {
        this.demand = demand;
        domain = demand.task().domain();
        digits = digits(demand);
        List<List<Face>> shells = demand.task().boundary().shells();
        areas = new double[shells.size()];
        creased = new boolean[shells.size()];
        for (int shell = 0; shell < areas.length; shell++) {
            List<FaceLattice> own = new ArrayList<>();
            for (Face face : shells.get(shell)) {
                own.add(new FaceLattice(face, shell));
                areas[shell] += own.get(own.size() - 1).area();
            }
            sheets.addAll(own);
            extents.add(new Extent(own));
            creased[shell] = creases.addAll(Crease.between(own, demand));
        }

        for (FaceLattice sheet : sheets) {
            rough.put(sheet, RoughSpots.on(sheet, demand.task()));
        }
    }

    private Solid(Solid whole) {
        demand = whole.demand;
        domain = whole.domain;
        digits = whole.digits;
        areas = whole.areas;
        creased = new boolean[areas.length];
        sheets.addAll(whole.sheets);
        extents.addAll(whole.extents);
        rough.putAll(whole.rough);
    }

    /** The same, as a solution that is smooth across every crease sees it. */
    Solid uncreased() {
        return new Solid(this);
    }

    /** A residual dies out on its way through a boundary layer to the targets. */
    private static double digits(LayoutRequest demand) {
        Targets targets = demand.targets();
        double depth = 0;
        if (!targets.everywhere() && targets.fluxes().isEmpty() && demand.decay() > 0) {
            double[] distances = demand.task().domain().signedDistance(targets.points());
            depth = Math.max(0, -Arrays.stream(distances).max().orElse(0));
        }
        return Math.max(2, Math.min(13, -Math.log10(demand.tolerance()) - demand.decay() * depth / Math.log(10)));
    }

    /** The digits to which the conditions must be met. */
    double digits() {
        return digits;
    }

    /** The places of a sheet that every layout must probe. */
    List<Spot> rough(FaceLattice sheet) {
        return rough.getOrDefault(sheet, List.of());
    }

    LayoutRequest demand() {
        return demand;
    }

    List<FaceLattice> sheets() {
        return sheets;
    }

    List<Crease> creases() {
        return creases;
    }

    int shells() {
        return areas.length;
    }

    /** The radius of the sphere with the area of a sheet's whole shell. */
    double radius(FaceLattice sheet) {
        return Math.sqrt(areas[sheet.shell()] / (4 * Math.PI));
    }

    /** The share of its shell's area that a sheet has. */
    double share(FaceLattice sheet) {
        return sheet.area() / areas[sheet.shell()];
    }

    boolean isCreased(FaceLattice sheet) {
        return creased[sheet.shell()];
    }

    /** Whether a sheet is on the outline of a bounded domain, with all space beyond it. */
    boolean isOuter(FaceLattice sheet) {
        return sheet.shell() == 0 && !domain.isExterior();
    }

    /** A point's distance from the domain; negative inside it. */
    double clearance(Vector3 point) {
        return domain.signedDistance(Points.of(new double[] {point.x(), point.y(), point.z()}))[0];
    }

    /** Whether a whole shell is not convex. */
    boolean hasHollows(FaceLattice sheet) {
        for (int i = 0; i < SURVEY; i++) {
            Spot spot = sheet.lattice(i, SURVEY);
            if (clearance(spot.position().plus(4 * radius(sheet), spot.normal())) < 3.999 * radius(sheet)) {
                return true;
            }
        }
        return false;
    }

    Extent extent(FaceLattice sheet) {
        return extents.get(sheet.shell());
    }

    /**
     * How far, up to {@code most}, one can go from the boundary along a direction before another wall is nearer.
     *
     * @param slope the clearance gained for each unit of the way
     */
    double room(Vector3 foot, Vector3 direction, double slope, double most) {
        double low = most;
        while (low > Math.ulp(1.0) && clearance(foot.plus(low, direction)) < CLEAR * slope * low) {
            low /= 4;
        }
        double high = Math.min(most, 4 * low);
        for (int i = 0; i < BISECTIONS && low < high; i++) {
            double middle = Math.sqrt(low * high);
            if (clearance(foot.plus(middle, direction)) < CLEAR * slope * middle) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return CLEAR * low;
    }
}
