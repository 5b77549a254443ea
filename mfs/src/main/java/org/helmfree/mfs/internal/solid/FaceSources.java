package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.mfs.LayoutRequest;

/**
 * The point sources of one face and its nodes: a lattice over all of it, and finer lattices in windows.
 *
 * @param degree about the degree of the spherical harmonics that its whole shell, covered so, can hold
 */
record FaceSources(FaceLattice sheet, double degree, List<Window> windows) {
    /** A neighbourhood of a spot in which the lattice has 4 to the power {@code level} times as many points. */
    record Window(Spot centre, int level) {}

    /** Below this degree a whole shell is cheap. */
    static final double COARSE = 14;

    /** Sources stand so far off that the highest degree reaches the boundary weakened by e to this power. */
    private static final double DEPTH = 22;

    /** Beside creases, in windows, and on a shell with hollows where far ones have failed, they stand this many spacings off. */
    private static final double SPACINGS = 3;

    /** A source nearer than this many spacings would make a spike between the nodes. */
    private static final double NEAREST = 0.7;

    /** A window's sources reach this many of their spacings from its centre, and its nodes a little farther. */
    private static final double WINDOW = 2.5;

    /** In a hole with edges they stand at most this share of its thickness deep. */
    private static final double CORE = 0.38;

    private static final double WINDOW_NODES = 4;
    private static final double NODES_PER_SOURCE = 1.7;
    private static final int FEWEST = 3;

    long count(Solid solid) {
        return Math.max(FEWEST, Math.round(degree * degree * solid.share(sheet)));
    }

    /** About the number of sources. */
    long columns(Solid solid) {
        return count(solid) + (long) (windows.size() * 2 * WINDOW * WINDOW);
    }

    double spacing(Solid solid, int level) {
        return Math.scalb(solid.radius(sheet) * Math.sqrt(4 * Math.PI) / degree, -level);
    }

    FaceSources times(double factor) {
        return new FaceSources(sheet, factor * degree, windows);
    }

    /** The deepest level of the windows that have a spot well inside them. */
    int level(Solid solid, Spot spot) {
        int level = 0;
        for (Window window : windows) {
            double reach = WINDOW / 2 * spacing(solid, window.level());
            if (window.centre().position().distance(spot.position()) < reach) {
                level = Math.max(level, window.level());
            }
        }
        return level;
    }

    /** The same with a window round a spot, unless one of that level is there. */
    FaceSources around(Solid solid, Spot spot, int level) {
        if (level(solid, spot) >= level) {
            return this;
        }
        List<Window> more = new ArrayList<>(windows);
        more.add(new Window(spot, level));
        return new FaceSources(sheet, degree, more);
    }

    private int levels() {
        int deepest = 0;
        for (Window window : windows) {
            deepest = Math.max(deepest, window.level());
        }
        return deepest + 1;
    }

    /** The points of the lattice of a size that lie within a distance of the centres of a level's windows. */
    private List<Spot> spots(int level, long size, double reach) {
        List<Spot> spots = new ArrayList<>();
        for (long i = 0; level == 0 && i < size; i++) {
            spots.add(sheet.lattice(i, size));
        }
        TreeSet<Long> taken = new TreeSet<>();
        boolean periodic = sheet.face().patch().topology() != Topology.RECTANGLE;
        for (Window window : windows) {
            Spot centre = window.centre();
            double inU = reach / centre.alongU().length();
            double inV = 2 * reach / centre.alongV().length();
            long last = window.level() == level ? (long) (size * sheet.share(centre.u() + inU)) : 0;
            for (long i = (long) (size * sheet.share(centre.u() - inU)); i < last; i++) {
                double away = FaceLattice.turn(i) - centre.v();
                if (Math.abs(periodic ? away - Math.rint(away) : away) < inV && !taken.contains(i)) {
                    Spot spot = sheet.lattice(i, size);
                    if (spot.position().distance(centre.position()) < reach) {
                        taken.add(i);
                        spots.add(spot);
                    }
                }
            }
        }
        return spots;
    }

