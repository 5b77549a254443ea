package org.helmfree.timeint.internal.space;

import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.arrays.Loops;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/**
 * The errors of some modes' eigenvalues, from their residuals. These are integrated at other nodes than the space's
 * own, so they show errors that two spaces have in common, such as that of quadrature at a re-entrant corner.
 *
 * @param shifts what takes each eigenvalue to its mode's Rayleigh quotient, which is right to second order
 * @param uncertainties the error that is left then: from the part of the mode beyond the basis, and from quadrature
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ModeResiduals(double[] shifts, double[] uncertainties) {
    // Both are empirical. They trade the cost and the sharpness of the estimate against its safety.

    /** The bound takes the residual to consist of modes beyond the band. This factor allows for some nearer ones. */
    private static final double NEARER = 2;

    /** A residual on the boundary that is below this fraction of the space's accuracy is integrated only roughly. */
    private static final double NEGLIGIBLE = 0.2;

    /** Zeros, for modes whose residuals say nothing. */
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
        double band = FourierBasis.band(task.domain(), resolution);
        double[][] integrals = integrals(task, rule, modes, parts);
        double negligible = NEGLIGIBLE
                * resolution.accuracy()
                * Vector.of(eigenvalues).maxAbs()
                * task.domain().measure();
        BoundaryResidual.Integrals walls = BoundaryResidual.of(task, modes, fitted, negligible);
        ModeResiduals found = none(eigenvalues.length);
        for (int j = 0; j < eigenvalues.length; j++) {
            double square = integrals[0][j];
            double scale = (shift + eigenvalues[j]) / square;
            double beyond = Math.max(band * band, 2 * eigenvalues[j]);
            double nearness = NEARER * (shift + beyond) / (beyond - eigenvalues[j]);
            found.shifts[j] = scale * integrals[1][j] + walls.values()[j] / square;
            found.uncertainties[j] = nearness * Math.abs(scale) * integrals[2][j] + walls.uncertainties()[j] / square;
        }
        return found;
    }

    /** Those of u², (f − u)·u and (f − u)², for each mode. */
    private static double[][] integrals(Task task, Quadrature rule, Fields modes, Fields parts) {
        List<PointBatch> split = PointBatch.split(rule.points());
        double[][][] batches = new double[split.size()][3][modes.size()];
        task.workers().forEach(batches.length, batch -> {
            int from = split.get(batch).from();
            Points points = split.get(batch).points();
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
        return Math.abs(shifts[index]) + uncertainties[index];
    }
}
