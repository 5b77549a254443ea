package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * What the residuals of some modes say of their eigenvalues. They are taken at nodes that did not shape the space, so
 * they show the errors that two spaces have in common, as that of their quadrature at a re-entrant corner.
 *
 * @param shifts what takes each eigenvalue to its mode's Rayleigh quotient, which is right to second order
 * @param doubts the error that is left then: from what the basis misses of the mode, and from quadrature
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ModeResiduals(double[] shifts, double[] doubts) {
    /** The residual is taken to lie beyond the band. This allows for some of it lying nearer to the mode. */
    private static final double NEARER = 2;

    /** A residual on the boundary that is below this share of the space's accuracy is not looked into. */
    private static final double NEGLIGIBLE = 0.2;

    private static final int POINTS_AT_ONCE = 256;

    /** Of modes that have no residuals to show. */
    static ModeResiduals none(int count) {
        return new ModeResiduals(new double[count], new double[count]);
    }

    /**
     * Measures them. A mode u is the resolvent of its part f in the basis, so −Δu − μu = (λ² + μ)(f − u).
     *
     * @param rule other nodes than the space's own, and more
     * @param shift λ²
     * @param parts each mode's f
     * @param eigenvalues each mode's μ
     */
    static ModeResiduals of(
            Task task,
            Resolution resolution,
            Quadrature rule,
            double shift,
            Fields modes,
            Fields parts,
            double[] eigenvalues,
            BoundaryNodes fitted) {
        double band = PlaneWaves.band(task.domain(), resolution);
        double[][] integrals = integrals(task, rule, modes, parts);
        double negligible = NEGLIGIBLE
                * resolution.accuracy()
                * Vector.of(eigenvalues).maxAbs()
                * task.domain().measure();
        WallResidual.Integrals walls = WallResidual.of(task, modes, fitted, negligible);
        ModeResiduals found = none(eigenvalues.length);
        for (int j = 0; j < eigenvalues.length; j++) {
            double square = integrals[0][j];
            double scale = (shift + eigenvalues[j]) / square;
            double beyond = Math.max(band * band, 2 * eigenvalues[j]);
            double nearness = NEARER * (shift + beyond) / (beyond - eigenvalues[j]);
            found.shifts[j] = scale * integrals[1][j] + walls.values()[j] / square;
            found.doubts[j] = nearness * Math.abs(scale) * integrals[2][j] + walls.doubts()[j] / square;
        }
        return found;
    }

    /** Those of u², (f − u)·u and (f − u)², for each mode. */
    private static double[][] integrals(Task task, Quadrature rule, Fields modes, Fields parts) {
        int size = rule.weights().length;
        double[][][] batches = new double[Math.floorDiv(size - 1, POINTS_AT_ONCE) + 1][3][modes.size()];
        task.workers().forEach(batches.length, batch -> {
            int from = batch * POINTS_AT_ONCE;
            Points points = rule.points().slice(from, Math.min(from + POINTS_AT_ONCE, size));
            double[][] u = modes.evaluate(points, null).re();
            double[][] f = parts.evaluate(points, null).re();
            double[][] sums = batches[batch];
            for (int i = 0; i < u.length; i++) {
                double weight = rule.weights()[from + i];
                for (int j = 0; j < u[i].length; j++) {
                    double gap = f[i][j] - u[i][j];
                    sums[0][j] += weight * u[i][j] * u[i][j];
                    sums[1][j] += weight * gap * u[i][j];
                    sums[2][j] += weight * gap * gap;
                }
            }
        });
        double[][] integrals = new double[3][modes.size()];
        for (double[][] sums : batches) {
            for (int k = 0; k < sums.length; k++) {
                Loops.add(integrals[k], 1, sums[k]);
            }
        }
        return integrals;
    }

    /** The error of one eigenvalue as the space has it. */
    public double error(int index) {
        return Math.abs(shifts[index]) + doubts[index];
    }
}
