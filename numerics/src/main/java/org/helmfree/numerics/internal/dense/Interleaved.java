package org.helmfree.numerics.internal.dense;

/**
 * Complex rows stored as re, im, re, im…. A complex product is then a real one, whose right factor has each row
 * followed by i times that row, so real and complex matrices share their loops.
 */
final class Interleaved {
    private Interleaved() {}

    /** A range of entries as one row. */
    static double[] of(double[] re, double[] im, int from, int to) {
        double[] row = new double[2 * (to - from)];
        for (int j = 0; j < to - from; j++) {
            row[2 * j] = re[from + j];
            row[2 * j + 1] = im[from + j];
        }
        return row;
    }

    /** result = i·row on a range. */
    static void timesI(double[] row, double[] result, int from, int to) {
        for (int j = from; j < to; j += 2) {
            result[j] = -row[j + 1];
            result[j + 1] = row[j];
        }
    }

    /** row −= i·other on a range. */
    static void subtractTimesI(double[] row, double[] other, int from, int to) {
        for (int j = from; j < to; j += 2) {
            row[j] += other[j + 1];
            row[j + 1] -= other[j];
        }
    }
}
