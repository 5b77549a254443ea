package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Rim;
import org.helmfree.mfs.LayoutRequest;

/**
 * The sizes of the sources and nodes of one singular edge. The solution's singular terms are sheets of dipoles on the
 * outer bisector, with densities that are powers of the distance. Each sheet is a weighted sum of {@link Filament}s,
 * which crowd towards the edge as the poles of the lightning method do. The nodes crowd towards it on both faces.
 *
 * <p>The constants here, and the coefficients of the counts, are empirical. Larger counts cost columns and rows at
 * once; smaller ones cost rounds of refinement.
 *
 * @param width the offset of the farthest filament
 * @param tied whether filaments are summed into sheets. Each is a sheet of its own if a layer or a wave much shorter
 *     than the width hides the powers
 * @param modes the number of strengths along each sheet
 */
record EdgeSourcePlan(SingularEdge edge, double width, boolean tied, int sheets, int modes) {
    /** Filaments are tied while the width spans fewer than this many of the solution's own lengths. */
    private static final double MOST_TIED = 6;

    private static final int MOST_POWERS = 10;
    private static final int MOST_FREE = 32;

    /** The width is at most this many times the edge's length, and leaves this share of the room outside free. */
    private static final double WIDEST = 1.5;

    private static final double SPARE = 0.1;

    /** Beyond a mode for each digit, an edge takes so many for each radian of a wave along it, and for each width. */
    private static final double MODES_PER_RADIAN = 0.4;

    private static final double MODES_PER_WIDTH = 0.3;

    /** The σ in {@link #offset}: for a mere edge, for data that jump, and what a re-entrant right angle takes off. */
    private static final double TAPER = 2.8;

    private static final double TAPER_AT_JUMP = 3.5;
    private static final double TAPER_OPENING = 0.7;

    /** A row has this many nodes for each mode, and there are this many rows for each free filament. */
    private static final double OVERSAMPLING = 1.5;

    static EdgeSourcePlan first(SingularEdge edge, Solid solid) {
        LayoutRequest request = solid.request();
        PatchPoint middle = edge.rim().at(0.5);
        double most = Math.min(solid.radius(solid.faces().get(edge.rim().face().index())), WIDEST * edge.length());
        double room = solid.room(middle.position(), edge.bisector(middle), edge.clearanceRate(), 2 * most);
        double width = Math.min(most, (1 - SPARE) * room);
        double scales = Math.max(1, Math.max(request.rate(), edge.robin()) * width);
        double layer = Math.log(Math.max(1, request.rate() * width));
        // A wave that dies out within a quarter of the width counts for less.
        double waves =
                Math.min(request.oscillation(), 4 * request.oscillation() / Math.max(1, request.decay() * width));
        double digits = solid.digits();
        int modes = (int) (digits
                + MODES_PER_RADIAN * waves * edge.length()
                + layer / 2
                + MODES_PER_WIDTH * edge.length() / width);
        boolean tied = scales < MOST_TIED;
        int sheets =
                (int) (tied ? 0.5 + digits / 3 + edge.openness() + layer / 2 : digits / 2 + 1.2 * Math.log(scales));
        sheets += edge.valueJumps() ? 1 : 0;
        // A ring takes a constant, and then sines and cosines in pairs.
        return new EdgeSourcePlan(edge, width, tied, Math.max(2, sheets), edge.isClosed() ? modes | 1 : modes);
    }

    int columns() {
        return 2 * sheets * modes;
    }

    /** The number of filaments. The nearer the bisector is to the walls, the more a smooth sheet needs. */
    int filaments() {
        return tied ? (int) (2 + sheets * (2 + 2 * edge.openness())) : sheets;
    }

    /** The offset of filament j, from 1 to n: width·exp(−σ(√n − √j)). */
    double offset(double filament) {
        double taper = (edge.likeDataJump() ? TAPER_AT_JUMP : TAPER) - TAPER_OPENING * edge.openness();
        return width * Math.exp(-taper * (Math.sqrt(filaments()) - Math.sqrt(filament)));
    }

    /** Each sheet's weight at a filament: a density times the width that the filament stands for. */
    double[] weights(int filament) {
        double[] weights = new double[sheets];
        if (!tied) {
            weights[filament - 1] = 1;
            return weights;
        }
        double[] powers = edge.powers(sheets);
        for (int k = 0; k < sheets; k++) {
            weights[k] = Math.pow(offset(filament) / width, 1 + powers[k]) / Math.sqrt(filament);
        }
        return weights;
    }

    /** With one more sheet, or two more free filaments, and about a sixth more modes. */
    EdgeSourcePlan grown() {
        int across = tied ? Math.min(MOST_POWERS, sheets + 1) : Math.min(MOST_FREE, sheets + 2);
        int more = 1 + modes / 6;
        return new EdgeSourcePlan(edge, width, tied, across, modes + (edge.isClosed() ? 2 * ((more + 1) / 2) : more));
    }

    /** The nodes and checks on one of its faces. Neighbouring rows are staggered, and each check lies between rows. */
    List<NodePair> pairs(Rim rim, int index, double spacing) {
        List<NodePair> pairs = new ArrayList<>();
        int along = (int) (OVERSAMPLING * modes) + 2;
        int rows = tied ? 2 * sheets + 3 : (int) (OVERSAMPLING * sheets) + 2;
        // On a narrow face the rows end short of the middle.
        double widest = Math.min(width, rim.depth(0.5) / 2);
        double last = filaments();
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
                    double area = 2 * (next - distance) * edge.length() / along;
                    pairs.add(new NodePair(rim.inside(t, distance), rim.inside(between, next), spacing, area, index));
                }
            }
        }
        return pairs;
    }

    /** Even round a ring, and crowded towards the ends of an edge as Chebyshev points are. */
    private double place(double share) {
        return edge.isClosed() ? share : (1 - Math.cos(Math.PI * share)) / 2;
    }
}
