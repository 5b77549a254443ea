package org.helmfree.io.internal.formula;

import java.util.List;
import org.helmfree.io.internal.formula.Token.Kind;
import org.helmfree.io.internal.text.Limits;

/** Works out from the tokens around a syntax error what the writer probably meant. */
record SyntaxFaults(String text, List<Token> tokens) {

    static FormulaException tooLong(String text) {
        return new FormulaException(
                0,
                1,
                "the formula has " + text.length() + " characters: the limit is " + Limits.FORMULA_LENGTH,
                "name its parts under [constants]");
    }

    /** The token at the index follows a complete value, and is no operator. */
    FormulaException afterValue(int index) {
        Token token = tokens.get(index);
        Token before = tokens.get(index - 1);
        if (token.is(",")) {
            return isDecimalComma(index)
                    ? decimalComma(index, "")
                    : new FormulaException(token, "a comma outside a function's arguments", "remove it");
        }
        if (token.is("=")) {
            return new FormulaException(
                    token, "'=' is not an operator", "write == to compare; otherwise keep only the right-hand side");
        }
        if (token.closesBracket()) {
            return new FormulaException(
                    token, "this bracket '" + token.text() + "' was never opened", "remove it, or add its partner");
        }
        if (token.kind() == Kind.SUPERSCRIPT
                || (token.kind() == Kind.SYMBOL && !token.opensBracket() && !token.is("√"))) {
            return new FormulaException(token, "'" + typed(token) + "' cannot stand here", "remove it");
        }
        if (typed(before).equals("x") && token.is("[") && tokens.get(index + 1).kind() == Kind.NUMBER) {
            return new FormulaException(
                    before.start(),
                    token.end(),
                    "coordinates have names, not indices",
                    "write x, y and z for x[0], x[1] and x[2]");
        }
        boolean units = before.kind() == Kind.NUMBER && token.kind() == Kind.NAME && before.end() < token.start();
        String product = typed(before) + "*" + typed(token) + (token.opensBracket() ? "..." : "");
        return new FormulaException(
                before.start(),
                token.end(),
                "an operator is missing between '" + typed(before) + "' and '" + typed(token) + "'",
                "to multiply, write " + product + (units ? "; if it is a unit, leave it out" : ""));
    }

    /** The token at the index stands where a value should. */
    FormulaException missingValue(int index) {
        Token token = tokens.get(index);
        if (token.kind() != Kind.END) {
            return new FormulaException(
                    token, "a value is missing before '" + typed(token) + "'", "add a number or a name, or remove it");
        }
        if (index == 0) {
            return new FormulaException(token, "the formula is empty", "write a number, such as 0");
        }
        Token last = tokens.get(index - 1);
        return new FormulaException(last, "the formula ends after '" + typed(last) + "'", "complete it, or remove it");
    }

    /** The function named at the index has no bracket after it. */
    FormulaException bareFunction(int index) {
        Token name = tokens.get(index);
        Token next = tokens.get(index + 1);
        String fix = "write " + name.text() + "(" + (next.kind() == Kind.NAME ? typed(next) : "...") + ")";
        if (next.kind() == Kind.SUPERSCRIPT || next.is("^")) {
            fix = "put the power after the argument, as in " + name.text() + "(x)^2";
        }
        return new FormulaException(name, "the function '" + name.text() + "' needs brackets round its argument", fix);
    }

    /** With a constant named i, the text 2i could be a product or an imaginary number. */
    void refuseShadowedUnit(Token number, Names names) {
        String unit = text.substring(number.end() - 1, number.end());
        if (names.isConstant(unit)) {
            throw new FormulaException(
                    number,
                    "'" + typed(number) + "' is ambiguous, because '" + unit + "' is one of your constants",
                    "write " + number.text() + "*" + unit + ", or " + number.text() + "*sqrt(-1)");
        }
    }

    /** Checks a call's number of arguments, given the indices of the commas between them. */
    void checkArguments(Token name, List<Integer> commas) {
        int arity = Functions.arity(name.text());
        int given = commas.size() + 1;
        boolean open = arity == Functions.ANY_NUMBER;
        for (int comma : commas) {
            if (given > (open ? 2 : arity) && isDecimalComma(comma)) {
                throw decimalComma(comma, open ? "; if these are two arguments, put a space after the comma" : "");
            }
        }
        if (open ? given < 2 : given != arity) {
            String wanted = (open ? "at least 2" : String.valueOf(arity)) + (arity == 1 ? " argument" : " arguments");
            throw new FormulaException(
                    name,
                    "'" + name.text() + "' takes " + wanted + ", not " + given,
                    "write " + usage(name.text(), arity));
        }
    }

    private static String usage(String name, int arity) {
        return name
                + switch (arity) {
                    case 1 -> "(a)";
                    case 3 -> "(condition, a, b)";
                    default -> name.regionMatches(true, 0, "bessel", 0, 6) ? "(order, x)" : "(a, b)";
                };
    }

    private boolean isDecimalComma(int index) {
        Token before = tokens.get(index - 1);
        Token after = tokens.get(index + 1);
        return before.kind() == Kind.NUMBER
                && after.kind() == Kind.NUMBER
                && after.start() == before.end() + 1
                && !(before.text() + after.text()).contains(".");
    }

    private FormulaException decimalComma(int index, String otherwise) {
        Token before = tokens.get(index - 1);
        Token after = tokens.get(index + 1);
        String grouped = after.text().length() == 3 ? ", or " + typed(before) + typed(after) + " for thousands" : "";
        return new FormulaException(
                before.start(),
                after.end(),
                "a comma inside a number",
                "use a decimal point: write " + typed(before) + "." + typed(after) + grouped + otherwise);
    }

    private String typed(Token token) {
        return text.substring(token.start(), token.end());
    }
}
