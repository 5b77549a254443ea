package org.helmfree.internal.geometry.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.text.Notation;
import org.helmfree.numerics.internal.roots.Bracket;

/** One smooth piece of an outline, with its names and the knots that cut it into {@link Span}s. */
public final class Edge {
    /** The most that a span turns, in radians: a point then has one nearest point on it, or ends that do as well. */
    private static final double TURN = 0.4;

    /** Knots are no closer than this in the parameter, even where a curve stands still. */
    private static final double CLOSEST = 1e-9;

    /** A slope below this is rounding, and its changes of sign mean nothing. */
    private static final double FLAT = 1e-10;

    private static final int BISECTIONS = 40;

    private final Curve curve;
    private final List<String> names;
    private final double[] knots;

    private Edge(Curve curve, List<String> names, double[] knots) {
        this.curve = curve;
        this.names = names;
        this.knots = knots;
    }

    /** An edge with these names, in lower case. */
    public static Edge of(Curve curve, List<String> names) {
        double[] joints = Curves.joints(curve);
        if (curve.isStraight()) {
            return new Edge(curve, names, joints);
        }
        List<Double> found = new ArrayList<>();
        for (int i = 1; i < joints.length; i++) {
            divide(curve, joints[i - 1], joints[i], found);
        }
        double[] knots = new double[found.size() + 1];
        for (int i = 0; i < found.size(); i++) {
            knots[i + 1] = found.get(i);
        }
        return new Edge(curve, names, knots);
    }

    /** Adds the knots after {@code from}, up to and with {@code to}. */
    private static void divide(Curve curve, double from, double to, List<Double> knots) {
        double[] start = finite(curve, from);
        double[] middle = finite(curve, (from + to) / 2);
        double[] end = finite(curve, to);
        double turn = Math.abs(Curves.turn(start, middle)) + Math.abs(Curves.turn(middle, end));
        double cut = turn > TURN ? (from + to) / 2 : from;
        for (int axis = 2; axis < 4 && cut - from < CLOSEST; axis++) {
            if (Math.abs(start[axis]) + Math.abs(end[axis]) < FLAT * Math.abs(middle[5 - axis])) {
                continue;
            }
            cut = extreme(curve, axis, from, start[axis], (from + to) / 2, middle[axis]);
            if (cut - from < CLOSEST) {
                cut = extreme(curve, axis, (from + to) / 2, middle[axis], to, end[axis]);
                boolean found = cut > (from + to) / 2 && to - cut > CLOSEST;
                cut = found || (start[axis] * end[axis] < 0 && middle[axis] == 0) ? cut : from;
            }
        }
        if (cut - from >= CLOSEST) {
            divide(curve, from, cut, knots);
            divide(curve, cut, to, knots);
        } else {
            knots.add(to);
        }
    }

    /** Where a component of the derivative changes sign; {@code from} if it does not. */
    private static double extreme(Curve curve, int component, double from, double atFrom, double to, double atTo) {
        if (atFrom * atTo >= 0) {
            return from;
        }
        return new Bracket(from, to)
                .bisect(BISECTIONS, new KeepsSign(curve, component, atFrom))
                .high();
    }

    /** Not a lambda, since the first of those costs start-up time. */
    private record KeepsSign(Curve curve, int component, double sign) implements DoublePredicate {
        @Override
        public boolean test(double t) {
            return Curves.at(curve, t)[component] * sign > 0;
        }
    }

    private static double[] finite(Curve curve, double t) {
        double[] out = Curves.at(curve, t);
        if (!Double.isFinite(out[0] + out[1] + out[2] + out[3])) {
            throw new ProblemException(
                    "",
                    "the curve or its derivative is not finite at the parameter " + Notation.format(t),
                    "define both from 0 to 1");
        }
        return out;
    }

    public Curve curve() {
        return curve;
    }

    /** Its own names, without that of its outline. */
    public List<String> names() {
        return names;
    }

    /** The pieces that hardly turn, and on which x and y are both monotone. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>(knots.length - 1);
        double[] start = Curves.at(curve, 0);
        for (int i = 1; i < knots.length; i++) {
            double[] end = Curves.at(curve, knots[i]);
            spans.add(new Span(this, knots[i - 1], start, knots[i], end));
            start = end;
        }
        return spans;
    }

    Edge reversed() {
        double[] mirrored = new double[knots.length];
        for (int i = 0; i < knots.length; i++) {
            mirrored[i] = 1 - knots[knots.length - 1 - i];
        }
        return new Edge(Curves.part(curve, 1, 0), names, mirrored);
    }

    Edge in(Frame frame) {
        return new Edge(Curves.in(curve, frame), names, knots);
    }
}
