package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.io.internal.formula.Program.Step;
import org.jspecify.annotations.Nullable;

/** Finds a program's switching functions: it is smooth wherever none of them is zero. */
final class Switches {
    private static final Expr PI = Expr.constant(Math.PI);

    private Switches() {}

    static List<Term> of(Program program) {
        List<Term> switches = new ArrayList<>();
        Set<List<Step>> seen = new HashSet<>();
        for (int k = 0; k < program.steps.size(); k++) {
            Expr node = program.steps.get(k).node;
            boolean cut = node.operation == Operation.ATAN2 && showsCut(program, k);
            Expr found = cut ? node.arguments[0] : switchOf(node);
            if (found != null && !found.isConstant() && seen.add(new Program(Term.real(found)).steps)) {
                switches.add(Term.real(found));
            }
        }
        return switches;
    }

    private static @Nullable Expr switchOf(Expr node) {
        Expr[] of = node.arguments;
        return switch (node.operation) {
            case ABS, SIGN, STEP -> of[0];
            case MIN, MAX, LESS, EQUAL -> of[0].minus(of[1]);
            case FLOOR -> of[0].times(PI).then(Operation.SIN);
            case MOD -> of[0].over(of[1]).times(PI).then(Operation.SIN);
            default -> null;
        };
    }

    /** Whether an angle's jump by a full turn reaches the result: it does in theta/2, but not in cos(3*theta + 1). */
    static boolean showsCut(Program program, int angle) {
        if (program.steps.get(angle).node.arguments[0].operation == Operation.NORM) {
            return false;
        }
        double[] turns = new double[program.steps.size()];
        turns[angle] = 1;
        for (int k = angle + 1; k < turns.length; k++) {
            turns[k] = turnsOf(program.steps.get(k), turns);
        }
        return turns[program.re] != 0 || turns[program.im] != 0;
    }

    /** The number of full turns by which a step jumps across the cut; NaN if it jumps in some other way. */
    private static double turnsOf(Step step, double[] turns) {
        Expr[] of = step.node.arguments;
        double[] in = new double[3];
        for (int n = 0; n < of.length; n++) {
            in[n] = turns[step.inputs[n]];
        }
        if (in[0] == 0 && in[1] == 0 && in[2] == 0) {
            return 0;
        }
        return switch (step.node.operation) {
            case ADD -> in[0] + in[1];
            case SUBTRACT -> in[0] - in[1];
            case NEGATE -> -in[0];
            case MULTIPLY -> in[0] == 0 ? factor(of[0]) * in[1] : in[0] * factor(of[1]);
            case DIVIDE -> in[0] / factor(of[1]);
            case SIN, COS, TAN -> in[0] == Math.rint(in[0]) ? 0 : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static double factor(Expr node) {
        return node.isConstant() ? node.number : Double.NaN;
    }
}
