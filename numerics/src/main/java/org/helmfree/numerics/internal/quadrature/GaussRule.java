package org.helmfree.numerics.internal.quadrature;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A Gauss–Legendre rule on [0, 1]. Immutable. Commons Math's is slow to load; see bench/libraries. */
public final class GaussRule {
    private static final AtomicReferenceArray<GaussRule> SMALL = new AtomicReferenceArray<>(257);

    /** Tricomi's first guess leaves so few steps of Newton's method to reach rounding. */
    private static final int NEWTON_STEPS = 5;

    private final double[] nodes;
    private final double[] weights;

    private GaussRule(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int i = 0; i < (size + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (size + 0.5)) * (1 - (size - 1) / (8.0 * size * size * size));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double below = 1;
                double value = x;
                for (int degree = 2; degree <= size; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * below) / degree;
                    below = value;
                    value = next;
                }
                slope = size * (below - x * value) / ((1 - x) * (1 + x));
                x -= value / slope;
            }
            nodes[i] = (1 - x) / 2;
            nodes[size - 1 - i] = (1 + x) / 2;
            weights[i] = 1 / ((1 - x) * (1 + x) * slope * slope);
            weights[size - 1 - i] = weights[i];
        }
    }

    /** The rule with this many nodes, which is exact for polynomials of degree below twice that. */
    public static GaussRule of(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("a rule needs at least one node, not " + size);
        }
        if (size >= SMALL.length()) {
            return new GaussRule(size);
        }
        GaussRule rule = SMALL.get(size);
        if (rule == null) {
            rule = new GaussRule(size);
            SMALL.set(size, rule);
        }
        return rule;
    }

    /** The number of nodes. */
    public int size() {
        return nodes.length;
    }

    /** A node; they ascend. */
    public double node(int index) {
        return nodes[index];
    }

    /** A node's weight; they sum to 1. */
    public double weight(int index) {
        return weights[index];
    }
}
