package org.helmfree.numerics.internal.dense;

import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.numerics.internal.arrays.MatrixProducts;

/**
 * The Householder reflectors of a block of neighbouring columns. Reflector k is I − τ·v·vᴴ, where v has a 1 in the
 * damping row of its column and u in the matrix's rows. This class holds the u's, the
 * τ's and the products uᴴu with which the block is applied at once. Indices count real columns, so a
 * complex column has two.
 */
final class Reflectors {
    private final int offset;
    private final int width;
    private final int parts;
    private final double[][] vectors;
    private final double[] tau;
    private final double[][] gram;

    Reflectors(int offset, int width, int height, int parts) {
        this.offset = offset;
        this.width = width;
        this.parts = parts;
        vectors = new double[width][height];
        tau = new double[width];
        gram = new double[width][width];
    }

    /** The block's first column in the matrix. */
    int offset() {
        return offset;
    }

    int width() {
        return width;
    }

    /** The u's; a complex one is its real parts, then its imaginary ones. */
    double[][] vectors() {
        return vectors;
    }

    void setTau(int k, double value) {
        tau[k] = value;
    }

    /** Records u_kᴴ·u_l. */
    void setProduct(int k, int l, double re, double im) {
        gram[k][l] = re;
        gram[l][k] = re;
        if (parts == 2) {
            gram[k][l + 1] = im;
            gram[l][k + 1] = -im;
        }
    }

    /**
     * Reflects the columns from..to of x, whose damping rows hold z; z is left with the change to those rows.
     *
     * @param forward whether in the order of the factorisation, or in reverse
     */
    void apply(double[][] x, double[][] z, boolean forward, int from, int to) {
        MatrixProducts.add(z, 1, vectors, x, from, to);
        resolve(z, 0, forward, from, to);
        MatrixProducts.addTransposed(x, vectors, z, from, to);
    }

    /**
     * Turns z = Uᵀ·x into the weights for which x + U·z is x reflected by each reflector in turn, leaving out those
     * before {@code first}. The factorisation's order is from the last column to the first.
     */
    void resolve(double[][] z, int first, boolean forward, int from, int to) {
        for (int step = first; step < width; step += parts) {
            int k = forward ? width - parts - (step - first) : step;
            if (parts == 2) {
                Interleaved.subtractTimesI(z[k], z[k + 1], from, to);
            }
            Loops.combine(z[k], 1, gram[k], z, forward ? k + parts : first, forward ? width : k, from, to);
            Loops.scale(z[k], -tau[k], from, to);
            if (parts == 2) {
                Interleaved.timesI(z[k], z[k + 1], from, to);
            }
        }
    }
}
