package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.mfs.LayoutRequest;

/**
 * The point sources of one face and its nodes: a lattice over all of it, and finer lattices in windows.
 *
 * <p>The constants here, and the coefficients of the degrees, are empirical: sources that stand farther off
 * converge faster, but make the matrix worse conditioned and miss nearby singularities.
 *
 * @param degree about the degree of the spherical harmonics that its whole shell, covered so, can hold
 */
record FaceSources(FaceLattice lattice, double degree, List<Window> windows) {
    /** A neighbourhood of a point in which the lattice has 4 to the power {@code level} times as many points. */
    record Window(PatchPoint centre, int level) {}

    /** Below this degree a whole shell is cheap. */
    static final double COARSE = 14;

    /** Sources stand so far off that the highest degree reaches the boundary weakened by e to this power. */
    private static final double DEPTH = 22;

    /** Beside edges, in windows, and over hollows where far ones have failed, they stand this many spacings off. */
    private static final double SPACINGS = 3;

    /** A source nearer than this many spacings would make a spike between the nodes. */
    private static final double NEAREST = 0.7;

    /** A window's sources reach this many of their spacings from its centre, and its nodes a little farther. */
    private static final double WINDOW = 2.5;

    private static final double WINDOW_NODES = 4;

    /** In a hole with edges they stand at most this share of its thickness deep. */
    private static final double CORE = 0.38;

    private static final double NODES_PER_SOURCE = 1.7;
    private static final int FEWEST = 3;

    /** No first layout has many more sources than this for the sake of a boundary layer or of many holes. */
    private static final double MOST_AT_FIRST = 2000;

    /** Those that hold data with no detail finer than the shell or the wavelength. */
    static FaceSources first(Solid solid, FaceLattice face) {
        LayoutRequest request = solid.request();
        double digits = solid.digits();
        if (HarmonicSourceLayer.suits(solid, face)) {
            return new FaceSources(face, 2 + digits, List.of());
        }
        double smooth = solid.isOuter(face) ? 2 + 1.5 * digits : 2 + digits;
        smooth = Math.min(
                smooth, Math.max(3, Math.sqrt(MOST_AT_FIRST / solid.shells().size())));
        // A wave on a sphere needs the degree kR + c·(digits²·kR)^(1/3).
        double kr = request.rate() * solid.radius(face);
        double waves = kr + 2 * Math.cbrt(digits * digits * kr);
        if (request.decay() * solid.radius(face) > 1) {
            double layer = Math.sqrt(2 * digits * kr * request.rate() / request.decay());
            waves = Math.min(waves, Math.min(layer, Math.sqrt(MOST_AT_FIRST)));
        }
        return new FaceSources(face, Math.max(smooth, waves), List.of());
    }

    private long count(Solid solid) {
        return Math.max(FEWEST, Math.round(degree * degree * solid.share(lattice)));
    }

    /** About the number of sources. */
    long columns(Solid solid) {
        return count(solid) + (long) (windows.size() * 2 * WINDOW * WINDOW);
    }

    double spacing(Solid solid, int level) {
        return Math.scalb(solid.radius(lattice) * Math.sqrt(4 * Math.PI) / degree, -level);
    }

    FaceSources times(double factor) {
        return new FaceSources(lattice, factor * degree, windows);
    }

    /** The deepest level of the windows that have a point well inside them. */
    int level(Solid solid, PatchPoint point) {
        int level = 0;
        for (Window window : windows) {
            double reach = WINDOW / 2 * spacing(solid, window.level());
            if (window.centre().position().distance(point.position()) < reach) {
                level = Math.max(level, window.level());
            }
        }
        return level;
    }

    /** The same with a window round a point, unless one of that level is there. */
    FaceSources around(Solid solid, PatchPoint point, int level) {
        if (level(solid, point) >= level) {
            return this;
        }
        List<Window> more = new ArrayList<>(windows);
        more.add(new Window(point, level));
        return new FaceSources(lattice, degree, more);
    }

    private int levels() {
        int deepest = 0;
        for (Window window : windows) {
            deepest = Math.max(deepest, window.level());
        }
        return deepest + 1;
    }

    /** The points of the lattice of a size that lie within a distance of the centres of a level's windows. */
    private List<PatchPoint> points(int level, long size, double reach) {
        List<PatchPoint> points = new ArrayList<>();
        for (long i = 0; level == 0 && i < size; i++) {
            points.add(lattice.point(i, size));
        }
        TreeSet<Long> taken = new TreeSet<>();
        boolean periodic = lattice.topology().isPeriodic();
        for (Window window : windows) {
            PatchPoint centre = window.centre();
            double inU = reach / centre.alongU().length();
            double inV = 2 * reach / centre.alongV().length();
            long last = window.level() == level ? (long) (size * lattice.share(centre.u() + inU)) : 0;
            for (long i = (long) (size * lattice.share(centre.u() - inU)); i < last; i++) {
                double away = FaceLattice.turn(i) - centre.v();
                if (Math.abs(periodic ? away - Math.rint(away) : away) < inV && !taken.contains(i)) {
                    PatchPoint point = lattice.point(i, size);
                    if (point.position().distance(centre.position()) < reach) {
                        taken.add(i);
                        points.add(point);
                    }
                }
            }
        }
        return points;
    }

