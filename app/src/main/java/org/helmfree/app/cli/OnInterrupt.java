package org.helmfree.app.cli;

/** Tidies up if the process is ended, as by Ctrl-C, before this is closed. */
public final class OnInterrupt implements AutoCloseable {
    private final Thread hook;

    /** With what to do. It runs on a thread of its own, while the others still run. */
    public OnInterrupt(Runnable tidy) {
        hook = new Thread(tidy, "helmfree-interrupt");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            awaitEnd();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            awaitEnd();
        }
    }

    /** Keeps the caller from starting more work, or reporting success, in the moment before the process ends. */
    private static void awaitEnd() {
        try {
            Thread.currentThread().join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
