package org.helmfree.io.internal.formula;

/** A word of a formula. Its text is the usual spelling, whatever was typed between start and end. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        IMAGINARY,
        /** An exponent written in raised digits. */
        SUPERSCRIPT,
        NAME,
        SYMBOL,
        END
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
