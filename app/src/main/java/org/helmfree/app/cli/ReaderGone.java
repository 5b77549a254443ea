package org.helmfree.app.cli;

import java.io.IOException;

/** Ends work whose results nobody reads any more, as when {@code head} has had its lines. It is no fault. */
public final class ReaderGone extends IOException {
    private static final long serialVersionUID = 1L;

    ReaderGone() {
        super("the reader of standard output has gone");
    }
}
