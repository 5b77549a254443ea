package org.helmfree.app.run;

import java.io.IOException;
import java.io.PrintWriter;
import org.helmfree.Listener;
import org.helmfree.Step;
import org.helmfree.app.cli.OnInterrupt;
import org.helmfree.io.internal.output.Digits;

/** A line on the terminal that says what is going on, once the work has taken a second. A pipe gets nothing. */
public final class Progress implements Listener, AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 200;

    /** Narrower than any usual terminal: a line that wraps cannot be overwritten. */
    private static final int WIDTH = 72;

    private final PrintWriter err;
    private final Thread painter = new Painter();
    private volatile String activity = "solving";
    private volatile Step step = new Step(0, 0, 0, 0);
    private volatile String stage = "";
    private int shown;
    private boolean closed;

    /** Starts the clock. */
    public Progress(PrintWriter err) {
        this.err = err;
        painter.setDaemon(true);
        painter.start();
    }

    /** Names the work that begins now. */
    public void doing(String what) {
        activity = what;
        step = new Step(0, 0, 0, 0);
        stage = "";
    }

    @Override
    public void refined(Step last) {
        step = last;
        stage = "";
    }

    @Override
    public void progress(String name, int done, int total) {
        stage = ", " + name + " " + done + "/" + total;
    }

    /** Printing that may fail. */
    public interface Printing {
        /** Does it. */
        void run() throws IOException;
    }

    /** Prints something else, with the line out of its way. */
    public synchronized void aside(Printing print) throws IOException {
        show("");
        print.run();
    }

    @Override
    public synchronized void close() {
        show("");
        closed = true;
        painter.interrupt();
    }

    private synchronized void show(String line) {
        if (!closed && shown + line.length() > 0) {
            String text = line.substring(0, Math.min(WIDTH, line.length()));
            err.print("\r" + " ".repeat(shown) + "\r" + text);
            err.flush();
            shown = text.length();
        }
    }

    private String line(long seconds) {
        Step last = step;
        String accuracy = last.unknowns() == 0
                ? ""
                : ": error " + Digits.error(last.errorEstimate()) + ", aim " + Digits.error(last.target()) + ", "
                        + last.unknowns() + " unknowns";
        return seconds + " s  " + activity + accuracy + stage;
    }

    /** Does all that is slow to load, so that a quick solve pays for none of it. */
    private final class Painter extends Thread {
        @Override
        public void run() {
            long start = System.nanoTime();
            try {
                Thread.sleep(QUIET_MILLIS);
                if (Terminal.showsProgress()) {
                    paintUntilClosed(start);
                }
            } catch (InterruptedException finished) {
                interrupt();
            }
        }

        private void paintUntilClosed(long start) throws InterruptedException {
            OnInterrupt erase = new OnInterrupt(Progress.this::close);
            try (erase) {
                while (true) {
                    show(line((System.nanoTime() - start) / 1_000_000_000));
                    Thread.sleep(REDRAW_MILLIS);
                }
            }
        }
    }
}
