package org.helmfree.io.internal.formula;

import java.util.List;

/** The names in a text, whatever scope it is meant for. */
public final class Mentions {
    private Mentions() {}

    /** All that the text could use if it were a formula; none if it cannot be one. */
    public static List<String> in(String text) {
        try {
            return Lexer.tokens(text).stream()
                    .filter(token -> token.kind() == Token.Kind.NAME)
                    .map(Token::text)
                    .toList();
        } catch (FormulaException noFormula) {
            return List.of();
        }
    }
}
