package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/**
 * A line of dipoles beside a crease. Its columns point along the bisector or across it, and their strengths along the
 * line are Chebyshev polynomials or, round a ring, sines and cosines. So a line very near the crease needs no more
 * columns than the solution has detail along it. The integrals are taken to rounding, on panels that halve towards the
 * point of evaluation.
 */
final class Filament {
    /** The nodes of each panel. */
    static final int NODES = 16;

    private static final GaussRule RULE = GaussRule.of(NODES);

    /** A panel is halved until the point is this many of its lengths from its middle. */
    private static final double CLEAR = 0.9;

    /** And until the kernel's exponent changes by no more than this over each half. */
    private static final double PHASE = 7;

    private static final double SHORTEST = 1e-10;

    private final Crease crease;
    private final double offset;
    private final double trim;
    private final double clearance;
    private final int modes;
    private final LayoutRequest demand;
    private final List<Panel> roots = new ArrayList<>();

    /** Takes its distance along the bisector, and the share of the crease left out at each end. */
    Filament(Crease crease, double offset, double trim, int modes, LayoutRequest demand) {
        this.crease = crease;
        this.offset = offset;
        this.trim = trim;
        this.clearance = crease.wedge().slope() * offset;
        this.modes = modes;
        this.demand = demand;
        int count = crease.isClosed() ? 2 + modes / 4 : 1 + modes / 12;
        for (int i = 0; i < count; i++) {
            roots.add(new Panel((double) i / count, (i + 1.0) / count));
        }
    }

    private Spot foot(double t) {
        return crease.rims().get(0).at(trim + t * (1 - 2 * trim));
    }

    /** Adds the panels that integrate it for a point. */
    void collect(Vector3 target, List<Panel> panels) {
        for (Panel root : roots) {
            root.collect(target, panels);
        }
    }

    private double strength(int mode, double t) {
        int order = (mode + 1) / 2;
        double angle = crease.isClosed() ? 2 * Math.PI * order * t : mode * Math.acos(2 * t - 1);
        return crease.isClosed() && mode % 2 == 1 ? Math.sin(angle) : Math.cos(angle);
    }

    /** A stretch of the line, with a Gauss rule. */
    final class Panel {
        private final double from;
        private final double to;

        /** For each node in turn: its position, the bisector, and the direction across that. */
        private final double[] frames = new double[9 * NODES];

        /** For each mode in turn, its strength times the weight at each node. */
        private final double[] strengths = new double[modes * NODES];

        private final Vector3 middle;
        private final double length;

        /** Made when first needed. Threads that race make equal halves. */
        private volatile List<Panel> halves = List.of();

        private Panel(double from, double to) {
            this.from = from;
            this.to = to;
            double travelled = 0;
            for (int k = 0; k < NODES; k++) {
                double t = from + (to - from) * RULE.node(k);
                Spot foot = foot(t);
                Vector3 bisector = crease.bisector(foot);
                foot.position().plus(offset, bisector).write(frames, 9 * k);
                bisector.write(frames, 9 * k + 3);
                bisector.cross(crease.rims().get(0).tangent(foot).unit()).write(frames, 9 * k + 6);
                for (int m = 0; m < modes; m++) {
                    strengths[m * NODES + k] = (to - from) * RULE.weight(k) * strength(m, t);
                }
                travelled += k == 0 ? 0 : node(k).distance(node(k - 1));
            }
            length = travelled;
            Spot foot = foot((from + to) / 2);
            middle = foot.position().plus(offset, crease.bisector(foot));
        }

        private Vector3 node(int index) {
            return Vector3.of(frames, 9 * index);
        }

        private void collect(Vector3 target, List<Panel> panels) {
            double distance = middle.distance(target);
            if ((distance >= CLEAR * length && resolvesPhase(target, distance)) || to - from < SHORTEST) {
                panels.add(this);
                return;
            }
            List<Panel> both = halves;
            if (both.isEmpty()) {
                both = List.of(new Panel(from, (from + to) / 2), new Panel((from + to) / 2, to));
                halves = both;
            }
            both.get(0).collect(target, panels);
            both.get(1).collect(target, panels);
        }

        private boolean resolvesPhase(Vector3 target, double distance) {
            double most = PHASE / demand.rate();
            return length < most
                    || (Math.abs(node(0).distance(target) - distance) <= most
                            && Math.abs(node(NODES - 1).distance(target) - distance) <= most);
        }

        /** Writes a point's offsets from the nodes, and their clearances, from an index on. */
        void place(double[] point, double[][] offsets, double[] clearances, int first) {
            for (int k = 0; k < NODES; k++) {
                offsets[0][first + k] = point[0] - frames[9 * k];
                offsets[1][first + k] = point[1] - frames[9 * k + 1];
                offsets[2][first + k] = point[2] - frames[9 * k + 2];
                clearances[first + k] = clearance;
            }
        }

        /** Adds each mode's integrals in both directions, given the dipoles along each axis from an index on. */
        void integrate(double[][] dipoles, int first, double[] sums) {
            double[] along = new double[NODES];
            double[] across = new double[NODES];
            for (int k = 0; k < NODES; k++) {
                double x = dipoles[0][first + k];
                double y = dipoles[1][first + k];
                double z = dipoles[2][first + k];
                along[k] = x * frames[9 * k + 3] + y * frames[9 * k + 4] + z * frames[9 * k + 5];
                across[k] = x * frames[9 * k + 6] + y * frames[9 * k + 7] + z * frames[9 * k + 8];
            }
            for (int m = 0; m < modes; m++) {
                double one = 0;
                double other = 0;
                for (int k = 0; k < NODES; k++) {
                    one += along[k] * strengths[m * NODES + k];
                    other += across[k] * strengths[m * NODES + k];
                }
                sums[2 * m] += one;
                sums[2 * m + 1] += other;
            }
        }
    }
}
