package org.helmfree.io.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A term as a list of steps, each after those that it needs, with equal subexpressions computed once. */
final class Program {
    /** One operation, on the values of earlier steps. */
    static final class Step {
        final Expr node;
        /** Always three indices, so that evaluation needs no cases; unused ones are zero. */
        final int[] inputs;

        Step(Expr node, int[] inputs) {
            this.node = node;
            this.inputs = inputs;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Step step
                    && node.operation == step.node.operation
                    && Double.compare(node.number, step.node.number) == 0
                    && Objects.equals(node.beyond, step.node.beyond)
                    && Arrays.equals(inputs, step.inputs);
        }

        @Override
        public int hashCode() {
            return (Arrays.hashCode(inputs) * 31 + node.operation.name().hashCode()) * 31
                    + Double.hashCode(node.number);
        }
    }

    final List<Step> steps = new ArrayList<>();
    /** The steps that give the real and the imaginary part. */
    final int re;

    final int im;

    Program(Term term) {
        IdentityHashMap<Expr, Integer> placed = new IdentityHashMap<>();
        Map<Step, Integer> distinct = new HashMap<>();
        re = place(term.re, placed, distinct);
        im = place(term.im, placed, distinct);
    }

    /** Walks with a stack of its own: a sum of thousands of terms is a chain too deep to recurse through. */
    private int place(Expr root, IdentityHashMap<Expr, Integer> placed, Map<Step, Integer> distinct) {
        Deque<Expr> pending = new ArrayDeque<>();
        pending.push(root);
        int index = 0;
        while (!pending.isEmpty()) {
            Expr node = pending.element();
            int[] inputs = new int[3];
            Expr missing = null;
            for (int k = node.arguments.length - 1; k >= 0; k--) {
                inputs[k] = placed.getOrDefault(node.arguments[k], -1);
                missing = inputs[k] < 0 ? node.arguments[k] : missing;
            }
            if (missing != null) {
                pending.push(missing);
                continue;
            }
            Step step = new Step(node, inputs);
            index = distinct.getOrDefault(step, steps.size());
            if (index == steps.size()) {
                steps.add(step);
                distinct.put(step, index);
            }
            placed.put(pending.pop(), index);
        }
        return index;
    }
}
