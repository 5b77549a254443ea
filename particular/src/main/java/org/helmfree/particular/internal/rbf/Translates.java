package org.helmfree.particular.internal.rbf;

import java.util.Objects;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.particular.internal.survey.PointDistances;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** The functions factor·table(|x − centre|/width), one for each centre. */
record Translates(Task task, Points centres, double width, RbfTable table, double factor) implements Fields {
    @Override
    public int size() {
        return centres.size();
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        task.reserve((table.isComplex() ? 2.0 : 1.0) * Double.BYTES * points.size() * size());
        double[][] re = new double[points.size()][];
        double[][] im = table.isComplex() ? new double[points.size()][] : null;
        task.workers().forEach(points.size(), i -> {
            Vector row = row(points.get(i), directions == null ? null : directions.get(i));
            re[i] = row.re();
            if (im != null) {
                im[i] = Objects.requireNonNull(row.im());
            }
        });
        return points.size() == 0 ? Matrix.real(0, size()) : Matrix.of(re, im);
    }

    /** Holds one row at a time: a lattice has too many centres for a matrix. */
    @Override
    public Field combine(Vector coefficients) {
        Matrix weights = Matrices.row(coefficients);
        return (points, directions) -> {
            double[] re = new double[points.size()];
            double[] im = new double[points.size()];
            task.workers().forEach(points.size(), i -> {
                Vector sum = weights.times(row(points.get(i), directions == null ? null : directions.get(i)));
                re[i] = sum.re(0);
                im[i] = sum.im(0);
            });
            return Vector.of(re, table.isComplex() || coefficients.isComplex() ? im : null);
        };
    }

    private Vector row(double[] point, double @Nullable [] direction) {
        double[] radii = PointDistances.from(point, centres);
        Loops.scale(radii, 1 / width);
        double[][] parts = new double[table.isComplex() ? 2 : 1][radii.length];
        double[] cosines = direction == null ? null : cosines(point, direction, radii);
        for (int part = 0; part < parts.length; part++) {
            if (cosines == null) {
                table.values(part, radii, parts[part]);
            } else {
                table.slopes(part, radii, parts[part]);
                Loops.multiply(parts[part], cosines);
            }
            Loops.scale(parts[part], cosines == null ? factor : factor / width);
        }
        return Vector.of(parts[0], table.isComplex() ? parts[1] : null);
    }

    /** Of the angle between the direction and the ray from each centre. */
    private double[] cosines(double[] point, double[] direction, double[] radii) {
        double[] cosines = new double[radii.length];
        for (int axis = 0; axis < point.length; axis++) {
            double[] coordinates = centres.axis(axis);
            for (int j = 0; j < cosines.length; j++) {
                cosines[j] += direction[axis] * (point[axis] - coordinates[j]);
            }
        }
        for (int j = 0; j < cosines.length; j++) {
            cosines[j] = radii[j] == 0 ? 0 : cosines[j] / (radii[j] * width);
        }
        return cosines;
    }
}