    List<Probe> probes(Solid solid) {
        List<Probe> probes = new ArrayList<>();
        for (int level = 0; level < levels(); level++) {
            long size = (long) (NODES_PER_SOURCE * count(solid) + FEWEST) << (2 * level);
            double area = sheet.area() / size;
            double spacing = spacing(solid, level);
            for (Spot node : spots(level, size, WINDOW_NODES * spacing)) {
                probes.add(new Probe(node, beside(node, Math.sqrt(area) / 2), spacing, area, -1, level));
            }
        }
        for (Spot spot : solid.rough(sheet)) {
            int level = level(solid, spot);
            double spacing = spacing(solid, level);
            probes.add(new Probe(beside(spot, spacing / 4), spot, spacing, 0.1 * spacing * spacing, -1, level));
        }
        return probes;
    }

    /** A spot about a step away along both parameters, short of any edge or pole. */
    private Spot beside(Spot node, double step) {
        double inU = Math.min(step / node.alongU().length(), Math.min(node.u(), 1 - node.u()) / 2);
        boolean periodic = sheet.face().patch().topology() != Topology.RECTANGLE;
        double inV = Math.min(step / node.alongV().length(), periodic ? 0.5 : Math.min(node.v(), 1 - node.v()) / 2);
        return sheet.at(node.u() + (node.u() < 0.5 ? -inU : inU), node.v() + (node.v() < 0.5 ? -inV : inV));
    }

    /** Adds the sources' positions. */
    void addSources(Solid solid, List<Vector3> sources) {
        LayoutRequest demand = solid.demand();
        boolean besideCreases = solid.isCreased(sheet);
        boolean hugs = degree > COARSE && sheet.isWhole() && solid.isOuter(sheet) && solid.hasHollows(sheet);
        double radius = solid.radius(sheet);
        for (int level = HarmonicSourceLayer.suits(solid, sheet) ? 1 : 0; level < levels(); level++) {
            double spacing = spacing(solid, level);
            double far = level > 0 || besideCreases || hugs ? SPACINGS * spacing : DEPTH * radius / degree;
            // In a boundary layer a source at a distance d serves a spot of radius √(d/λ).
            double layer = 3.5 * demand.decay() * spacing * spacing;
            List<Spot> feet = new ArrayList<>();
            double inflation = level == 0 && !hugs ? inflation(solid, far, layer) : 0;
            for (Spot foot : spots(level, count(solid) << (2 * level), WINDOW * spacing)) {
                Vector3 source = solid.extent(sheet).inflated(foot.position(), inflation);
                if (inflation != 0 && solid.clearance(source) > Math.abs(inflation) / 4) {
                    sources.add(source);
                } else {
                    feet.add(foot);
                }
            }
            addAlongNormals(solid, feet, Math.max(far, layer), besideCreases ? NEAREST * spacing : 0, sources);
        }
    }

    /** How far the shell is blown up, or a hole with edges shrunk, to carry the sources; 0 if they follow normals. */
    private double inflation(Solid solid, double far, double layer) {
        if (solid.isCreased(sheet) && layer > far) {
            return 0;
        }
        if (solid.isOuter(sheet)) {
            double radius = solid.radius(sheet);
            return Math.max(layer, radius * Math.expm1(Math.min(far / radius, 3)));
        }
        return solid.isCreased(sheet)
                ? -Math.min(far, CORE * solid.extent(sheet).thickness())
                : 0;
    }

    /** Leaves out those with less room than {@code least}, unless the whole face has little. */
    private void addAlongNormals(Solid solid, List<Spot> feet, double wanted, double least, List<Vector3> sources) {
        double[] distances = new double[feet.size()];
        double farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            double room = solid.room(feet.get(i).position(), feet.get(i).normal(), 1, 4 * wanted);
            // Only in a sphere may all normals be followed nearly to their end.
            double most = room > 0.9 * solid.radius(sheet) ? 3 : 1.2;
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
