package org.helmfree.internal.geometry.space;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Patch.Topology;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.numerics.internal.quadrature.GaussRule;

/** Operations on any patch, built in or not. */
public final class Patches {
    /** A node of a rule on a patch: its parameters, and its weight in them. */
    public record Node(double u, double v, double weight) {}

    /** A range of both parameters, which may run backwards, or past 1 if it is periodic. */
    private record Part(Patch patch, double u0, double u1, double v0, double v1, Topology topology) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            double along = v0 + v * (v1 - v0);
            patch.at(u0 + u * (u1 - u0), along > 1 && patch.topology() != Topology.RECTANGLE ? along - 1 : along, out);
            for (int axis = 0; axis < 3; axis++) {
                out[3 + axis] *= u1 - u0;
                out[6 + axis] *= v1 - v0;
            }
        }
    }

    /** Lengths along a patch are gauged from this many points each way. */
    private static final int SURVEY = 5;

    private Patches() {}

    /** The same surface, facing the other way. */
    public static Patch flipped(Patch patch) {
        return new Part(patch, 0, 1, 1, 0, patch.topology());
    }

    /** The four-sided piece between two values of each parameter. */
    public static Patch part(Patch patch, double u0, double u1, double v0, double v1) {
        return new Part(patch, u0, u1, v0, v1, Topology.RECTANGLE);
    }

    /** The piece of a periodic patch between two values of u. */
    public static Patch band(Patch patch, double u0, double u1) {
        if (u1 == 1 && patch.topology() == Topology.SPHERE) {
            return new Part(patch, 1, u0, 1, 0, Topology.DISC);
        }
        boolean pole = u0 == 0 && patch.topology() != Topology.TUBE;
        return new Part(patch, u0, u1, 0, 1, pole ? Topology.DISC : Topology.TUBE);
    }

    /** The position and the two derivatives, in a new array. */
    public static double[] at(Patch patch, double u, double v) {
        double[] out = new double[9];
        patch.at(u, v, out);
        return out;
    }

    /** The cross product of the derivatives that {@link #at} gave: the normal, times the area of a unit of u and v. */
    public static double[] cross(double[] at) {
        return new double[] {at[4] * at[8] - at[5] * at[7], at[5] * at[6] - at[3] * at[8], at[3] * at[7] - at[4] * at[6]
        };
    }

    /** The dot product of {@link #cross} with the way from a point to the position. */
    public static double facing(double[] at, double x, double y, double z) {
        double[] normal = cross(at);
        return normal[0] * (at[0] - x) + normal[1] * (at[1] - y) + normal[2] * (at[2] - z);
    }

    /** A Gauss rule with about {@code density} nodes to the unit of length, and {@code extra} more along each line. */
    public static List<Node> rule(Patch patch, double density, int extra) {
        double[] out = new double[9];
        double longest = 0;
        for (int j = 0; j < SURVEY; j++) {
            longest = Math.max(longest, length(patch, true, (j + 0.5) / SURVEY, out));
        }
        GaussRule down = GaussRule.of(Nodes.count(density * longest) + extra);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < down.size(); i++) {
            double u = down.node(i);
            double weight = down.weight(i);
            if (patch.topology() == Topology.SPHERE) {
                weight /= Math.PI * Math.sqrt(u * (1 - u));
                u = Math.acos(1 - 2 * u) / Math.PI;
            }
            int count = Nodes.count(density * length(patch, false, u, out)) + extra;
            if (patch.topology() == Topology.RECTANGLE) {
                GaussRule across = GaussRule.of(count);
                for (int j = 0; j < count; j++) {
                    nodes.add(new Node(u, across.node(j), weight * across.weight(j)));
                }
            } else {
                count += 2 + extra;
                for (int j = 0; j < count; j++) {
                    nodes.add(new Node(u, (j + 0.25 + 0.5 * (i % 2)) / count, weight / count));
                }
            }
        }
        return nodes;
    }

    private static double length(Patch patch, boolean alongU, double other, double[] out) {
        double length = 0;
        int first = alongU ? 3 : 6;
        for (int i = 0; i < SURVEY; i++) {
            double along = (i + 0.5) / SURVEY;
            patch.at(alongU ? along : other, alongU ? other : along, out);
            length += Norms.of(out[first], out[first + 1], out[first + 2]) / SURVEY;
        }
        return length;
    }
}
