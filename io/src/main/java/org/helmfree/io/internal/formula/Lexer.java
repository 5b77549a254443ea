package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.io.internal.formula.Token.Kind;

/** Splits a formula into tokens, and gives the spellings of papers, Python and MATLAB one form each. */
final class Lexer {
    /** Pairs of a spelling and its meaning; a spelling stands before any other that it starts with. */
    private static final String[] SYMBOLS = {
        "**", "^", ".^", "^", ".*", "*", "./", "/", "<=", "<=", ">=", ">=", "==", "==", "!=", "!=", "~=", "!=", "<>",
        "!=", "&&", "and", "||", "or", "&", "and", "~", "not", "!", "not", "−", "-", "–", "-", "‐", "-", "‑", "-", "×",
        "*", "·", "*", "⋅", "*", "∙", "*", "∗", "*", "÷", "/", "∕", "/", "⁄", "/", "≤", "<=", "⩽", "<=", "≥", ">=", "⩾",
        ">=", "≠", "!=", "∧", "and", "∨", "or", "¬", "not"
    };

    private static final String PLAIN_SYMBOLS = "+-*/^<>()[]{},|%√°=";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LOWERED = "0123456789-+";
    private static final List<String> KEYWORDS = List.of("and", "or", "not", "else");
    private static final List<String> LIBRARIES =
            List.of("np", "numpy", "math", "cmath", "scipy", "special", "sp", "sympy", "ufl", "Math");

    private final String text;
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    /** All the tokens of a text, the last of kind END. */
    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.kind() != Kind.END);
        return tokens;
    }

    /** Whether the text is one name, just as a formula would spell it. */
    static boolean isName(String text) {
        if (text.isEmpty() || !startsName(text.charAt(0))) {
            return false;
        }
        return new Lexer(text).word().length() == text.length() && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT));
    }

    private Token next() {
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        char c = peek(0);
        if (at == text.length()) {
            return new Token(Kind.END, "", at, at);
        }
        if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            return number();
        }
        if (startsName(c)) {
            return name();
        }
        return RAISED.indexOf(c) >= 0 ? superscript() : symbol();
    }

    private Token number() {
        int start = at;
        skipDigits();
        if (peek(0) == '.') {
            at++;
            skipDigits();
        }
        String digits = text.substring(start, at) + exponent();
        if (peek(0) == '.' && isDigit(peek(1))) {
            throw new FormulaException(at, at + 1, "a second point in a number", "write numbers like 1234.5 or 1.5e3");
        }
        if (Double.isInfinite(Double.parseDouble(digits))) {
            throw new FormulaException(start, at, "this number is too large", "keep numbers below 1e308");
        }
        boolean imaginary = "ijJ".indexOf(peek(0)) >= 0 && !continuesName(peek(1));
        at += imaginary ? 1 : 0;
        return new Token(imaginary ? Kind.IMAGINARY : Kind.NUMBER, digits, start, at);
    }

    private String exponent() {
        int sign = "+-−".indexOf(peek(1)) >= 0 ? 1 : 0;
        if ("eEdD".indexOf(peek(0)) < 0 || !isDigit(peek(1 + sign))) {
            return "";
        }
        int start = at + 1;
        at = start + sign;
        skipDigits();
        return "e" + text.substring(start, at).replace('−', '-');
    }

    private Token name() {
        int start = at;
        String name = word();
        while (LIBRARIES.contains(name) && peek(0) == '.' && startsName(peek(1))) {
            at++;
            name = word();
        }
        String lower = name.toLowerCase(Locale.ROOT);
        return KEYWORDS.contains(lower)
                ? new Token(Kind.SYMBOL, lower, start, at)
                : new Token(Kind.NAME, name, start, at);
    }

    private String word() {
        int start = at;
        while (continuesName(peek(0))) {
            at++;
        }
        return text.substring(start, at);
    }

    private Token superscript() {
        int start = at;
        StringBuilder digits = new StringBuilder();
        do {
            digits.append(LOWERED.charAt(RAISED.indexOf(text.charAt(at++))));
        } while (RAISED.lastIndexOf(peek(0), 9) >= 0);
        if (!isDigit(digits.charAt(digits.length() - 1))) {
            throw new FormulaException(start, at, "a raised sign needs raised digits", "write the power as ^(-x)");
        }
        return new Token(Kind.SUPERSCRIPT, digits.toString(), start, at);
    }

    private Token symbol() {
        int start = at;
        for (int k = 0; k < SYMBOLS.length; k += 2) {
            if (text.startsWith(SYMBOLS[k], start)) {
                at += SYMBOLS[k].length();
                return new Token(Kind.SYMBOL, SYMBOLS[k + 1], start, at);
            }
        }
        at += Character.charCount(text.codePointAt(start));
        String typed = text.substring(start, at);
        if (PLAIN_SYMBOLS.contains(typed)) {
            return new Token(Kind.SYMBOL, typed, start, at);
        }
        throw new FormulaException(start, at, "'" + typed + "' has no meaning in a formula", fixFor(typed));
    }

    private static String fixFor(String typed) {
        return switch (typed) {
            case "\\" -> "leave out LaTeX commands: write sin(pi*x) and (a)/(b)";
            case ";" -> "remove it; arguments are separated by commas";
            case "?" -> "write a choice as if(condition, a, b)";
            case ":", "@" -> "keep only the expression, without 'lambda x:' or '@(x)'";
            case "$" -> "leave out LaTeX's dollar signs and commands";
            case "'" -> "remove it; derivatives have to be written out";
            default -> "remove it; the operators are + - * / ^ < <= > >= == != and or not";
        };
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean startsName(char c) {
        return c == '_' || (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER);
    }

    private static boolean continuesName(char c) {
        return startsName(c) || isDigit(c) || (c >= '₀' && c <= '₉');
    }
}
