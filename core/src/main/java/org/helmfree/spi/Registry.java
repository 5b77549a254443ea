package org.helmfree.spi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.helmfree.Choice;
import org.helmfree.ProblemException;
import org.helmfree.internal.plugins.Blame;
import org.helmfree.internal.plugins.DeclarationCheck;
import org.helmfree.internal.plugins.Discovery;
import org.helmfree.internal.plugins.Plugin;
import org.helmfree.internal.text.Spelling;

/**
 * The providers on offer, by kind and name. Immutable. Two providers of one kind never share a name: whatever would add
 * the second throws a {@link ProblemException} that names both origins.
 */
public final class Registry {
    /** The version of the SPIs. A jar whose manifest gives another as {@code Helmfree-Spi-Version} is refused. */
    public static final int SPI_VERSION = 1;

    private static final String BUILT_IN = "built in";

    private final Catalogue catalogue;
    private final List<Path> searched;
    private final List<ProblemException> faults;

    private Registry(Catalogue catalogue, List<Path> searched, List<ProblemException> faults) {
        this.catalogue = catalogue;
        this.searched = List.copyOf(searched);
        this.faults = List.copyOf(faults);
    }

    /**
     * The providers that {@link ServiceLoader} finds beside the framework, on the class path or the module path, and
     * then through the thread's context class loader, unless that has another copy of helmfree.
     *
     * <p>One that only the context loader has gives way to any of its name that is added later. If it cannot be loaded,
     * or its name is taken, it is listed in {@link #faults}.
     */
    public static Registry discover() {
        Catalogue found = new Catalogue();
        List<Provider> beside = Discovery.besideFramework();
        for (Provider provider : beside) {
            found.add(provider, locate(provider.getClass()));
        }
        List<ProblemException> faults = new ArrayList<>();
        List<Provider> further = Discovery.inContext(beside, faults);
        for (Provider provider : further) {
            String origin = locate(provider.getClass());
            try {
                DeclarationCheck.check(provider, origin);
                Catalogue more = found.copy();
                more.add(provider, origin);
                found = more;
            } catch (ProblemException refusal) {
                faults.add(refusal);
            } catch (RuntimeException | LinkageError failure) {
                faults.add(Discovery.unloadable("in " + origin, failure));
            }
        }
        found.letGiveWay(further);
        return new Registry(found, List.of(), faults);
    }

    private static String locate(Class<?> type) {
        if (Discovery.isBuiltIn(type)) {
            return BUILT_IN;
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? type.getName()
                : source.getLocation().getPath();
    }

    /** With more providers, registered in code. */
    public Registry with(List<? extends Provider> more) {
        Catalogue all = catalogue.copy();
        for (Provider provider : more) {
            String origin = provider.getClass().getName();
            DeclarationCheck.check(provider, origin);
            all.add(provider, origin);
        }
        return new Registry(all, searched, faults);
    }

    /** With these providers in place of any of their classes: a plugin's test finds it on the class path too. */
    Registry replacing(List<Provider> more) {
        Catalogue kept = new Catalogue();
        for (Provider provider : all()) {
            if (more.stream().noneMatch(other -> other.getClass() == provider.getClass())) {
                kept.add(provider, origin(provider));
            }
        }
        return new Registry(kept, searched, faults).with(more);
    }

    /**
     * With the plugins in a folder: each jar, and each folder of jars, in a class loader of its own. One that cannot be
     * loaded does not stop the others, so read {@link #faults}. Plugins stay loaded while anything refers to them.
     *
     * @throws ProblemException if there is no such folder
     */
    public Registry withPlugins(Path folder) {
        if (!Files.isDirectory(folder)) {
            String fault = Files.exists(folder) ? " is a file" : " does not exist";
            throw new ProblemException(
                    "", "the plugins folder " + folder + fault, "name the folder that holds the jars");
        }
        Path place = real(folder);
        return searched.contains(place) ? this : load(place, Plugin.in(place));
    }

    /**
     * With one plugin: a jar, or a folder that holds it and its libraries.
     *
     * @throws ProblemException if it cannot be loaded
     */
    public Registry withPlugin(Path jar) {
        Path place = real(jar);
        Registry more = load(place, List.of(place));
        if (more.faults.size() > faults.size()) {
            throw more.faults.get(faults.size());
        }
        return more;
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            throw new ProblemException("", path + " does not exist or cannot be read", "check the path");
        }
    }

