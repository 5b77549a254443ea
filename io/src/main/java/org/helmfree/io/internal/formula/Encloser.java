package org.helmfree.io.internal.formula;

import java.util.List;
import org.helmfree.internal.search.ComplexJet;
import org.helmfree.internal.search.Interval;
import org.helmfree.internal.search.Jet;
import org.helmfree.internal.search.JetSample;
import org.helmfree.io.internal.formula.Program.Step;

/** Runs a program in interval arithmetic. It holds no state between calls, so threads may share it. */
final class Encloser {
    /** A product of more factors than this can be a narrow peak, though each is mild. */
    private static final int MOST_MILD_FACTORS = Term.LARGEST_MILD_POWER + 4;

    private final Program program;

    /** For each step, the number of varying factors that are multiplied in it: a polynomial's degree. */
    private final int[] factors;

    /** For each step that is an angle, whether its jump by a full turn reaches the result. */
    private final boolean[] showsCut;

    private final boolean complete;

    Encloser(Program program) {
        this.program = program;
        List<Step> steps = program.steps;
        factors = new int[steps.size()];
        showsCut = new boolean[steps.size()];
        boolean all = true;
        for (int k = 0; k < factors.length; k++) {
            Expr node = steps.get(k).node;
            int[] in = steps.get(k).inputs;
            factors[k] = switch (node.operation) {
                case CONSTANT -> 0;
                case NEGATE -> factors[in[0]];
                case ADD, SUBTRACT -> Math.max(factors[in[0]], factors[in[1]]);
                case MULTIPLY, DIVIDE -> Math.min(MOST_MILD_FACTORS + 1, factors[in[0]] + factors[in[1]]);
                default -> 1;
            };
            showsCut[k] = node.operation == Operation.ATAN2 && Switches.showsCut(program, k);
            all &= node.beyond == null && (!node.operation.isBessel() || node.arguments[0].isConstant());
        }
        complete = all;
    }

    /** Whether every step has bounds. A Bessel function whose order varies has none, nor has a constant out of range. */
    boolean isComplete() {
        return complete;
    }

    ComplexJet run(JetSample cell) {
        Jet[] jets = new Jet[factors.length];
        for (int k = 0; k < jets.length; k++) {
            Step step = program.steps.get(k);
            Expr node = step.node;
            if (node.operation == Operation.VARIABLE) {
                jets[k] = cell.variable((int) node.number);
            } else if (node.operation == Operation.CONSTANT) {
                jets[k] = cell.variable(0).constant(node.number);
            } else {
                Jet[] arguments = new Jet[node.arguments.length];
                for (int n = 0; n < arguments.length; n++) {
                    arguments[n] = jets[step.inputs[n]];
                }
                jets[k] = apply(k, new Call(node, k, arguments, cell.watches(node.variables)));
            }
        }
        return new ComplexJet(jets[program.re], jets[program.im]);
    }

    private Jet apply(int k, Call call) {
        if (call.isConstant() && Math.abs(call.witnesses()[0]) != Double.POSITIVE_INFINITY) {
            return call.constant(call.witnesses()[0]);
        }
        Interval a = call.range(0);
        return switch (call.operation()) {
            case ADD -> call.result(a.plus(call.range(1)), Interval.ONE, Interval.ONE);
            case SUBTRACT -> call.result(a.minus(call.range(1)), Interval.ONE, Interval.of(-1));
            case NEGATE -> call.result(a.negated(), Interval.of(-1));
            case MULTIPLY -> product(k, call);
            case ABS, SIGN, STEP, FLOOR, MOD, MIN, MAX, LESS, EQUAL, AND, OR, NOT, IF -> SwitchBounds.of(call);
            case ATAN2 -> SmoothBounds.angle(call, showsCut[k]);
            case BESSEL, BESSEL_RE, BESSEL_IM -> BesselBounds.of(call);
            default -> SmoothBounds.of(call);
        };
    }

    private Jet product(int k, Call call) {
        int[] in = program.steps.get(k).inputs;
        Interval a = call.range(0);
        if (Math.max(a.mignitude(), call.range(1).mignitude()) >= Call.OVERFLOWED) {
            // The other factor may have underflowed.
            return call.result(Interval.ALL, Interval.ALL, Interval.ALL);
        }
        Jet product = in[0] == in[1]
                ? call.result(a.squared(), a.times(2))
                : call.result(a.times(call.range(1)), call.range(1), a);
        boolean steep = factors[k] > MOST_MILD_FACTORS
                && product.reach() > SmoothBounds.MILD_GROWTH * product.range().magnitude();
        return steep ? call.peak(product, product) : product;
    }
}
