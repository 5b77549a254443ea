package org.helmfree.particular.internal.local;

import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.series.Harmonics;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.numerics.internal.series.PiecewiseSeries;
import org.helmfree.particular.internal.radial.OutgoingSolutions;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.solver.Field;
import org.jspecify.annotations.Nullable;

/**
 * A sum of harmonics times radial factors about a centre. Beyond its last radius it is zero, or continues as outgoing
 * solutions of the homogeneous equation.
 */
final class PolarField implements Field {
    /**
     * The factors of the harmonics of one degree.
     *
     * @param factors a function for each harmonic
     */
    record Shell(int degree, PiecewiseSeries factors) {}

    /** At the centre itself the angles mean nothing, so a point is moved this share of the first piece away. */
    private static final double NUDGE = 1e-9;

    private final double[] centre;
    private final List<Shell> shells;
    private final Harmonics harmonics;
    private final boolean complex;
    private final @Nullable OutgoingSolutions outgoing;
    private final double rim;
    private final double nudge;

    /** The shells ascend in degree and end at one radius. If it is not complex, imaginary parts are dropped. */
    PolarField(double[] centre, List<Shell> shells, boolean complex, @Nullable OutgoingSolutions outgoing) {
        this.centre = centre;
        this.shells = shells;
        this.complex = complex;
        this.outgoing = outgoing;
        harmonics = new Harmonics(centre.length, shells.get(shells.size() - 1).degree());
        rim = shells.get(0).factors().last().to();
        nudge = NUDGE * shells.get(0).factors().pieces().get(0).half();
    }

    @Override
    public Vector evaluate(Points points, @Nullable Points directions) {
        double[] radii = PointDistances.from(centre, points);
        double[] re = new double[radii.length];
        double[] im = new double[radii.length];
        Continuation beyond = outgoing == null ? null : new Continuation(outgoing);
        for (int i = 0; i < radii.length; i++) {
            Ray ray = new Ray(points.get(i), radii[i], directions == null ? null : directions.get(i));
            Complex value = radii[i] <= rim ? within(ray) : beyond == null ? Complex.ZERO : beyond.at(ray);
            re[i] = value.re();
            im[i] = value.im();
        }
        return Vector.of(re, complex ? im : null);
    }

    /** The weights of each radial factor and of its slope in the value, or the derivative, at one point. */
    private final class Ray {
        private final double r;
        private final double[] valueWeights;
        private final double @Nullable [] slopeWeights;

        Ray(double[] point, double radius, double @Nullable [] direction) {
            r = radius == 0 && direction != null ? nudge : radius;
            double[] unit = new double[point.length];
            for (int axis = 0; axis < unit.length; axis++) {
                unit[axis] = radius > 0 ? (point[axis] - centre[axis]) / radius : axis == 0 ? 1 : 0;
            }
            double[] velocity = new double[unit.length];
            double outward = direction == null ? 0 : Loops.dot(unit, direction);
            for (int axis = 0; direction != null && axis < unit.length; axis++) {
                velocity[axis] = (direction[axis] - outward * unit[axis]) / r;
            }
            double[][] angular = harmonics.at(unit, velocity);
            valueWeights = angular[direction == null ? 0 : 1];
            slopeWeights = direction == null ? null : angular[0];
            if (slopeWeights != null) {
                Loops.scale(slopeWeights, outward);
            }
        }

        Complex sum(Vector factors, double[] weights, int degree) {
            double re = 0;
            double im = 0;
            for (int f = 0, first = harmonics.start(degree); f < factors.size(); f++) {
                re += weights[first + f] * factors.re(f);
                im += weights[first + f] * factors.im(f);
            }
            return new Complex(re, im);
        }
    }

    private Complex within(Ray ray) {
        Complex sum = Complex.ZERO;
        for (Shell shell : shells) {
            Piece piece = shell.factors().pieceAt(ray.r);
            boolean vanishing = ray.slopeWeights != null && shell.degree() > 0 && piece.from() == 0;
            Vector values = vanishing ? rise(piece, ray.r) : piece.at(ray.r);
            sum = sum.plus(ray.sum(values, ray.valueWeights, shell.degree()));
            if (ray.slopeWeights != null) {
                sum = sum.plus(ray.sum(piece.slopesAt(ray.r), ray.slopeWeights, shell.degree()));
            }
        }
        return sum;
    }

    /** f(r) − f(0) on the first piece, from T<sub>j</sub>(gap − 1) − T<sub>j</sub>(−1), which does not cancel. */
    private static Vector rise(Piece first, double r) {
        double gap = r / first.half();
        double[] rises = new double[first.basis().size()];
        rises[1] = gap;
        for (int j = 2; j < rises.length; j++) {
            rises[j] = 2 * (gap - 1) * rises[j - 1] - rises[j - 2] + (j % 2 == 0 ? -2 : 2) * gap;
        }
        return first.series().times(Vector.of(rises));
    }

    /** The free solutions that continue the factors. */
    private final class Continuation {
        private final OutgoingSolutions free;
        private final OutgoingSolutions.AtRadius atRim;
        private final List<Vector> amplitudes;

        Continuation(OutgoingSolutions free) {
            this.free = free;
            atRim = free.at(rim, harmonics.degree());
            amplitudes = shells.stream()
                    .map(shell -> free.isLogarithm(shell.degree())
                            ? shell.factors().last().slopesAt(rim).times(rim)
                            : shell.factors().last().at(rim))
                    .toList();
        }

        Complex at(Ray ray) {
            OutgoingSolutions.AtRadius here = free.at(ray.r, harmonics.degree());
            Complex[] ratios = here.over(atRim);
            Complex sum = Complex.ZERO;
            for (int s = 0; s < shells.size(); s++) {
                int degree = shells.get(s).degree();
                boolean logarithm = free.isLogarithm(degree);
                Complex value = logarithm ? Complex.of(Math.log(ray.r / rim)) : ratios[degree];
                sum = sum.plus(value.times(ray.sum(amplitudes.get(s), ray.valueWeights, degree)));
                if (ray.slopeWeights != null) {
                    Complex slope = logarithm ? Complex.of(1 / ray.r) : value.times(here.rate(degree));
                    sum = sum.plus(slope.times(ray.sum(amplitudes.get(s), ray.slopeWeights, degree)));
                }
            }
            return sum;
        }
    }
}
