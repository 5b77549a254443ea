package org.helmfree.app;

import com.google.inject.Injector;
import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Future;
import org.helmfree.app.check.CheckCommand;
import org.helmfree.app.cli.CompletionCommand;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.examples.ExamplesCommand;
import org.helmfree.app.plugins.PluginsCommand;
import org.helmfree.app.solve.SolveCommand;
import org.helmfree.app.study.StudyCommand;
import org.helmfree.io.internal.text.Version;
import picocli.CommandLine;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** The tree of commands. */
final class Commands {
    private Commands() {}

    /** Each is a picocli {@code @Command} and a {@code Callable<Integer>}, with an {@code @Inject} constructor. */
    private static Map<String, Class<?>> subcommands() {
        Map<String, Class<?>> all = new LinkedHashMap<>();
        all.put("solve", SolveCommand.class);
        all.put("study", StudyCommand.class);
        all.put("check", CheckCommand.class);
        all.put("examples", ExamplesCommand.class);
        all.put("completion", CompletionCommand.class);
        all.put("plugins", PluginsCommand.class);
        return all;
    }

    static int execute(Future<Injector> injector, Console console, String... args) {
        CommandLine root =
                tree(new Factory(injector), args).setOut(console.out()).setErr(console.err());
        try {
            ParseResult parsed = root.parseArgs(args);
            Integer helped = CommandLine.executeHelpRequest(parsed);
            if (helped != null) {
                return helped;
            }
            if (!parsed.hasSubcommand()) {
                root.usage(console.err());
                return ExitCode.BAD_INPUT;
            }
            return new RunLast().execute(parsed);
        } catch (ParameterException misuse) {
            console.err().println("helmfree: " + misuse.getMessage());
            UnmatchedArgumentException.printSuggestions(misuse, console.err());
            console.err()
                    .println("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return ExitCode.BAD_INPUT;
        }
    }

    /** Reading a command's annotations takes time, so a solve's tree holds that command alone. */
    private static CommandLine tree(IFactory factory, String... args) {
        CommandSpec spec = CommandSpec.create().name("helmfree").mixinStandardHelpOptions(true);
        spec.version("helmfree " + Version.NUMBER);
        spec.usageMessage()
                .description("Solves Helmholtz, diffusion and wave problems without a mesh.")
                .footer(
                        "",
                        "Examples:",
                        "  helmfree examples                          list problems to start from",
                        "  helmfree check plate.toml                  show how a file is understood",
                        "  helmfree solve plate.toml --out plate.html solve it, with a report");
        CommandLine root = new CommandLine(spec, factory);
        boolean solving = args.length > 0 && args[0].equals("solve");
        for (Map.Entry<String, Class<?>> command : subcommands().entrySet()) {
            if (!solving || command.getKey().equals("solve")) {
                root.addSubcommand(command.getKey(), command.getValue());
            }
        }
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Guice builds what has an {@code @Inject} constructor, and picocli the rest. */
    private record Factory(Future<Injector> injector) implements IFactory {
        @Override
        public <T> T create(Class<T> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (constructor.isAnnotationPresent(Inject.class)) {
                    return injector.get().getInstance(type);
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }
}
