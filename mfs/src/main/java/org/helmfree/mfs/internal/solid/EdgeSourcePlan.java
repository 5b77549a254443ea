package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.mfs.LayoutRequest;

/**
 * The filaments of one crease, which crowd towards it along its bisector as the poles of the lightning method do, and
 * the nodes that crowd towards it on both faces. The solution's singular terms are sheets of dipoles on the bisector,
 * with densities that are powers of the distance, so the filaments are tied together in a few such profiles.
 *
 * @param top the offset of the farthest filament
 * @param tied whether they are; a layer or a wave much shorter than {@code top} hides the powers
 * @param profiles the number of profiles, or of filaments if each is free
 * @param modes the number of strengths along each
 */
record EdgeSourcePlan(Crease crease, double top, boolean tied, int profiles, int modes) {
    /** Filaments are tied while the solution's own length is at least the inverse of this times {@code top}. */
    private static final double MOST_TIED = 6;

    private static final int MOST_POWERS = 10;
    private static final int MOST_FREE = 32;

    /** The farthest filament leaves this share of the room outside the domain free. */
    private static final double SPARE = 0.1;

    /** A row has this many nodes for each mode. */
    private static final double ALONG = 1.5;

    static EdgeSourcePlan first(Crease crease, Solid solid) {
        LayoutRequest demand = solid.demand();
        Wedge wedge = crease.wedge();
        Rim rim = crease.rims().get(0);
        Spot middle = rim.at(0.5);
        double most = Math.min(solid.radius(rim.sheet()), 1.5 * crease.length());
        double room = solid.room(middle.position(), crease.bisector(middle), wedge.slope(), 2 * most);
        double top = Math.min(most, (1 - SPARE) * room);
        double scales = Math.max(1, Math.max(demand.rate(), wedge.robin()) * top);
        double layer = Math.log(Math.max(1, demand.rate() * top));
        double waves = Math.min(demand.oscillation(), 4 * demand.oscillation() / Math.max(1, demand.decay() * top));
        double digits = solid.digits();
        int modes = (int) (digits + 0.4 * waves * crease.length() + layer / 2 + 0.3 * crease.length() / top);
        boolean tied = scales < MOST_TIED;
        int profiles =
                (int) (tied ? 0.5 + digits / 3 + wedge.openness() + layer / 2 : digits / 2 + 1.2 * Math.log(scales));
        profiles += wedge.steps() ? 1 : 0;
        return new EdgeSourcePlan(crease, top, tied, Math.max(2, profiles), crease.isClosed() ? modes | 1 : modes);
    }

    int columns() {
        return 2 * profiles * modes;
    }

    /** The number of filaments. The nearer the bisector is to the walls, the more a smooth sheet needs. */
    int rungs() {
        return tied ? (int) (2 + profiles * (2 + 2 * crease.wedge().openness())) : profiles;
    }

    /** The offset of a rung, from 1 to {@link #rungs}. Data that jump need the first nearer than a mere edge does. */
    double offset(double rung) {
        double taper = (crease.wedge().jumps() && crease.wedge().pinned() != 1 ? 3.5 : 2.8)
                - 0.7 * crease.wedge().openness();
        return top * Math.exp(-taper * (Math.sqrt(rungs()) - Math.sqrt(rung)));
    }

    /** Each profile's weight at a rung: a density times the width that the rung stands for. */
    double[] weights(int rung) {
        double[] weights = new double[profiles];
        if (!tied) {
            weights[rung - 1] = 1;
            return weights;
        }
        double[] powers = crease.wedge().powers(profiles, crease.isCurved());
        for (int k = 0; k < profiles; k++) {
            weights[k] = Math.pow(offset(rung) / top, 1 + powers[k]) / Math.sqrt(rung);
        }
        return weights;
    }

    EdgeSourcePlan grown(int moreProfiles, int moreModes) {
        int across = tied
                ? Math.min(MOST_POWERS, profiles + moreProfiles)
                : Math.min(MOST_FREE, profiles + 2 * moreProfiles);
        return new EdgeSourcePlan(
                crease, top, tied, across, modes + (crease.isClosed() ? 2 * ((moreModes + 1) / 2) : moreModes));
    }

    /** The probes on one of its faces. Neighbouring rows are staggered, and each check lies between rows. */
    List<Probe> probes(Rim rim, int index, double spacing) {
        List<Probe> probes = new ArrayList<>();
        int along = (int) (ALONG * modes) + 2;
        int rows = tied ? 2 * profiles + 3 : (int) (1.5 * profiles) + 2;
        // On a narrow face the rows end short of the middle.
        double widest = Math.min(top, rim.depth(0.5) / 2);
        double last = rungs();
        while (last > 2 && offset(last) > widest) {
            last -= 0.25;
        }
        double squeeze = Math.min(1, widest / offset(last));
        for (int row = 0; row < rows; row++) {
            double distance = squeeze * offset(last * (row + 0.25) / rows);
            double next = squeeze * offset(last * (row + 0.75) / rows);
            for (int i = 0; i < along; i++) {
                double t = place((i + (row % 2 == 0 ? 0.3 : 0.7)) / along);
                double between = place((i + (row % 2 == 0 ? 0.7 : 0.3)) / along);
                if (next < Math.min(rim.depth(t), rim.depth(between))) {
                    double area = 2 * (next - distance) * crease.length() / along;
                    probes.add(new Probe(rim.inside(t, distance), rim.inside(between, next), spacing, area, index, 0));
                }
            }
        }
        return probes;
    }

    private double place(double share) {
        return crease.isClosed() ? share : (1 - Math.cos(Math.PI * share)) / 2;
    }
}
