package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.solver.Boundary;

/** The outlines in which planes cut a 3D boundary. */
final class Sections {
    /** The cells along each side of the only patch; many patches share about as many cells in all. */
    private static final int MOST_CELLS = 160;

    private static final int LEAST_CELLS = 32;

    /** Moves a plane off any flat face that it would lie in, as a share of the domain's size. */
    private static final double NUDGE = 1e-7;

    private final List<List<Net>> shells = new ArrayList<>();
    private final double size;

    Sections(Boundary boundary, double size) {
        this.size = size;
        int patches = boundary.shells().stream().mapToInt(List::size).sum();
        int cells = (int) Math.max(LEAST_CELLS, MOST_CELLS / Math.sqrt(patches));
        for (List<Boundary.Face> shell : boundary.shells()) {
            shells.add(shell.stream().map(face -> new Net(face.patch(), cells)).toList());
        }
    }

    /** The closed outlines in the plane where one coordinate has this value, in the other two coordinates. */
    List<Points> at(int normal, double level) {
        List<Points> loops = new ArrayList<>();
        for (List<Net> shell : shells) {
            List<List<double[]>> segments = new ArrayList<>();
            for (Net net : shell) {
                for (int cell = 0; cell < net.size(); cell++) {
                    cut(net.cell(cell), normal, level + NUDGE * size, segments);
                }
            }
            while (!segments.isEmpty()) {
                loops.add(takeLoop(segments));
            }
        }
        return loops;
    }

    private static void cut(List<double[]> corners, int normal, double level, List<List<double[]>> segments) {
        List<double[]> crossings = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            double[] from = corners.get(k);
            double[] to = corners.get((k + 1) % corners.size());
            if ((from[normal] < level) != (to[normal] < level)) {
                double share = (level - from[normal]) / (to[normal] - from[normal]);
                int across = Slice.across(normal);
                int up = Slice.up(normal);
                crossings.add(new double[] {
                    from[across] + share * (to[across] - from[across]), from[up] + share * (to[up] - from[up])
                });
            }
        }
        for (int k = 0; k < crossings.size(); k += 2) {
            segments.add(crossings.subList(k, k + 2));
        }
    }

    /** Chains segments by their nearest ends, since the nets of two patches need not meet exactly. */
    private static Points takeLoop(List<List<double[]>> segments) {
        List<double[]> loop = new ArrayList<>(segments.remove(segments.size() - 1));
        while (true) {
            double[] tip = loop.get(loop.size() - 1);
            double least = loop.size() > 2 ? distance(tip, loop.get(0)) : Double.POSITIVE_INFINITY;
            int nearest = -1;
            for (int end = 0; end < 2 * segments.size(); end++) {
                double gap = distance(tip, segments.get(end / 2).get(end % 2));
                if (gap <= least) {
                    least = gap;
                    nearest = end;
                }
            }
            if (nearest < 0) {
                return Points.of(loop.toArray(double[][]::new));
            }
            loop.add(segments.remove(nearest / 2).get(1 - nearest % 2));
        }
    }

    private static double distance(double[] a, double[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
    }
}
