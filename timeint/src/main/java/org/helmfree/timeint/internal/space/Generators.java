package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The functions that span a modal space. Each is an eigenfunction of Δ, so its particular solution is a multiple of
 * itself. After the plane waves come boundary fits, which carry the singularities of corners and small holes.
 */
record Generators(FourierBasis waves, List<Family> families) implements Fields {
    /**
     * Boundary fits that solve one equation.
     *
     * @param sources fundamental solutions of Δu = square·u
     * @param fits their coefficients, with a column for each fit
     * @param square the square of their rate of decay
     */
    record Family(Fields sources, Matrix fits, double square) {}

    @Override
    public int size() {
        int size = waves.size();
        for (Family family : families) {
            size += family.fits().columns();
        }
        return size;
    }

    @Override
    public Matrix evaluate(Points points, @Nullable Points directions) {
        Matrix values = waves.evaluate(points, directions);
        for (Family family : families) {
            values = Matrices.beside(
                    values, family.sources().evaluate(points, directions).times(family.fits()));
        }
        return values;
    }

    /** The functions with these indices, which ascend. */
    Generators select(int[] indices) {
        List<Family> chosen = new ArrayList<>();
        int from = waves.size();
        for (Family family : families) {
            int[] columns = within(indices, from, family.fits().columns());
            if (columns.length > 0) {
                chosen.add(new Family(family.sources(), Matrices.columns(family.fits(), columns), family.square()));
            }
            from += family.fits().columns();
        }
        return new Generators(waves.select(within(indices, 0, waves.size())), chosen);
    }

    /** Those of the indices that lie in a range, counted from its start. */
    private static int[] within(int[] indices, int from, int length) {
        return Arrays.stream(indices)
                .map(index -> index - from)
                .filter(index -> index >= 0 && index < length)
                .toArray();
    }

    /** The factor by which λ²(λ² − Δ)⁻¹ multiplies one of them, if the boundary is ignored. */
    double gain(int index, double shift) {
        int rest = index - waves.size();
        for (int n = 0; rest >= 0; n++) {
            rest -= families.get(n).fits().columns();
            if (rest < 0) {
                return shift / (shift - families.get(n).square());
            }
        }
        return shift / (shift + waves.eigenvalue(index));
    }
}
