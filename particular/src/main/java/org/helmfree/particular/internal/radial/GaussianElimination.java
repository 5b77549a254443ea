package org.helmfree.particular.internal.radial;

/**
 * Gaussian elimination with partial pivoting, for the small complex system of a piece. On a narrow piece the slope is a
 * tiny coefficient divided by the width. Elimination keeps its relative accuracy, and the QR of numerics does not.
 */
final class GaussianElimination {
    private GaussianElimination() {}

    /** Takes the rows of a square matrix followed by its right-hand sides, and leaves the solutions in their place. */
    static void solve(double[][] re, double[][] im) {
        int size = re.length;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(re[i][k]) + Math.abs(im[i][k]) > Math.abs(re[pivot][k]) + Math.abs(im[pivot][k])) {
                    pivot = i;
                }
            }
            swap(re, k, pivot);
            swap(im, k, pivot);
            double norm = re[k][k] * re[k][k] + im[k][k] * im[k][k];
            scale(re[k], im[k], re[k][k] / norm, -im[k][k] / norm, k);
            for (int i = k + 1; i < size; i++) {
                subtract(re, im, i, k, k + 1);
            }
        }
        for (int k = size - 1; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                subtract(re, im, i, k, size);
            }
        }
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }

    private static void scale(double[] re, double[] im, double a, double b, int from) {
        for (int j = from; j < re.length; j++) {
            double real = re[j];
            re[j] = a * real - b * im[j];
            im[j] = a * im[j] + b * real;
        }
    }

    /** Takes from a row its entry in the pivot's column times the pivot's row, from a column on. */
    private static void subtract(double[][] re, double[][] im, int row, int pivot, int from) {
        double a = re[row][pivot];
        double b = im[row][pivot];
        double[] toRe = re[row];
        double[] toIm = im[row];
        double[] pivotRe = re[pivot];
        double[] pivotIm = im[pivot];
        for (int j = from; j < toRe.length; j++) {
            toRe[j] -= a * pivotRe[j] - b * pivotIm[j];
            toIm[j] -= a * pivotIm[j] + b * pivotRe[j];
        }
    }
}
