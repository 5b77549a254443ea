package org.helmfree.io.internal.formula;

import java.util.Arrays;
import org.helmfree.io.internal.formula.Program.Step;
import org.jspecify.annotations.Nullable;

/** Runs a program over blocks of points. It holds no state between calls, so threads may share it. */
final class Evaluator {
    /** Small enough for a few registers to stay in the first-level cache. */
    private static final int BLOCK = 256;

    private final Step[] steps;
    private final int re;
    private final int im;
    /** The register of each step. One is used again once its value is dead, so long formulas need few. */
    private final int[] registers;

    private final int registerCount;

    /** Exponentials that are each this large could, as a product, bring back what underflowed. */
    private final double largeExponential;

    Evaluator(Program program) {
        steps = program.steps.toArray(new Step[0]);
        re = program.re;
        im = program.im;
        registers = new int[steps.length];
        registerCount = assignRegisters(lastUses());
        largeExponential = Wide.largeFactor(Arrays.stream(steps)
                .filter(step -> step.node.operation == Operation.EXP)
                .count());
    }

    private int[] lastUses() {
        int[] last = new int[steps.length];
        for (int k = 0; k < steps.length; k++) {
            for (int n = 0; n < steps[k].node.arguments.length; n++) {
                last[steps[k].inputs[n]] = k;
            }
        }
        last[re] = steps.length;
        last[im] = steps.length;
        return last;
    }

    private int assignRegisters(int[] last) {
        int[] free = new int[steps.length];
        int freeCount = 0;
        int count = 0;
        for (int k = 0; k < steps.length; k++) {
            registers[k] = freeCount > 0 ? free[--freeCount] : count++;
            for (int n = 0; n < steps[k].node.arguments.length; n++) {
                int input = steps[k].inputs[n];
                if (last[input] == k) {
                    last[input] = -1;
                    free[freeCount++] = registers[input];
                }
            }
        }
        return count;
    }

    /** The real part at one point. */
    double value(double[] variables) {
        double[] values = new double[re + 1];
        boolean strained = false;
        for (int k = 0; k < values.length; k++) {
            Expr node = steps[k].node;
            int[] in = steps[k].inputs;
            values[k] = switch (node.operation) {
                case CONSTANT -> node.number;
                case VARIABLE -> variables[(int) node.number];
                case ADD -> values[in[0]] + values[in[1]];
                case MULTIPLY -> values[in[0]] * values[in[1]];
                default -> node.operation.apply(node.number, values[in[0]], values[in[1]], values[in[2]]);
            };
            strained |=
                    Wide.watches(node.operation) && isStrained(node.operation, values[in[0]], values[in[1]], values[k]);
        }
        return strained ? widely(variables)[re].toDouble() : values[re];
    }

    private boolean isStrained(Operation operation, double a, double b, double result) {
        return operation == Operation.EXP ? result > largeExponential : Wide.isNeeded(operation, a, b, result);
    }

    /** Every step at one point, in arithmetic that does not overflow. */
    private Wide[] widely(double[] variables) {
        Wide[] values = new Wide[steps.length];
        Arrays.fill(values, Wide.ZERO);
        for (int k = 0; k < values.length; k++) {
            Expr node = steps[k].node;
            Wide[] in = {Wide.ZERO, Wide.ZERO, Wide.ZERO};
            for (int n = 0; n < node.arguments.length; n++) {
                in[n] = values[steps[k].inputs[n]];
            }
            values[k] = switch (node.operation) {
                case CONSTANT -> node.wide();
                case VARIABLE -> Wide.of(variables[(int) node.number]);
                default -> Wide.apply(node.operation, node.number, in[0], in[1], in[2]);
            };
        }
        return values;
    }

    /** Fills the results, given for each slot a value at each point, or one value for them all. */
    void run(double[][] variables, double[] real, double @Nullable [] imaginary) {
        int count = real.length;
        int varying = 0;
        for (int slot = 0; slot < variables.length; slot++) {
            varying |= variables[slot].length > 1 ? 1 << slot : 0;
        }
        double[][] memory = new double[registerCount][];
        for (int k = 0; k < registerCount; k++) {
            memory[k] = new double[Math.min(BLOCK, count)];
        }
        for (int from = 0; from < count; from += BLOCK) {
            int size = Math.min(BLOCK, count - from);
            boolean[] strained = new boolean[size];
            runBlock(variables, varying, from, size, memory, strained);
            System.arraycopy(memory[registers[re]], 0, real, from, size);
            if (imaginary != null) {
                System.arraycopy(memory[registers[im]], 0, imaginary, from, size);
            }
            for (int j = 0; j < size; j++) {
                if (strained[j]) {
                    runWidely(variables, from + j, real, imaginary);
                }
            }
        }
    }

    private void runWidely(double[][] variables, int index, double[] real, double @Nullable [] imaginary) {
        double[] point = new double[variables.length];
        for (int slot = 0; slot < point.length; slot++) {
            point[slot] = variables[slot][variables[slot].length > 1 ? index : 0];
        }
        Wide[] values = widely(point);
        real[index] = values[re].toDouble();
        if (imaginary != null) {
            imaginary[index] = values[im].toDouble();
        }
    }

    /** Marks as strained the points at which the range of doubles may not do. */
    private void runBlock(
            double[][] variables, int varying, int from, int size, double[][] memory, boolean[] strained) {
        for (int k = 0; k < steps.length; k++) {
            Expr node = steps[k].node;
            int[] in = steps[k].inputs;
            double[] out = memory[registers[k]];
            boolean uniform = (node.variables & varying) == 0;
            int n = uniform ? 1 : size;
            if (node.operation == Operation.VARIABLE) {
                System.arraycopy(variables[(int) node.number], uniform ? 0 : from, out, 0, n);
            } else {
                apply(node, memory[registers[in[0]]], memory[registers[in[1]]], memory[registers[in[2]]], out, n);
            }
            if (uniform) {
                Arrays.fill(out, 1, size, out[0]);
            }
            if (Wide.watches(node.operation)) {
                double[] a = memory[registers[in[0]]];
                double[] b = memory[registers[in[1]]];
                boolean calm = uniform && !isStrained(node.operation, a[0], b[0], out[0]);
                for (int j = 0; !calm && j < size; j++) {
                    strained[j] |= isStrained(node.operation, a[j], b[j], out[j]);
                }
            }
        }
    }

    /** What the compiler can vectorise has a loop of its own; for the rest the dispatch hardly shows. */
    private static void apply(Expr node, double[] a, double[] b, double[] c, double[] out, int n) {
        switch (node.operation) {
            case ADD -> add(a, b, out, n);
            case SUBTRACT -> subtract(a, b, out, n);
            case MULTIPLY -> multiply(a, b, out, n);
            case DIVIDE -> divide(a, b, out, n);
            case SQRT, NORM -> root(a, out, n);
            case NEGATE -> negate(a, out, n);
            default -> {
                for (int j = 0; j < n; j++) {
                    out[j] = node.operation.apply(node.number, a[j], b[j], c[j]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = a[j] + b[j];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = a[j] - b[j];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = a[j] * b[j];
        }
    }

    private static void root(double[] a, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = Math.sqrt(a[j]);
        }
    }

    private static void negate(double[] a, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = -a[j];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = a[j] / b[j];
        }
    }
}
