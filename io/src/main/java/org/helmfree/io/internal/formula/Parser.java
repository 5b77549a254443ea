package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.formula.Token.Kind;
import org.helmfree.io.internal.text.Limits;

/** Reads a formula by recursive descent, straight into a term. Only nesting recurses, so long sums are no burden. */
final class Parser {
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

    private final List<Token> tokens;
    private final Names names;
    private final SyntaxFaults faults;
    private int at;
    private int depth;
    /** Between |bars| a bar closes them; elsewhere it is MATLAB's and numpy's "or". */
    private boolean betweenBars;

    private Parser(String text, Names names, int depth) {
        this.tokens = Lexer.tokens(text);
        this.names = names;
        this.faults = new SyntaxFaults(text, tokens);
        this.depth = depth;
    }

    static Term parse(String text, Names names, int depth) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw SyntaxFaults.tooLong(text);
        }
        Parser parser = new Parser(text, names, depth);
        Term term = parser.expression();
        if (parser.peek().kind() != Kind.END) {
            throw parser.faults.afterValue(parser.at);
        }
        return term;
    }

    /** The lowest level is Python's {@code a if condition else b}. */
    private Term expression() {
        Term value = either();
        Token word = peek();
        if (word.kind() != Kind.NAME || !word.text().equals("if")) {
            return value;
        }
        at++;
        Expr condition = Functions.real(word, either());
        if (!accept("else")) {
            throw new FormulaException(word, "this 'if' has no 'else'", "write if(condition, a, b)");
        }
        descend();
        Term otherwise = expression();
        depth--;
        return Functions.choice(condition, value, otherwise);
    }

    private Term either() {
        Term value = both();
        while (peek().is("or") || (peek().is("|") && !betweenBars)) {
            value = binary(Operation.OR, next(), value, both());
        }
        return value;
    }

    private Term both() {
        Term value = negation();
        while (peek().is("and")) {
            value = binary(Operation.AND, next(), value, negation());
        }
        return value;
    }

    private Term negation() {
        if (!peek().is("not")) {
            return comparison();
        }
        Token word = next();
        descend();
        Expr value = Functions.real(word, negation());
        depth--;
        return Term.real(value.then(Operation.NOT));
    }

    /** A chain such as 0 < x < 1 means what it does on paper. */
    private Term comparison() {
        Term left = sum();
        Expr all = null;
        while (peek().kind() == Kind.SYMBOL && COMPARISONS.contains(peek().text())) {
            Token sign = next();
            Term right = sum();
            Expr holds = compare(sign.text(), Functions.real(sign, left), Functions.real(sign, right));
            all = all == null ? holds : Expr.of(Operation.AND, all, holds);
            left = right;
        }
        return all == null ? left : Term.real(all);
    }

    private Expr compare(String sign, Expr a, Expr b) {
        Expr slack = names.scope.slack(a, b);
        return switch (sign) {
            case "<" -> Expr.of(Operation.LESS, a, b, slack);
            case ">" -> Expr.of(Operation.LESS, b, a, slack);
            case "==" -> Expr.of(Operation.EQUAL, a, b, slack);
            case "<=" -> compare(">", a, b).then(Operation.NOT);
            case ">=" -> compare("<", a, b).then(Operation.NOT);
            default -> compare("==", a, b).then(Operation.NOT);
        };
    }

    private Term sum() {
        Term value = product();
        while (peek().is("+") || peek().is("-")) {
            value = next().is("+") ? value.plus(product()) : value.minus(product());
        }
        return value;
    }

    private Term product() {
        Term value = signed();
        while (true) {
            if (accept("*")) {
                value = value.times(signed());
            } else if (accept("/")) {
                value = value.over(signed());
            } else if (peek().is("%")) {
                value = binary(Operation.MOD, next(), value, signed());
            } else {
                return value;
            }
        }
    }

    private Term signed() {
        descend();
        Term value;
        if (accept("-")) {
            value = signed().negated();
        } else if (accept("√")) {
            value = ComplexFunctions.apply(Operation.SQRT, signed());
        } else {
            value = accept("+") ? signed() : power();
        }
        depth--;
        return value;
    }

    private Term power() {
        Term base = primary();
        if (peek().kind() == Kind.SUPERSCRIPT) {
            base = base.power(Term.of(Double.parseDouble(next().text())));
        } else if (accept("°")) {
            base = base.times(Term.of(Math.PI / 180));
        }
        return accept("^") ? base.power(signed()) : base;
    }

    private Term primary() {
        Token token = next();
        if (token.kind() == Kind.NUMBER) {
            return Term.real(Expr.constant(Wide.parse(token.text())));
        }
        if (token.kind() == Kind.IMAGINARY) {
            faults.refuseShadowedUnit(token, names);
            return Term.I.times(Term.of(Double.parseDouble(token.text())));
        }
        if (token.kind() == Kind.NAME) {
            return named(token);
        }
        if (!token.opensBracket() && !token.is("|")) {
            throw faults.missingValue(at - 1);
        }
        Term inner = enclosed(token);
        close(token);
        return token.is("|") ? inner.modulus() : inner;
    }

    private Term named(Token name) {
        boolean function = Functions.exists(name.text());
        if (peek().opensBracket() && function) {
            return call(name);
        }
        if (peek().opensBracket() && !names.knows(name.text())) {
            if (!Functions.hasOrder(name.text())) {
                throw Functions.unknown(name);
            }
            Token open = next();
            Term argument = enclosed(open);
            close(open);
            return Functions.callWithOrder(name.text(), argument);
        }
        if (function && !names.knows(name.text())) {
            throw faults.bareFunction(at - 1);
        }
        return names.value(name, depth);
    }

    private Term call(Token name) {
        Token open = next();
        List<Term> arguments = new ArrayList<>();
        List<Integer> commas = new ArrayList<>();
        arguments.add(enclosed(open));
        while (peek().is(",")) {
            commas.add(at++);
            arguments.add(enclosed(open));
        }
        close(open);
        faults.checkArguments(name, commas);
        return Functions.call(name, arguments);
    }

    private Term enclosed(Token open) {
        boolean outer = betweenBars;
        betweenBars = open.is("|");
        Term inner = expression();
        betweenBars = outer;
        return inner;
    }

    private void close(Token open) {
        String closer = String.valueOf(")]}|".charAt("([{|".indexOf(open.text())));
        if (accept(closer)) {
            return;
        }
        if (peek().kind() == Kind.END || peek().closesBracket()) {
            throw new FormulaException(
                    open,
                    "this bracket '" + open.text() + "' is never closed",
                    "add the '" + closer + "' that ends it");
        }
        throw faults.afterValue(at);
    }

    private static Term binary(Operation operation, Token sign, Term left, Term right) {
        return Term.real(Expr.of(operation, Functions.real(sign, left), Functions.real(sign, right)));
    }

    private void descend() {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw new FormulaException(
                    peek(),
                    "the formula is nested too deeply: the limit is " + Limits.FORMULA_DEPTH + " levels",
                    "remove needless brackets, or write it out flatter");
        }
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        at += found ? 1 : 0;
        return found;
    }

    private Token next() {
        return tokens.get(at++);
    }

    private Token peek() {
        return tokens.get(at);
    }
}
