package org.helmfree.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.helmfree.app.cli.Console;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.spi.Registry;

/**
 * Starts the libraries side by side. Picocli, Guice and tomlj each take about as long to start as a small problem takes
 * to solve, and none needs another.
 */
final class StartUp {
    private StartUp() {}

    /** Builds the injector while the arguments are parsed. */
    static Future<Injector> injector(Console console) {
        FutureTask<Injector> task = new FutureTask<>(() -> Guice.createInjector(new AppModule(console)));
        start(task);
        return task;
    }

    /** Loads what reading a problem needs, if the command reads one. What fails here fails again where it is used. */
    static void preloadFor(String... args) {
        if (args.length > 1 && (args[0].equals("solve") || args[0].equals("check"))) {
            start(new FutureTask<>(() -> {
                ParsedFile.preload();
                return Registry.discover();
            }));
        }
    }

    private static void start(FutureTask<?> task) {
        Thread thread = new Thread(task, "helmfree-start");
        thread.setDaemon(true);
        thread.start();
    }
}
