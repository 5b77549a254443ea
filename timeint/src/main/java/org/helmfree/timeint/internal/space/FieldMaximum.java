package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;

/** Finds the largest modulus of some fields: first at nodes, and then by a compass search from the best of those. */
public final class FieldMaximum {
    /** The last step is 2⁻¹² of the first. A smooth peak's height is then off by the square of that, below 1e-7. */
    private static final int HALVINGS = 12;

    private final Domain domain;
    private final Points nodes;
    private double highest;
    private int bestField;
    private int bestNode;

    public FieldMaximum(Domain domain, Points nodes) {
        this.domain = domain;
        this.nodes = nodes;
    }

    /** Takes the values of the fields from one index on, with a row for each node. */
    public void scan(double[][] values, int firstField) {
        for (int i = 0; i < values.length; i++) {
            for (int n = 0; n < values[i].length; n++) {
                if (Math.abs(values[i][n]) > highest) {
                    highest = Math.abs(values[i][n]);
                    bestField = firstField + n;
                    bestNode = i;
                }
            }
        }
    }

    /** The local maximum next to the largest value that was scanned. */
    public double climb(Fields fields) {
        return climb(fields.get(bestField), bestNode);
    }

    /** The local maximum of a field's modulus next to a node. The first step is the nodes' spacing. */
    public double climb(Field field, int node) {
        double[] place = nodes.get(node);
        double top = field.values(Points.of(new double[][] {place})).abs(0);
        double step = Math.pow(domain.measure() / nodes.size(), 1.0 / place.length);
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
        return top;
    }
}
