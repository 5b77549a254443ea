package org.helmfree.io.internal.formula;

/** A word of a formula. Its text is the usual spelling, whatever was typed between start and end. */
final class Token {
    enum Kind {
        NUMBER,
        IMAGINARY,
        /** An exponent written in raised digits. */
        SUPERSCRIPT,
        NAME,
        SYMBOL,
        END
    }

    final Kind kind;
    final String text;
    final int start;
    final int end;

    Token(Kind kind, String text, int start, int end) {
        this.kind = kind;
        this.text = text;
        this.start = start;
        this.end = end;
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean opensBracket() {
        return is("(") || is("[") || is("{");
    }

    boolean closesBracket() {
        return is(")") || is("]") || is("}");
    }
}
