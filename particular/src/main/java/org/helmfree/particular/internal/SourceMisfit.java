package org.helmfree.particular.internal;

import org.helmfree.linalg.Vector;

/**
 * How well an approximant matches a source, as root mean squares over the domain.
 *
 * @param residual of their difference
 * @param size of the source
 */
public record SourceMisfit(double residual, double size) {
    /** The smallest relative residual worth aiming at: formulas and sums of waves round at about this size. */
    public static final double FLOOR = 1e-14;

    /** Nothing measured. */
    public static final SourceMisfit NONE = new SourceMisfit(0, 0);

    /** From both functions' values at nodes, whose weights are the shares of the domain that they stand for. */
    public static SourceMisfit of(Vector source, Vector approximation, double[] weights) {
        return new SourceMisfit(norm(source.minus(approximation), weights), norm(source, weights));
    }

    /** The weighted Euclidean length. Entries of weight 0 may be anything. */
    public static double norm(Vector values, double[] weights) {
        double[] weighted = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            weighted[i] = weights[i] == 0 ? 0 : Math.sqrt(weights[i]) * values.abs(i);
        }
        return Vector.of(weighted).norm();
    }

    /** With that measured at other nodes. */
    public SourceMisfit plus(SourceMisfit other) {
        return new SourceMisfit(Math.hypot(residual, other.residual), Math.hypot(size, other.size));
    }

    /** Whether the relative residual is within a tolerance. */
    public boolean meets(double tolerance) {
        return residual <= tolerance * size;
    }

    /** Whether there is no point in trying further: it meets the tolerance, or is within two digits of rounding. */
    public boolean suffices(double tolerance) {
        return meets(Math.max(tolerance, 100 * FLOOR));
    }

    /** Whether it is finite. */
    public boolean isFinite() {
        return Double.isFinite(residual) && Double.isFinite(size);
    }
}
