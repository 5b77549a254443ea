package org.helmfree.app.plugins;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.helmfree.app.cli.Console;
import org.helmfree.app.cli.ExitCode;
import org.helmfree.app.cli.PluginOptions;
import org.helmfree.app.cli.Solvers;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.spi.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code helmfree plugins}: lists the providers. */
@Command(
        name = "plugins",
        mixinStandardHelpOptions = true,
        description = "List, check and write plugins.",
        subcommands = {CheckPluginCommand.class, NewPluginCommand.class},
        footer = {
            "",
            "Plugins come from --plugins, the folders in HELMFREE_PLUGINS, and plugins/ in",
            "the installation.",
            "",
            "Examples:",
            "  helmfree plugins --plugins jars/         every provider, with its parameters",
            "  helmfree plugins new shape my-shape      start a plugin",
            "  helmfree plugins check my-shape.jar      test its mathematics"
        })
public final class PluginsCommand implements Callable<Integer> {
    private final Console console;
    private final Solvers solvers;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--markdown", description = "Print a reference page.")
    private boolean markdown;

    @Inject
    PluginsCommand(Console console, Solvers solvers) {
        this.console = console;
        this.solvers = solvers;
    }

    @Override
    public Integer call() throws IOException {
        if (json && markdown) {
            throw new Refusal("--json", "it cannot be combined with --markdown", "give one of the two");
        }
        Registry registry = solvers.with(plugins.folders()).registry();
        if (json) {
            JsonListing.write(registry, console.out());
        } else if (markdown) {
            console.out().print(Listing.markdown(registry));
        } else {
            console.out().print(Listing.text(registry));
        }
        return registry.faults().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }
}