    List<NodePair> pairs(Solid solid) {
        List<NodePair> pairs = new ArrayList<>();
        for (int level = 0; level < levels(); level++) {
            long size = (long) (NODES_PER_SOURCE * count(solid) + FEWEST) << (2 * level);
            double area = lattice.area() / size;
            double spacing = spacing(solid, level);
            for (PatchPoint node : points(level, size, WINDOW_NODES * spacing)) {
                pairs.add(new NodePair(node, beside(node, Math.sqrt(area) / 2), spacing, area, NodePair.NO_EDGE));
            }
        }
        for (PatchPoint point : solid.roughSpots().get(lattice.topology().index())) {
            double spacing = spacing(solid, level(solid, point));
            pairs.add(new NodePair(
                    beside(point, spacing / 4), point, spacing, 0.1 * spacing * spacing, NodePair.NO_EDGE));
        }
        return pairs;
    }

    /** A point about a step away along both parameters, short of any edge or pole. */
    private PatchPoint beside(PatchPoint node, double step) {
        double inU = Math.min(step / node.alongU().length(), Math.min(node.u(), 1 - node.u()) / 2);
        boolean periodic = lattice.topology().isPeriodic();
        double inV = Math.min(step / node.alongV().length(), periodic ? 0.5 : Math.min(node.v(), 1 - node.v()) / 2);
        return lattice.at(node.u() + (node.u() < 0.5 ? -inU : inU), node.v() + (node.v() < 0.5 ? -inV : inV));
    }

    /** Adds the sources' positions. */
    void addSources(Solid solid, List<Vector3> sources) {
        LayoutRequest request = solid.request();
        boolean besideEdges = solid.hasSingularEdges(lattice);
        boolean followsWall =
                degree > COARSE && lattice.isWhole() && solid.isOuter(lattice) && solid.hasHollows(lattice);
        double radius = solid.radius(lattice);
        for (int level = HarmonicSourceLayer.suits(solid, lattice) ? 1 : 0; level < levels(); level++) {
            double spacing = spacing(solid, level);
            double far = level > 0 || besideEdges || followsWall ? SPACINGS * spacing : DEPTH * radius / degree;
            // In a boundary layer a source at a distance d serves a patch of radius √(d/λ).
            double layer = 3.5 * request.decay() * spacing * spacing;
            List<PatchPoint> feet = new ArrayList<>();
            double inflation = level == 0 && !followsWall ? inflation(solid, far, layer) : 0;
            for (PatchPoint foot : points(level, count(solid) << (2 * level), WINDOW * spacing)) {
                Vector3 source = solid.shell(lattice).inflated(foot.position(), inflation);
                if (inflation != 0 && solid.clearance(source) > Math.abs(inflation) / 4) {
                    sources.add(source);
                } else {
                    feet.add(foot);
                }
            }
            addAlongNormals(solid, feet, Math.max(far, layer), besideEdges ? NEAREST * spacing : 0, sources);
        }
    }

    /** How far the shell is blown up, or a hole with edges shrunk, to carry the sources; 0 if they follow normals. */
    private double inflation(Solid solid, double far, double layer) {
        if (solid.hasSingularEdges(lattice) && layer > far) {
            return 0;
        }
        if (solid.isOuter(lattice)) {
            double radius = solid.radius(lattice);
            return Math.max(layer, radius * Math.expm1(Math.min(far / radius, 3)));
        }
        return solid.hasSingularEdges(lattice)
                ? -Math.min(far, CORE * solid.shell(lattice).thickness())
                : 0;
    }

    /** Leaves out those with less room than {@code least}, unless the whole face has little. */
    private void addAlongNormals(
            Solid solid, List<PatchPoint> feet, double wanted, double least, List<Vector3> sources) {
        double[] distances = new double[feet.size()];
        double farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            double room = solid.room(feet.get(i).position(), feet.get(i).normal(), 1, 4 * wanted);
            // Only in a sphere may all normals be followed nearly to their end.
            // The distance tends to the room like 1 − exp(−wanted/room), up to 95% or 70% of it.
            double most = room > 0.9 * solid.radius(lattice) ? 3 : 1.2;
            distances[i] = -room * Math.expm1(-Math.min(wanted / room, most));
            farthest = Math.max(farthest, distances[i]);
        }
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] > Math.min(least, 0.8 * farthest)) {
                sources.add(
                        feet.get(i).position().plus(distances[i], feet.get(i).normal()));
            }
        }
    }
}