    private Registry load(Path place, List<Path> origins) {
        Catalogue all = catalogue.copy();
        List<ProblemException> failures = new ArrayList<>(faults);
        for (Plugin.Loaded plugin : Plugin.loadAll(origins, failures)) {
            for (Provider provider : plugin.providers()) {
                all.add(provider, plugin.origin().toString());
            }
        }
        List<Path> places = new ArrayList<>(searched);
        places.add(place);
        return new Registry(all, places, failures);
    }

    /** Why each plugin that was found and not loaded was not: each names its jar and the fix. */
    public List<ProblemException> faults() {
        return faults;
    }

    /** The folders and jars in which plugins were sought. */
    public List<Path> searched() {
        return searched;
    }

    /** Where one of {@link #all} came from: {@code built in}, its jar or folder, or its class if given in code. */
    public String origin(Provider provider) {
        return catalogue.origin(provider);
    }

    /** A failure as a message that names the jar and the fix, if it was thrown under a loaded plugin's code. */
    public static Optional<ProblemException> blame(Throwable failure) {
        return Blame.of(failure);
    }

    /** Every provider. */
    public List<Provider> all() {
        return Collections.unmodifiableList(catalogue.providers());
    }

    /** The providers of a kind, the highest priority first. */
    public List<Provider> all(String kind) {
        List<Provider> found = new ArrayList<>();
        for (Provider provider : catalogue.providers()) {
            if (provider.kind().name().equals(kind)) {
                found.add(provider);
            }
        }
        return found;
    }

    /** The providers of a kind that the automatic mode may pick, in the order in which to try them. */
    public <P extends Provider> List<P> automatic(Kind<P> kind) {
        List<P> found = new ArrayList<>();
        for (Provider provider : all(kind.name())) {
            if (provider.priority() > 0) {
                found.add(kind.type().cast(provider));
            }
        }
        return found;
    }

    /**
     * A provider by name or alias, in any case; with an empty name, the automatic mode's first.
     *
     * @param key where the name was given, for the message
     * @throws ProblemException if there is none, listing the names on offer and the places searched
     */
    public Provider named(String kind, String name, String key) {
        Provider found = catalogue.find(kind, name);
        if (found != null) {
            return found;
        }
        List<String> names = new ArrayList<>();
        for (Provider provider : all(kind)) {
            if (name.isEmpty() && provider.priority() > 0) {
                return provider;
            }
            names.add(provider.name());
        }
        Collections.sort(names);
        String offer = names.isEmpty() ? "there is no " + kind + " at all" : "use one of " + String.join(", ", names);
        if (name.isEmpty()) {
            throw new ProblemException(key, "no " + kind + " is named", offer);
        }
        Optional<String> nearest = Spelling.nearest(name, names);
        String guess = nearest.isPresent() ? "did you mean \"" + nearest.get() + "\"? Otherwise " : "";
        throw new ProblemException(key, "unknown " + kind + " \"" + name + "\"", guess + offer + whereSought());
    }

    private String whereSought() {
        StringBuilder text = new StringBuilder(", or add the plugin that offers it (searched: the built-ins");
        for (Path place : searched) {
            text.append(", ").append(place);
        }
        text.append(")");
        for (ProblemException fault : faults) {
            text.append(". Not loaded: ").append(fault.getMessage());
        }
        return text.toString();
    }

    /**
     * Finds the chosen provider and checks the values against its parameters.
     *
     * @param key the table that holds the choice, such as {@code solver.particular}
     */
    public <P extends Provider> Configured<P> configure(Kind<P> kind, Choice choice, String key) {
        Configured<Provider> found = configure(kind.name(), choice, key);
        return new Configured<>(kind.type().cast(found.provider()), found.settings());
    }

    /** As {@link #configure(Kind, Choice, String)}, for a kind known by name alone. */
    public Configured<Provider> configure(String kind, Choice choice, String key) {
        Provider provider = named(kind, choice.name(), key);
        Settings settings = new Coercion(this, key).settings(provider.name(), provider.parameters(), choice.values());
        return new Configured<>(provider, settings);
    }
}
