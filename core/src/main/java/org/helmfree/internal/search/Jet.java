package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a real quantity over a cell: bounds on its values and on its derivatives, and the {@link Detail}s
 * that samples could miss. Each of the cell's parameters runs from −1 to 1. Bounds hold where the quantity is defined.
 *
 * <p>Every range is narrowed by the mean value theorem, so its excess falls with the square of the cell's size.
 */
public final class Jet {
    /** The sine of the angle below which two gradients are parallel. */
    private static final double PARALLEL = 1e-6;

    /** A gradient has one direction if its bounds are this narrow beside it: it turns by less than about 40°. */
    private static final double CONE = 0.7;

    /** Witnesses that agree this much better than the bounds show a quantity that is constant along a curved cell. */
    private static final double FLAT = 1e-6;

    /** How far such a quantity is taken to stray, in spreads of its witnesses. */
    private static final double STRAY = 8;

    /** A change of less than this many rounding errors cannot be located. */
    private static final double BLUR = 4;

    private final Interval range;
    private final Interval[] slopes;
    private final double[] witnesses;
    private final double error;
    private final List<Detail> details;
    private final double @Nullable [] direction;

    private Jet(
            Interval range,
            Interval[] slopes,
            double[] witnesses,
            double error,
            List<Detail> details,
            double @Nullable [] direction) {
        this.range = range;
        this.slopes = slopes;
        this.witnesses = witnesses;
        this.error = error;
        this.details = details;
        this.direction = direction;
    }

    /**
     * A variable.
     *
     * @param witnesses its value at the cell's centre and, on a boundary, at a few more points
     * @param error how far it may be from what the centre and the slopes say
     */
    static Jet variable(Interval range, Interval[] slopes, double[] witnesses, double error) {
        return new Jet(range, slopes, witnesses, error, List.of(), ownDirection(slopes));
    }

    /** A constant on the same cell. NaN, which no bounds need hold, has the range of zero. */
    public Jet constant(double value) {
        Interval[] none = new Interval[slopes.length];
        Arrays.fill(none, Interval.ZERO);
        double[] same = new double[witnesses.length];
        Arrays.fill(same, value);
        return new Jet(Double.isNaN(value) ? Interval.ZERO : Interval.of(value), none, same, 0, List.of(), null);
    }

    /**
     * A function of other quantities, by the chain rule.
     *
     * @param bounds on its values
     * @param witnesses its values at the arguments' witnesses
     * @param partials bounds on its derivative in each argument; {@link Interval#ALL} if it may jump
     */
    public static Jet of(Interval bounds, double[] witnesses, Jet[] arguments, Interval... partials) {
        Interval[] slopes = new Interval[arguments[0].slopes.length];
        Arrays.fill(slopes, Interval.ZERO);
        double error = 0;
        boolean rough = false;
        int varying = 0;
        for (int k = 0; k < partials.length; k++) {
            Jet argument = arguments[k];
            if (!argument.isConstant() && !partials[k].isZero()) {
                for (int axis = 0; axis < slopes.length; axis++) {
                    slopes[axis] = slopes[axis].plus(argument.slopes[axis].times(partials[k]));
                }
                error += Interval.product(partials[k].magnitude(), argument.error);
                rough |= !argument.details.isEmpty();
                varying++;
            }
        }
        error += varying == 0 ? 0 : Math.ulp(bounds.magnitude());
        double reach = reach(slopes);
        if (varying > 1 && !rough && witnesses.length > 1) {
            double spread = spread(witnesses);
            if (spread <= error && error < reach) {
                return arguments[0].constant(witnesses[0]);
            }
            if (spread < FLAT * reach && Double.isFinite(reach)) {
                Arrays.fill(slopes, Interval.around(0, STRAY * spread));
                reach = reach(slopes);
            }
        }
        Interval range = bounds.within(Interval.around(witnesses[0], reach + 2 * error));
        List<Detail> details = rough ? inherited(arguments, partials, range.width()) : List.of();
        double[] direction = slopes.length == 1 ? null : sharedDirection(arguments, partials);
        direction = direction == null && details.isEmpty() ? ownDirection(slopes) : direction;
        return new Jet(Double.isFinite(witnesses[0]) ? range : bounds, slopes, witnesses, error, details, direction);
    }

    private static double spread(double[] values) {
        double spread = 0;
        for (double value : values) {
            spread = Math.max(spread, Math.abs(value - values[0]));
        }
        return spread;
    }

    private static double reach(Interval[] slopes) {
        double sum = 0;
        for (Interval slope : slopes) {
            sum += slope.magnitude();
        }
        return sum;
    }

    private static List<Detail> inherited(Jet[] arguments, Interval[] partials, double width) {
        List<Detail> all = new ArrayList<>();
        for (int k = 0; k < partials.length; k++) {
            int earlier = all.size();
            for (Detail detail : arguments[k].details) {
                double amplitude = Interval.product(partials[k].magnitude(), detail.amplitude());
                int same = 0;
                while (same < earlier && all.get(same).id() != detail.id()) {
                    same++;
                }
                if (same < earlier) {
                    amplitude += all.get(same).amplitude();
                    all.set(same, detail.withAmplitude(Math.min(width, amplitude)));
                } else if (Math.min(width, amplitude) > 0) {
                    all.add(detail.withAmplitude(Math.min(width, amplitude)));
                }
            }
        }
        return all;
    }

