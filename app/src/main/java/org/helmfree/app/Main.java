package org.helmfree.app;

import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.run.Terminal;

/** The command line. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its {@link ExitCode}. */
    public static void main(String[] args) {
        // Results bypass System.out, so what a plugin prints there cannot get into them.
        System.setOut(System.err);
        // Otherwise a DISPLAY variable that leads nowhere, as in many a remote shell, stops Java from drawing at all.
        System.setProperty("java.awt.headless", "true");
        StartUp.preloadFor(args);
        System.exit(run(Console.system(Terminal.resultsCharset(), Terminal.messagesCharset()), args));
    }

    /** Runs one command, and returns its {@link ExitCode}. It throws nothing: every failure becomes a message. */
    public static int run(Console console, String... args) {
        try {
            int code = Commands.execute(StartUp.injector(console), console, args);
            console.requirePrinted();
            return code;
        } catch (Exception | Error failure) {
            return Failures.report(failure, console.err());
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }
}
