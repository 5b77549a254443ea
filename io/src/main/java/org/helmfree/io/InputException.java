package org.helmfree.io;

import java.util.List;

/**
 * Input that cannot be used: a problem file, a point file, a formula, or the path of an output. The message is ready to
 * print. For each fault it has {@code FILE:LINE: cause}, the offending text with carets under it, and the fix. Not for
 * users to extend.
 */
public abstract class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With the whole message. It has no stack trace, since the fault is not in the code. */
    protected InputException(String message) {
        super(message, null, false, false);
    }

    /** The faults, at least one: those of a problem file in the order of its lines, and then its point files'. */
    public abstract List<Fault> faults();
}