    private static double @Nullable [] sharedDirection(Jet[] arguments, Interval[] partials) {
        double[] shared = null;
        for (int k = 0; k < partials.length; k++) {
            if (!partials[k].isZero() && reach(arguments[k].slopes) > 0) {
                double[] own = arguments[k].direction;
                if (own == null || (shared != null && !areParallel(shared, own))) {
                    return null;
                }
                shared = own;
            }
        }
        return shared;
    }

    private static double @Nullable [] ownDirection(Interval[] slopes) {
        if (slopes.length == 1) {
            return null;
        }
        double[] unit = new double[slopes.length];
        double length = 0;
        double doubt = 0;
        for (int axis = 0; axis < unit.length; axis++) {
            unit[axis] = slopes[axis].middle();
            length += unit[axis] * unit[axis];
            doubt += slopes[axis].width();
        }
        length = Math.sqrt(length);
        for (int axis = 0; axis < unit.length; axis++) {
            unit[axis] /= length;
        }
        return doubt < CONE * length && Double.isFinite(length) ? unit : null;
    }

    static boolean areParallel(double[] one, double[] other) {
        double cosine = 0;
        for (int axis = 0; axis < one.length; axis++) {
            cosine += one[axis] * other[axis];
        }
        return 1 - cosine * cosine < PARALLEL * PARALLEL;
    }

    public Interval range() {
        return range;
    }

    /** Bounds on the derivative in one of the cell's parameters: the change from its centre to its side. */
    public Interval slope(int axis) {
        return slopes[axis];
    }

    /** The most by which the quantity differs from its value at the centre, but for rounding. */
    public double reach() {
        return reach(slopes);
    }

    /** The number of points at which the value is known. The first is the cell's centre. */
    public int witnesses() {
        return witnesses.length;
    }

    public double witness(int index) {
        return witnesses[index];
    }

    /** What samples could miss; none if a few of them resolve the quantity. */
    public List<Detail> details() {
        return details;
    }

    public boolean isConstant() {
        return range.low() == range.high() && details.isEmpty();
    }

    /** If the quantity is a function of one that is smooth and rises across the cell, the direction of that rise. */
    double @Nullable [] direction() {
        return direction;
    }

    /** Whether it rises steadily across a cell of two or more dimensions. */
    boolean rises() {
        return ownDirection(slopes) != null;
    }

    /** Whether its change across the cell is lost in rounding. */
    boolean isBlurred() {
        return reach() <= BLUR * error && Double.isFinite(error);
    }

    /** On a cell with one parameter, the values of it at which the quantity can be zero. */
    Interval zeros() {
        if (slopes[0].contains(0)) {
            return Interval.ALL;
        }
        return Interval.around(-witnesses[0], (BLUR - 1) * error).over(slopes[0]);
    }

    /** With one more detail, of at most this amplitude. */
    public Jet with(int id, Detail.Kind kind, double amplitude, Jet argument) {
        if (!(amplitude > 0)) {
            return this;
        }
        List<Detail> more = new ArrayList<>(details);
        more.add(new Detail(id, kind, amplitude, argument));
        return new Jet(range, slopes, witnesses, error, more, direction);
    }

    /** With its values in doubt by this much more. */
    public Jet blurred(double doubt) {
        return new Jet(range, slopes, witnesses, error + doubt, details, direction);
    }

    /** As one of several formulas that are to be summed, so that its details' ids differ from theirs. */
    public Jet among(int index, int count) {
        List<Detail> renamed = new ArrayList<>();
        for (Detail detail : details) {
            renamed.add(detail.among(index, count));
        }
        return new Jet(range, slopes, witnesses, error, renamed, direction);
    }

    /** {@code shift + factor·this}. */
    public Jet affine(double factor, double shift) {
        if (factor == 1 && shift == 0) {
            return this;
        }
        double[] values = new double[witnesses.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = shift + factor * witnesses[i];
        }
        return of(range.times(factor).plus(shift), values, new Jet[] {this}, Interval.of(factor));
    }

    /** {@code this + factor·other}. */
    public Jet plus(double factor, Jet other) {
        double[] values = new double[witnesses.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = witnesses[i] + factor * other.witnesses[i];
        }
        return of(
                range.plus(other.range.times(factor)),
                values,
                new Jet[] {this, other},
                Interval.ONE,
                Interval.of(factor));
    }

    /** 1 where the quantity is above zero and 0 elsewhere, as a switch with this id. */
    Jet isPositive(int id) {
        if (range.low() > 0 || range.high() <= 0) {
            return constant(range.low() > 0 ? 1 : 0);
        }
        double[] values = new double[witnesses.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = witnesses[i] > 0 ? 1 : 0;
        }
        return of(new Interval(0, 1), values, new Jet[] {this}, Interval.ALL).with(id, Detail.Kind.SWITCH, 1, this);
    }
}
