package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;

/**
 * A costly real linear map whose arguments lie in a subspace of low dimension, as the values of data at many times do.
 * It builds an orthonormal basis of that subspace, and is applied once to each vector of it. For one thread.
 */
final class LowRankMap {
    /** What is left of an argument below this share of its length is rounding. */
    private static final double ROUNDING = 1e-14;

    /** Empirical: with a larger basis, projecting on it costs as much as the map. */
    private static final int MOST_DIRECTIONS = 400;

    private final UnaryOperator<Matrix> map;
    private final int imageSize;
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();

    /** Takes the map of each column of a matrix, and the length of its images. */
    LowRankMap(UnaryOperator<Matrix> map, int imageSize) {
        this.map = map;
        this.imageSize = imageSize;
    }

    /** The image of a vector. */
    Vector apply(Vector argument) {
        double[] im = argument.im();
        return Vector.of(apply(argument.re()), im == null ? null : apply(im));
    }

    private double[] apply(double[] argument) {
        double[] image = new double[imageSize];
        double[] rest = argument.clone();
        double negligible = ROUNDING * Vector.of(rest).norm();
        double length = 0;
        for (int pass = 0; pass < 2; pass++) {
            double[][] known = directions.toArray(new double[0][]);
            if (known.length > 0) {
                double[] coordinates = Matrix.of(known).times(Vector.of(rest)).re();
                Loops.combine(rest, -1, coordinates, known, known.length);
                Loops.combine(image, 1, coordinates, images.toArray(new double[0][]), known.length);
            }
            length = Vector.of(rest).norm();
            if (length <= negligible || length < Double.MIN_NORMAL) {
                return image;
            }
        }
        Loops.scale(rest, 1 / length);
        double[] fresh = map.apply(Matrices.column(rest)).column(0).re();
        if (directions.size() < MOST_DIRECTIONS) {
            directions.add(rest);
            images.add(fresh);
        }
        Loops.add(image, length, fresh);
        return image;
    }
}
