package org.helmfree;

import java.util.function.ToDoubleFunction;
import org.helmfree.linalg.Vector;
import org.jspecify.annotations.Nullable;

/** Data computed place by place by the caller's code. */
record LambdaData(ToDoubleFunction<Place> re, @Nullable ToDoubleFunction<Place> im, boolean dependsOnTime)
        implements Data {
    @Override
    public Vector evaluate(Sample sample) {
        return im == null ? Vector.of(apply(re, sample)) : Vector.of(apply(re, sample), apply(im, sample));
    }

    private static double[] apply(ToDoubleFunction<Place> function, Sample sample) {
        Place place = new Place(sample);
        double[] values = new double[sample.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(place.moveTo(i));
        }
        return values;
    }

    @Override
    public boolean isComplex() {
        return im != null;
    }

    @Override
    public String toString() {
        return (im == null ? "f" : "complex f") + (dependsOnTime ? "(place, t)" : "(place)");
    }
}
