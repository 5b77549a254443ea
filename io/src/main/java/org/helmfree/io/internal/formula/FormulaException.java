package org.helmfree.io.internal.formula;

import org.jspecify.annotations.Nullable;

/** A fault in a formula's text: where it is, its cause and its fix. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;
    private final String fix;
    private final @Nullable String constant;

    FormulaException(int start, int end, String cause, String fix) {
        this(start, end, cause, fix, null);
    }

    FormulaException(Token token, String cause, String fix) {
        this(token.start(), token.end(), cause, fix, null);
    }

    private FormulaException(int start, int end, String cause, String fix, @Nullable String constant) {
        super(cause, null, false, false);
        this.start = start;
        this.end = end;
        this.fix = fix;
        this.constant = constant;
    }

    /** This fault as one in the definition of a constant, unless it lies in a deeper one already. */
    FormulaException within(String name) {
        return constant == null ? new FormulaException(start, end, reason(), fix, name) : this;
    }

    /** The offset of the first offending character. */
    public int start() {
        return start;
    }

    /** The offset after the last offending character. */
    public int end() {
        return end;
    }

    /** What is wrong. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** What to write instead. */
    public String fix() {
        return fix;
    }

    /** The constant whose text the offsets refer to, or null if they refer to the formula itself. */
    public @Nullable String constant() {
        return constant;
    }
}
