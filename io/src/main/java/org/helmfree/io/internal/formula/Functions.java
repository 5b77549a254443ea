package org.helmfree.io.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmfree.internal.text.Spelling;

/** The functions of formulas, under their own names and those that Python and MATLAB give them. */
final class Functions {
    static final int ANY_NUMBER = -1;

    private static final Map<String, String> SYNONYMS = synonyms("ln=log arcsin=asin arccos=acos arctan=atan"
            + " arctan2=atan2 arcsinh=asinh arccosh=acosh arctanh=atanh fabs=abs absolute=abs sgn=sign real=re imag=im"
            + " conjugate=conj angle=arg phase=arg minimum=min maximum=max power=pow where=if heaviside=step"
            + " jv=besselj jn=besselj yv=bessely yn=bessely iv=besseli kv=besselk kn=besselk hankel1=besselh");
    private static final List<String> ANALYTIC =
            words("sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log log10 sqrt");
    private static final List<String> OF_ONE =
            words("abs sign step floor ceil erf erfc re im conj arg cbrt log2 sec csc cot sech coth");
    private static final List<String> OF_TWO = words("atan2 mod pow hypot besselj bessely besseli besselk besselh");
    private static final List<String> OTHERS = words("min max if");

    private Functions() {}

    static boolean exists(String typed) {
        String name = usual(typed);
        return ANALYTIC.contains(name) || OF_ONE.contains(name) || OF_TWO.contains(name) || OTHERS.contains(name);
    }

    /** Whether a name is a Bessel function with its order, such as J0, K_1 or scipy's y0. */
    static boolean hasOrder(String typed) {
        return "JYIKjyik".indexOf(typed.charAt(0)) >= 0
                && typed.length() == (typed.startsWith("_", 1) ? 3 : 2)
                && orderOf(typed) >= 0;
    }

    /** Calls a function for which {@link #hasOrder} holds. */
    static Term callWithOrder(String typed, Term argument) {
        BesselKind kind = BesselKind.valueOf(typed.substring(0, 1).toUpperCase(Locale.ROOT));
        return ComplexFunctions.bessel(kind, Term.of(orderOf(typed)).re, argument);
    }

    private static int orderOf(String typed) {
        char last = typed.charAt(typed.length() - 1);
        return Math.max("0123456789".indexOf(last), "₀₁₂₃₄₅₆₇₈₉".indexOf(last));
    }

    static FormulaException unknown(Token name) {
        List<String> all = Stream.of(ANALYTIC, OF_ONE, OF_TWO, OTHERS)
                .flatMap(List::stream)
                .toList();
        Optional<String> nearest = Spelling.nearest(name.text(), all);
        return new FormulaException(
                name,
                "there is no function '" + name.text() + "'",
                nearest.isPresent()
                        ? "did you mean " + nearest.get() + "?"
                        : "the functions are " + String.join(" ", all));
    }

    /** The number of arguments; min and max take any number from two up. */
    static int arity(String typed) {
        String name = usual(typed);
        if (OTHERS.contains(name)) {
            return name.equals("if") ? 3 : ANY_NUMBER;
        }
        return OF_TWO.contains(name) ? 2 : 1;
    }

    static Term call(Token at, List<Term> arguments) {
        String name = usual(at.text());
        Term a = arguments.get(0);
        Term b = arguments.get(Math.min(1, arguments.size() - 1));
        if (ANALYTIC.contains(name)) {
            return ComplexFunctions.apply(operation(name), a);
        }
        return switch (name) {
            case "abs" -> a.modulus();
            case "re" -> Term.real(a.re);
            case "im" -> Term.real(a.im);
            case "conj" -> a.conjugate();
            case "arg" -> a.argument();
            case "pow" -> a.power(b);
            case "ceil" -> Term.real(real(at, a).negated().then(Operation.FLOOR).negated());
            case "log2" -> ComplexFunctions.apply(Operation.LOG, a).over(Term.of(Math.log(2)));
            case "sec" -> reciprocal(Operation.COS, a);
            case "csc" -> reciprocal(Operation.SIN, a);
            case "cot" -> reciprocal(Operation.TAN, a);
            case "sech" -> reciprocal(Operation.COSH, a);
            case "coth" -> reciprocal(Operation.TANH, a);
            case "if" -> choice(real(at, a), b, arguments.get(2));
            case "besselj" -> ComplexFunctions.bessel(BesselKind.J, real(at, a), b);
            case "bessely" -> ComplexFunctions.bessel(BesselKind.Y, real(at, a), b);
            case "besseli" -> ComplexFunctions.bessel(BesselKind.I, real(at, a), b);
            case "besselk" -> ComplexFunctions.bessel(BesselKind.K, real(at, a), b);
            case "besselh" -> hankel(real(at, a), b);
            default -> ofReals(at, operation(name), arguments);
        };
    }

    static Term choice(Expr condition, Term yes, Term no) {
        Expr im = yes.isReal() && no.isReal() ? Expr.ZERO : Expr.of(Operation.IF, condition, yes.im, no.im);
        return new Term(Expr.of(Operation.IF, condition, yes.re, no.re), im);
    }

    /** The argument of a function or operator that has no meaning for complex numbers. */
    static Expr real(Token at, Term argument) {
        if (!argument.isReal()) {
            throw new FormulaException(
                    at, "'" + at.text() + "' needs a real value, and this one is complex", "take its re, im or abs");
        }
        return argument.re;
    }

    private static Term ofReals(Token at, Operation operation, List<Term> arguments) {
        Expr value = real(at, arguments.get(0));
        for (Term next : arguments.subList(1, arguments.size())) {
            value = Expr.of(operation, value, real(at, next));
        }
        return Term.real(arguments.size() == 1 ? value.then(operation) : value);
    }

    private static Term hankel(Expr order, Term z) {
        return ComplexFunctions.bessel(BesselKind.J, order, z)
                .plus(Term.I.times(ComplexFunctions.bessel(BesselKind.Y, order, z)));
    }

    private static Term reciprocal(Operation function, Term argument) {
        return Term.ONE.over(ComplexFunctions.apply(function, argument));
    }

    private static Operation operation(String name) {
        return Operation.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static String usual(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        return SYNONYMS.getOrDefault(name, name);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    private static Map<String, String> synonyms(String pairs) {
        Map<String, String> synonyms = new HashMap<>();
        for (String pair : words(pairs)) {
            synonyms.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return synonyms;
    }
}
