package org.helmfree.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmfree.internal.text.Spelling;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.Version;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;

/** A new plugin's project, from templates in which words such as {@code @NAME@} are replaced. */
final class Scaffold {
    /** The kinds that have a template. */
    static final String KINDS =
            "dense-solver, equation, inversion, kernel, layout, particular-method, rbf, scheme, shape, writer";

    private final String kind;
    private final Path folder;
    private final String name;
    private final String type;
    private final String packageName;

    /** Names the plugin after its folder, with "my-" in front if that is a built-in's name or could be no class's. */
    Scaffold(String kind, Path folder, Registry builtIn) {
        this.kind = kind.toLowerCase(Locale.ROOT);
        this.folder = folder.toAbsolutePath().normalize();
        List<String> kinds = List.of(KINDS.split(", "));
        if (!kinds.contains(this.kind)) {
            throw new Refusal(kind, "there is no template for this kind", Spelling.advice(kind, kinds, "kinds"));
        }
        String plain = slug(String.valueOf(this.folder.getFileName()));
        boolean taken = builtIn.all(providerKind()).stream()
                .anyMatch(provider ->
                        provider.name().equals(plain) || provider.aliases().contains(plain));
        name = !taken && plain.matches("[a-z].*") ? plain : "my-" + (plain.isEmpty() ? this.kind : plain);
        // The suffixes keep the class clear of those that it imports, and the package clear of keywords.
        type = Pattern.compile("(?:^|-)(.)")
                        .matcher(name)
                        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)) + "Plugin";
        packageName = "org.example." + name.replace("-", "") + "plugin";
    }

    /** The kind under which the plugin is listed: an inversion is one sort of scheme. */
    private String providerKind() {
        return kind.equals("inversion") ? "scheme" : kind;
    }

    private static String slug(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    String subject() {
        return kind + " " + name;
    }

    /** How to build, check and use it. */
    String commands() {
        return """
                mvn package
                helmfree plugins check target/%s.jar
                helmfree solve example.toml --plugins target%s
            """.formatted(name, kind.equals("writer") ? " --out result." + name : "");
    }

    void write() throws IOException {
        if (Files.exists(folder) && !isEmptyFolder()) {
            throw new Refusal(
                    folder.toString(), "it is already there, and is not an empty folder", "name a new folder");
        }
        String packagePath = packageName.replace('.', '/') + "/";
        copy(kind + ".java.txt", "src/main/java/" + packagePath + type + ".java");
        copy("test.java.txt", "src/test/java/" + packagePath + type + "Test.java");
        copy(kind + ".toml", "example.toml");
        copy("pom.xml", "pom.xml");
        copy("README.md", "README.md");
        write("src/main/resources/META-INF/services/" + Provider.class.getName(), packageName + "." + type + "\n");
        write(".gitignore", "target/\n");
        Libraries.copyTo(folder.resolve("lib"));
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private void copy(String template, String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream(template), template)) {
            write(
                    file,
                    new String(in.readAllBytes(), UTF_8)
                            .replace("@KIND@", kind)
                            .replace("@NAME@", name)
                            .replace("@TYPE@", type)
                            .replace("@PACKAGE@", packageName)
                            .replace("@VERSION@", Version.NUMBER)
                            .replace("@SPI_VERSION@", Integer.toString(Registry.SPI_VERSION))
                            .replace("@COMMANDS@\n", commands()));
        }
    }

    private void write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
    }
}
