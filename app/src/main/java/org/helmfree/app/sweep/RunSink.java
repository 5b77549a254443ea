package org.helmfree.app.sweep;

import java.io.IOException;

/** Takes a sweep's runs, in order. */
public interface RunSink {
    /** Takes the next. */
    void accept(SweepRun run) throws IOException;

    /** There are no more, and this is how they ended. */
    default void finish(Tally tally) throws IOException {}
}
