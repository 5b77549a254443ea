package org.helmfree.internal.geometry.space;

import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.geometry.Norms;

/** A descent over a patch, which stops at its edges and goes over its poles and its seam. */
final class PatchWalk {
    /** A function of position. */
    interface Height {
        double at(double x, double y, double z);
    }

    /** The normal is undefined at a pole, and where a side has shrunk to a point, so the walk keeps this far off. */
    private static final double OFF_POLE = 1e-10;

    /** A walk this near an edge, in the parameters, stands on it. */
    private static final double ON_EDGE = 2 * OFF_POLE;

    private static final int MOST_STEPS = 400;
    private static final double SMALLEST_STEP = 1e-13;

    /** A step towards a nearest point that is below this share of its distance changes that by its square. */
    private static final double FOOT = 1e-6;

    private final Patch patch;
    private final Topology topology;
    private final boolean hasPole;
    private double u;
    private double v;
    private double[] here = new double[9];
    private double[] tried = new double[9];

    PatchWalk(Patch patch, double u, double v) {
        this.patch = patch;
        this.u = u;
        this.v = v;
        topology = patch.topology();
        hasPole = topology == Topology.DISC || topology == Topology.SPHERE;
        patch.at(u, v, here);
    }

    /** The position and the derivatives where the walk stands. */
    double[] here() {
        return here;
    }

    /** Takes a step in the parameters if that lowers the height below {@code best}; returns the height reached. */
    private double tryStep(double du, double dv, Height height, double best) {
        double nextU = Math.max(0, Math.min(1, u + du));
        double nextV = v + dv;
        boolean north = u < 0.25 && hasPole;
        if (north || (u > 0.75 && topology == Topology.SPHERE)) {
            double radial = north ? u + du : 1 - u - du;
            double sideways = 2 * Math.PI * (north ? u : 1 - u) * dv;
            double fromPole = Math.min(1, Norms.of(radial, sideways));
            nextU = north ? fromPole : 1 - fromPole;
            nextV = v + Math.atan2(sideways, radial) / (2 * Math.PI);
        }
        nextU = hasPole ? Math.max(OFF_POLE, nextU) : nextU;
        nextU = topology == Topology.SPHERE ? Math.min(1 - OFF_POLE, nextU) : nextU;
        nextV = topology == Topology.RECTANGLE ? Math.max(0, Math.min(1, nextV)) : nextV - Math.floor(nextV);
        patch.at(nextU, nextV, tried);
        if (!hasPole && isCollapsed(tried)) {
            boolean acrossU = dot(tried, 6, tried, 6) < dot(tried, 3, tried, 3);
            nextU = acrossU ? Math.max(OFF_POLE, Math.min(1 - OFF_POLE, nextU)) : nextU;
            nextV = acrossU ? nextV : Math.max(OFF_POLE, Math.min(1 - OFF_POLE, nextV));
            patch.at(nextU, nextV, tried);
        }
        double reached = height.at(tried[0], tried[1], tried[2]);
        if (!(reached < best)) {
            return best;
        }
        u = nextU;
        v = nextV;
        double[] left = here;
        here = tried;
        tried = left;
        return reached;
    }

    /** Walks down to a local minimum by a compass search, with a first step of this length, and returns it. */
    double minimise(Height height, double firstStep) {
        double best = height.at(here[0], here[1], here[2]);
        double step = firstStep;
        for (int i = 0; i < MOST_STEPS && step > SMALLEST_STEP * firstStep; i++) {
            double before = best;
            for (int sign = -1; sign <= 1; sign += 2) {
                best = tryStep(sign * step / Norms.of(here[3], here[4], here[5]), 0, height, best);
                best = tryStep(0, sign * step / Norms.of(here[6], here[7], here[8]), height, best);
            }
            step = best < before ? step : step / 2;
        }
        return best;
    }

    private record From(double px, double py, double pz) implements Height {
        @Override
        public double at(double x, double y, double z) {
            return Norms.of(x - px, y - py, z - pz);
        }
    }

    /** Walks to a locally nearest point by damped projections on the tangent plane, and returns its distance. */
    double approach(double x, double y, double z) {
        From distance = new From(x, y, z);
        double best = distance.at(here[0], here[1], here[2]);
        double damping = 1;
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] way = {x - here[0], y - here[1], z - here[2]};
            double alongU = dot(way, 0, here, 3);
            double alongV = dot(way, 0, here, 6);
            double uu = dot(here, 3, here, 3);
            double uv = dot(here, 3, here, 6);
            double vv = dot(here, 6, here, 6);
            double du = (vv * alongU - uv * alongV) / (uu * vv - uv * uv);
            double dv = (uu * alongV - uv * alongU) / (uu * vv - uv * uv);
            if (leavesU(du) || leavesV(dv)) {
                // Slide along whichever line through here lowers the distance more, without leaving the patch.
                du = leavesU(alongU) ? 0 : alongU / uu;
                dv = leavesV(alongV) ? 0 : alongV / vv;
                boolean byU = du * alongU > dv * alongV;
                du = byU ? du : 0;
                dv = byU ? 0 : dv;
            }
            double fall = du * alongU + dv * alongV;
            if (!(damping * fall > FOOT * FOOT * best * best) || damping < SMALLEST_STEP) {
                break;
            }
            // A step that crossed an edge would be bent, and on a sheared patch it would then lead uphill.
            double share = Math.min(damping, room(du, dv));
            double reached = tryStep(share * du, share * dv, distance, best);
            double gain = (best * best - reached * reached) / (share * fall);
            if (share < damping && reached < best) {
                best = reached;
                continue;
            }
            damping = share;
            damping = reached < best ? damping / Math.max(0.25, 2 - gain) : damping / 4;
            best = reached;
        }
        return best;
    }

    /** Whether the walk stands on an edge of its patch. */
    boolean isOnEdge() {
        return leavesU(-1) || leavesU(1) || leavesV(-1) || leavesV(1);
    }

    private boolean hasEdgeInU(double du) {
        return topology != Topology.SPHERE && (du > 0 || topology != Topology.DISC);
    }

    private boolean leavesU(double du) {
        return hasEdgeInU(du) && ahead(u, du) <= ON_EDGE;
    }

    private boolean leavesV(double dv) {
        return topology == Topology.RECTANGLE && ahead(v, dv) <= ON_EDGE;
    }

    /** The multiple of a step that reaches the first edge. */
    private double room(double du, double dv) {
        double inU = hasEdgeInU(du) ? ahead(u, du) / Math.abs(du) : Double.POSITIVE_INFINITY;
        return topology == Topology.RECTANGLE ? Math.min(inU, ahead(v, dv) / Math.abs(dv)) : inU;
    }

    /** How far a parameter is from the end that a step heads for. */
    private static double ahead(double parameter, double step) {
        return step == 0 ? 1 : step < 0 ? parameter : 1 - parameter;
    }

    /** Whether one derivative vanishes beside the other, as at the tip of a triangle or a cone. */
    private static boolean isCollapsed(double[] at) {
        double uu = dot(at, 3, at, 3);
        double vv = dot(at, 6, at, 6);
        return Math.min(uu, vv) < SMALLEST_STEP * SMALLEST_STEP * Math.max(uu, vv);
    }

    private static double dot(double[] one, int i, double[] other, int j) {
        return one[i] * other[j] + one[i + 1] * other[j + 1] + one[i + 2] * other[j + 2];
    }
}
