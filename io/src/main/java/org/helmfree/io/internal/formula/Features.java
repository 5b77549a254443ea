package org.helmfree.io.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.helmfree.io.internal.formula.Program.Step;

/** Finds the parts of a formula that tell a solver where to look for what sampling would miss. */
final class Features {
    /** Constants that name sums of sums can stand for more summands than are worth listing. */
    private static final int MOST_SUMMANDS = 1000;

    private record Scaled(Expr node, double factor) {}

    private Features() {}

    /** The arguments of the functions that can make a narrow peak or front, which lies where one is nearest zero. */
    static List<Term> exponents(Program program) {
        List<Term> exponents = new ArrayList<>();
        for (Step step : program.steps) {
            Expr exponent = exponentOf(step.node);
            if (!exponent.isConstant()) {
                exponents.add(Term.real(exponent));
            }
        }
        return exponents;
    }

    /** The summands, with constant factors multiplied in; none unless the term is a sum. */
    static List<Term> summands(Term term) {
        List<Term> summands = new ArrayList<>();
        boolean listed = collect(term.re, Term.ONE, summands);
        int real = summands.size();
        listed = listed && collect(term.im, Term.I, summands);
        return listed && Math.max(real, summands.size() - real) > 1 ? summands : List.of();
    }

    /** A function that is least at a node's peak or front, and rises by about 1 across it: x² for exp(−x²). */
    static Expr depth(Expr node) {
        Expr[] of = node.arguments;
        return switch (node.operation) {
            case EXP -> of[0].negated();
            case SINH, COSH, TANH, ERF, ERFC, ATAN, ASINH -> of[0].then(Operation.ABS);
            case DIVIDE -> logarithm(of[1]);
            case SQRT, NORM, CBRT, LOG, LOG10 -> logarithm(of[0]);
            case POWER ->
                of[1].isConstant() && Math.abs(of[1].number) < 1
                        ? logarithm(of[0])
                        : of[1].times(logarithm(of[0])).negated();
            case ASIN, ACOS, ATANH, ACOSH -> logarithm(Expr.ONE.minus(of[0].times(of[0])));
            case HYPOT, ATAN2 -> logarithm(Expr.of(Operation.HYPOT, of[0], of[1]));
            default -> logarithm(node).negated();
        };
    }

    private static Expr logarithm(Expr node) {
        return node.then(Operation.ABS).then(Operation.LOG);
    }

    private static Expr exponentOf(Expr node) {
        Expr[] of = node.arguments;
        return switch (node.operation) {
            case EXP, ERF, ERFC, TANH, SINH, COSH -> of[0];
            case BESSEL, BESSEL_RE -> BesselKind.of(node.number) == BesselKind.K ? of[1] : Expr.ZERO;
            case POWER ->
                of[1].isConstant() && Math.abs(of[1].number) <= Term.LARGEST_MILD_POWER
                        ? Expr.ZERO
                        : of[1].times(of[0].then(Operation.ABS).then(Operation.LOG));
            default -> Expr.ZERO;
        };
    }

    private static boolean collect(Expr sum, Term unit, List<Term> summands) {
        Deque<Scaled> pending = new ArrayDeque<>();
        pending.push(new Scaled(sum, 1));
        while (!pending.isEmpty() && summands.size() <= MOST_SUMMANDS) {
            Scaled next = pending.pop();
            if (!split(next.node, next.factor, pending) && !next.node.is(0)) {
                summands.add(unit.times(Term.real(next.node.times(Expr.constant(next.factor)))));
            }
        }
        return pending.isEmpty();
    }

    /** Pushes the parts of a node that is linear in them, and tells whether it is. */
    private static boolean split(Expr node, double factor, Deque<Scaled> pending) {
        Expr[] of = node.arguments;
        Operation operation = node.operation;
        for (Expr argument : of) {
            if (argument.beyond != null) {
                return false;
            }
        }
        if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
            pending.push(new Scaled(of[1], operation == Operation.ADD ? factor : -factor));
            pending.push(new Scaled(of[0], factor));
        } else if (operation == Operation.NEGATE) {
            pending.push(new Scaled(of[0], -factor));
        } else if (operation == Operation.MULTIPLY && (of[0].isConstant() || of[1].isConstant())) {
            int constant = of[0].isConstant() ? 0 : 1;
            pending.push(new Scaled(of[1 - constant], factor * of[constant].number));
        } else if (operation == Operation.DIVIDE && of[1].isConstant()) {
            pending.push(new Scaled(of[0], factor / of[1].number));
        } else {
            return false;
        }
        return true;
    }
}
