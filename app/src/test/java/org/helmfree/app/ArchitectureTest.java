package org.helmfree.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the modules' declarations to the design. */
class ArchitectureTest {
    private static final Path ROOT = Path.of("..");

    /** A package of each library whose module has another name. */
    private static final Map<String, String> PACKAGES = Map.of(
            "commons.math3",
            "org.apache.commons.math3",
            "ejml.core",
            "org.ejml.data",
            "ejml.ddense",
            "org.ejml.dense",
            "com.google.guice",
            "com.google.inject",
            "info.picocli",
            "picocli",
            "java.desktop",
            "java.awt");

    /** Annotations, and what Guice needs: as an automatic module it cannot require them itself. */
    private static final Set<String> NOT_IMPORTED = Set.of("org.jspecify", "com.google.common", "jakarta.inject");

    /** The names that follow a directive's keyword, in a module's declaration. */
    private static List<String> directives(Path module, String keyword) throws IOException {
        String source = Files.readString(module.resolve("src/main/java/module-info.java"))
                .replaceAll("//.*", "");
        return Pattern.compile("^\\s+" + keyword + "\\s+(?:static\\s+|transitive\\s+)*([^;]+);", Pattern.MULTILINE)
                .matcher(source)
                .results()
                .map(match -> match.group(1).replaceAll("\\s+", " "))
                .toList();
    }

    static List<Path> modules() throws IOException {
        try (Stream<Path> folders = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("plugins-examples")))) {
            return folders.filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "specialfunctions, ''",
        "numerics, ''",
        "core, numerics",
        "particular, core specialfunctions",
        "mfs, core specialfunctions",
        "timeint, core",
        "io, core specialfunctions",
        "app, core io"
    })
    void requiresOnlyTheModulesBelowIt(String module, String allowed) throws IOException {
        assertThat(directives(ROOT.resolve(module), "requires"))
                .filteredOn(name -> name.startsWith("org.helmfree"))
                .isSubsetOf(Stream.of(allowed.split(" "))
                        .map(name -> "org.helmfree." + name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"specialfunctions", "numerics", "core", "particular", "mfs", "timeint", "solver", "io"})
    void aLibraryNeedsNothingOfTheCommandLineAndPrintsNothing(String module) throws IOException {
        assertThat(Files.readString(ROOT.resolve(module).resolve("pom.xml"))).doesNotContain("guice", "picocli");
        for (Path file : sources(ROOT.resolve(module))) {
            assertThat(Files.readString(file))
                    .as("%s prints or exits", file)
                    .doesNotContainPattern("System\\.(out|err|exit)\\b|printStackTrace");
        }
    }

    private static List<Path> sources(Path module) throws IOException {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java/org"))) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void usesEveryLibraryThatItRequires(Path module) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : sources(module)) {
            text.append(Files.readString(file));
        }
        assertThat(directives(module, "requires"))
                .filteredOn(name -> !name.startsWith("org.helmfree") && !NOT_IMPORTED.contains(name))
                .allMatch(name -> text.indexOf("import " + PACKAGES.getOrDefault(name, name)) >= 0, "is imported");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void saysWhatEveryPackageIsFor(Path module) throws IOException {
        assertThat(sources(module))
                .filteredOn(file -> file.toString().contains("helmfree"))
                .allMatch(
                        file -> Files.exists(file.resolveSibling("package-info.java")), "has a package-info beside it");
    }

    /** The module path reads the one and the class path the other. */
    @ParameterizedTest
    @MethodSource("modules")
    void providesWhatItsServiceFilesList(Path module) throws IOException {
        Set<String> declared = new TreeSet<>();
        for (String directive : directives(module, "provides")) {
            String[] parts = directive.split(" with ");
            Stream.of(parts[1].split(", ?")).forEach(provider -> declared.add(parts[0] + " " + provider));
        }
        List<String> listed = new ArrayList<>();
        File[] services =
                module.resolve("src/main/resources/META-INF/services").toFile().listFiles();
        for (File service : services == null ? new File[0] : services) {
            Files.readString(service.toPath())
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(provider -> listed.add(
                            service.getName() + " " + provider.strip().replace('$', '.')));
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(declared);
    }

    /** All that is exported stays for ever; and a qualified export would not reach a plugin's layer. */
    @Test
    void exportsThesePackagesToAllAndInternalOnesToNamedModules() throws IOException {
        List<String> exported = new ArrayList<>();
        for (Path module : modules()) {
            for (String directive : directives(module, "exports")) {
                assertThat(directive.contains(" to ")).as(directive).isEqualTo(directive.contains(".internal"));
                if (!directive.contains(" to ")) {
                    exported.add(directive);
                }
            }
        }
        assertThat(exported)
                .containsExactlyInAnyOrder(
                        "org.helmfree",
                        "org.helmfree.geometry",
                        "org.helmfree.guice",
                        "org.helmfree.io",
                        "org.helmfree.linalg",
                        "org.helmfree.mfs",
                        "org.helmfree.output",
                        "org.helmfree.particular",
                        "org.helmfree.solver",
                        "org.helmfree.specialfunctions",
                        "org.helmfree.spi",
                        "org.helmfree.timeint");
    }
}
