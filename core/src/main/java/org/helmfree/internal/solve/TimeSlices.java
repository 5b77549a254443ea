package org.helmfree.internal.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.HeldField;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/** The solution at the user's times, in their order, from the initial state and the fields at the positive times. */
final class TimeSlices implements Fields {
    private static final int INITIAL = -1;

    private final Field initial;
    private final Fields later;
    private final int[] columns;
    private final boolean startsAtZero;

    TimeSlices(List<Double> asked, List<Double> solved, Field initial, Fields later) {
        this(
                initial,
                later,
                asked.stream()
                        .mapToInt(time -> time == 0 ? INITIAL : Collections.binarySearch(solved, time))
                        .toArray());
    }

    private TimeSlices(Field initial, Fields later, int[] columns) {
        this.initial = initial;
        this.later = later;
        this.columns = columns;
        this.startsAtZero = Arrays.stream(columns).anyMatch(column -> column == INITIAL);
    }

    /** The same with zero at time 0. */
    TimeSlices withoutInitial() {
        return new TimeSlices((points, directions) -> Vector.zeros(points.size()), later, columns);
    }

    /** Throws if the initial state is a lambda that has changed. */
    void requireInitial() {
        if (initial instanceof HeldField held) {
            held.requireUnchanged();
        }
    }

    /** One of its times. */
    TimeSlices only(int index) {
        return columns[index] == INITIAL
                ? new TimeSlices(initial, Fields.of(List.of()), new int[] {INITIAL})
                : new TimeSlices(initial, Fields.of(List.of(get(index))), new int[] {0});
    }

    @Override
    public int size() {
        return columns.length;
    }

    @Override
    public Field get(int index) {
        return columns[index] == INITIAL ? initial : later.get(columns[index]);
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        Vector first = startsAtZero ? initial.evaluate(points, directions) : Vector.zeros(points.size());
        Matrix rest = later.evaluate(points, directions);
        boolean complex = first.isComplex() || rest.isComplex();
        double[][] re = new double[points.size()][columns.length];
        double[][] im = complex ? new double[points.size()][columns.length] : null;
        for (int i = 0; i < re.length; i++) {
            Vector row = rest.row(i);
            for (int j = 0; j < columns.length; j++) {
                re[i][j] = columns[j] == INITIAL ? first.re(i) : row.re(columns[j]);
                if (im != null) {
                    im[i][j] = columns[j] == INITIAL ? first.im(i) : row.im(columns[j]);
                }
            }
        }
        return Matrix.of(re, im);
    }
}
