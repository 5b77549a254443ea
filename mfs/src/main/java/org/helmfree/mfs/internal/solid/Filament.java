package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/**
 * A line of dipoles beside an edge. Its columns point along the bisector or across it, and their strengths along the
 * line are Chebyshev polynomials or, round a ring, sines and cosines. So a line very near the edge needs no more
 * columns than the solution has detail along it. The integrals are taken to rounding, on pieces that halve towards the
 * point of evaluation.
 */
final class Filament {
    /** The nodes of each piece. */
    static final int NODES = 16;

    private static final GaussRule RULE = GaussRule.of(NODES);

    /**
     * A piece is halved until the point is this many of its lengths from its middle. The point is then outside the
     * Bernstein ellipse of ρ = 3.3, and the rule's error is about ρ^(−32), or 3e-17.
     */
    private static final double CLEAR = 0.9;

    /** And until the kernel's exponent changes by no more than this over each half. */
    private static final double PHASE = 7;

    private static final double SHORTEST = 1e-10;

    private final SingularEdge edge;
    private final double offset;
    private final double trim;
    private final double clearance;
    private final int modes;
    private final double rate;
    private final List<Piece> roots = new ArrayList<>();

    /** Takes its distance along the bisector, the share of the edge left out at each end, and the kernel's rate |λ|. */
    Filament(SingularEdge edge, double offset, double trim, int modes, double rate) {
        this.edge = edge;
        this.offset = offset;
        this.trim = trim;
        this.clearance = edge.clearanceRate() * offset;
        this.modes = modes;
        this.rate = rate;
        // A first piece holds at most two periods of a sine, or about twelve zeros of a polynomial.
        int count = edge.isClosed() ? 2 + modes / 4 : 1 + modes / 12;
        for (int i = 0; i < count; i++) {
            roots.add(new Piece((double) i / count, (i + 1.0) / count));
        }
    }

    private PatchPoint foot(double t) {
        return edge.rim().at(trim + t * (1 - 2 * trim));
    }

    /** Adds the pieces that integrate it for a point. */
    void collect(Vector3 target, List<Piece> pieces) {
        for (Piece root : roots) {
            root.collect(target, pieces);
        }
    }

    private double strength(int mode, double t) {
        int order = (mode + 1) / 2;
        double angle = edge.isClosed() ? 2 * Math.PI * order * t : mode * Math.acos(2 * t - 1);
        return edge.isClosed() && mode % 2 == 1 ? Math.sin(angle) : Math.cos(angle);
    }

    /** A stretch of the line, with a Gauss rule. */
    final class Piece {
        private final double from;
        private final double to;

        /** For each node in turn: its position, the bisector, and the direction across that. */
        private final double[] frames = new double[9 * NODES];

        /** For each mode in turn, its strength times the weight at each node. */
        private final double[] strengths = new double[modes * NODES];

        private final Vector3 middle;
        private final double length;

        /** Made when first needed. Threads that race make equal halves. */
        private volatile List<Piece> halves = List.of();

        private Piece(double from, double to) {
            this.from = from;
            this.to = to;
            double travelled = 0;
            for (int k = 0; k < NODES; k++) {
                double t = from + (to - from) * RULE.node(k);
                PatchPoint foot = foot(t);
                Vector3 bisector = edge.bisector(foot);
                foot.position().plus(offset, bisector).write(frames, 9 * k);
                bisector.write(frames, 9 * k + 3);
                bisector.cross(edge.rim().tangent(foot).unit()).write(frames, 9 * k + 6);
                for (int m = 0; m < modes; m++) {
                    strengths[m * NODES + k] = (to - from) * RULE.weight(k) * strength(m, t);
                }
                travelled += k == 0 ? 0 : node(k).distance(node(k - 1));
            }
            length = travelled;
            PatchPoint foot = foot((from + to) / 2);
            middle = foot.position().plus(offset, edge.bisector(foot));
        }

        private Vector3 node(int index) {
            return Vector3.of(frames, 9 * index);
        }

        private void collect(Vector3 target, List<Piece> pieces) {
            double distance = middle.distance(target);
            if ((distance >= CLEAR * length && resolvesPhase(target, distance)) || to - from < SHORTEST) {
                pieces.add(this);
                return;
            }
            List<Piece> both = halves;
            if (both.isEmpty()) {
                both = List.of(new Piece(from, (from + to) / 2), new Piece((from + to) / 2, to));
                halves = both;
            }
            both.get(0).collect(target, pieces);
            both.get(1).collect(target, pieces);
        }

        private boolean resolvesPhase(Vector3 target, double distance) {
            double most = PHASE / rate;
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
