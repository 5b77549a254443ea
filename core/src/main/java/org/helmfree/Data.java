package org.helmfree;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.helmfree.internal.text.Notation;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/**
 * A given function: a source, a boundary value, an initial state. It may be called from several threads at once.
 *
 * <p>Data say what they can about themselves, and the solver is faster for it. The defaults claim nothing.
 */
public interface Data {
    /** Zero everywhere. */
    Data ZERO = of(0);

    /** A real constant. */
    static Data of(double value) {
        return of(Complex.of(value));
    }

    /** A constant. */
    static Data of(Complex value) {
        return new ConstantData(value);
    }

    /** A real function of place and time, such as {@code p -> p.x() * Math.sin(p.t())}. */
    static Data of(ToDoubleFunction<Place> function) {
        return new LambdaData(function, null, true);
    }

    /** A real function that does not change in time. */
    static Data steady(ToDoubleFunction<Place> function) {
        return new LambdaData(function, null, false);
    }

    /** A complex function that does not change in time, by its real and imaginary parts. */
    static Data complex(ToDoubleFunction<Place> re, ToDoubleFunction<Place> im) {
        return new LambdaData(re, im, false);
    }

    /** The values, in a new vector; NaN where the function is undefined. */
    Vector evaluate(Sample sample);

    /**
     * The values at places where the problem needs them.
     *
     * @throws ProblemException if one is not finite
     */
    default Vector evaluateFinite(Sample sample) {
        Vector values = evaluate(sample);
        for (int i = 0; i < values.size(); i++) {
            if (!Double.isFinite(values.re(i)) || !Double.isFinite(values.im(i))) {
                double[] times = sample.times();
                String when = times == null || !dependsOnTime() ? "" : " and t = " + Notation.format(times[i]);
                throw new ProblemException(
                        "",
                        "the value is not finite at "
                                + Notation.format(sample.points().get(i)) + when,
                        "write it so that it is defined there: look for a division by zero, or a root or logarithm"
                                + " of a negative number");
            }
        }
        return values;
    }

    /** The value, if it is known to be the same always and everywhere. */
    default Optional<Complex> constant() {
        return Optional.empty();
    }

    /** Whether the data are known to be zero. */
    default boolean isZero() {
        Optional<Complex> constant = constant();
        return constant.isPresent() && constant.get().abs() == 0;
    }

    /** Whether the values may have an imaginary part. */
    default boolean isComplex() {
        return false;
    }

    /** Whether the values may change in time. */
    default boolean dependsOnTime() {
        return true;
    }

    /** Whether the values may change from point to point. */
    default boolean dependsOnSpace() {
        return true;
    }

    /** Real functions whose changes of sign are where and when the data are known to jump or kink. */
    default List<Data> switches() {
        return List.of();
    }

    /**
     * Real functions near whose zeros any narrow peak or front of the data must lie, in space or in time, such as the
     * arguments of its exponentials. An empty list says that there is none; no list, that nothing is known.
     */
    default Optional<List<Data>> exponents() {
        return constant().isPresent() ? Optional.of(List.of()) : Optional.empty();
    }

    /** The data's summands, if they are known to be a sum. */
    default List<Data> terms() {
        return List.of();
    }
}
