package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;

/**
 * The top of a hill of a field's modulus.
 *
 * @param place where it is
 * @param height the modulus there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Summit(double[] place, double height) {
    /** Halvings of the step: enough for six digits of a smooth peak. */
    private static final int HALVINGS = 12;

    /** Climbs from a place by a pattern search that stays in the domain, with a first step of the nodes' spacing. */
    public static Summit climb(Field field, Domain domain, double[] start, int nodes) {
        double[] place = start;
        double top = field.values(Points.of(new double[][] {start})).abs(0);
        double step = Math.pow(domain.measure() / nodes, 1.0 / place.length);
        for (int round = 0; round < 2 * HALVINGS; round++) {
            double[][] around = new double[2 * place.length][];
            for (int n = 0; n < around.length; n++) {
                around[n] = place.clone();
                around[n][n / 2] += n % 2 == 0 ? step : -step;
            }
            Points points = Points.of(around);
            boolean[] inside = domain.contains(points);
            Vector values = field.values(points);
            for (int n = 0; n < around.length; n++) {
                if (inside[n] && values.abs(n) > top) {
                    top = values.abs(n);
                    place = around[n];
                }
            }
            step /= Math.sqrt(2);
        }
        return new Summit(place, top);
    }
}
