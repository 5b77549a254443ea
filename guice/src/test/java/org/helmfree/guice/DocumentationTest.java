package org.helmfree.guice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the README and the docs. It stands in this module, whose tests alone see every library.
 *
 * <p>A block is a whole class, or statements. A page's statements run in order, in one method. Where a line declares a
 * {@code double} and its comment is a number, the value must be that number to the digits shown.
 */
class DocumentationTest {
    private static final Pattern BLOCK = Pattern.compile("^ *```java\n(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?:public )?(?:final )?(?:class|record|interface) (\\w+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern SHOWN =
            Pattern.compile("(?m)^ *double (\\w+) = .*; *// *([-−]?\\d[\\d.]*(?:e[-+]?\\d+)?) *$");
    private static final String IMPORTS = Stream.concat(
                    Stream.of(
                                    "",
                                    ".geometry",
                                    ".guice",
                                    ".io",
                                    ".linalg",
                                    ".mfs",
                                    ".output",
                                    ".particular",
                                    ".solver",
                                    ".specialfunctions",
                                    ".spi",
                                    ".timeint")
                            .map(name -> "org.helmfree" + name),
                    Stream.of("java.nio.file", "java.time", "java.util", "java.util.concurrent"))
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining("", "", "import org.helmfree.linalg.Vector;\n"));

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> files = Stream.concat(Files.list(Path.of("..")), Files.walk(Path.of("../docs")))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md")
                        && BLOCK.matcher(Files.readString(file)).find()) {
                    pages.add(file);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theJavaCompilesAndGivesWhatThePageShows(Path page, @TempDir Path work) throws Throwable {
        List<String> sources = new ArrayList<>();
        StringBuilder imports = new StringBuilder(IMPORTS);
        StringBuilder statements = new StringBuilder();
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String code = block.group(1);
            Matcher type = TYPE.matcher(code);
            if (type.find()) {
                sources.add(Files.writeString(work.resolve(type.group(1) + ".java"), IMPORTS + code)
                        .toString());
            } else {
                IMPORT.matcher(code).results().forEach(line -> imports.append(line.group()));
                statements.append(withAssertions(IMPORT.matcher(code).replaceAll("")));
            }
        }
        String source =
                imports + "public class Page { public static void run() throws Exception {\n" + statements + "}}";
        sources.add(Files.writeString(work.resolve("Page.java"), source).toString());
        compile(sources, work);

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {work.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Page").getMethod("run").invoke(null);
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }

    private static String withAssertions(String code) {
        return SHOWN.matcher(code).replaceAll(line -> {
            BigDecimal shown = new BigDecimal(line.group(2).replace('−', '-'));
            return "$0\nif (!(Math.abs($1 - (" + shown + ")) <= " + shown.ulp()
                    + ")) throw new AssertionError(\"$1 is \" + $1);";
        });
    }

    private static void compile(List<String> sources, Path work) {
        String path =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", work.toString()));
        arguments.addAll(sources);
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log);
        int exit = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(new String[0]));
        assertThat(exit).as(log.toString()).isZero();
    }
}
