package org.helmfree.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.helmfree.spi.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is read again with other constants is told to differ in its data alone, or in more. */
class OtherDataTest {
    private static ProblemFile read(Path folder, String domain) throws IOException {
        Path path = Files.writeString(folder.resolve("part.toml"), """
            constants = { g = 1, h = 2, edge = 0.5, bulge = 0.1, k = 1 }
            equation = { type = "helmholtz", k = "k", source = "g*x" }
            domain = %s
            boundary = [{ where = "x > edge", robin = { a = "h + y", b = 1, value = "g" } }, { dirichlet = "g*y" }]
            """.formatted(domain));
        return ProblemFile.read(path, List.of(), Registry.discover());
    }

    @Test
    void constantsCountWhereTheyAreUsed(@TempDir Path folder) throws IOException {
        for (String domain : List.of(
                "{ shape = \"polar\", radius = \"1 + bulge*cos(3*theta)\" }",
                "{ shape = \"surface\", radius = \"1 + bulge*cos(theta)\" }")) {
            ProblemFile file = read(folder, domain);
            Predicate<String> shares = set -> file.problem()
                    .differsOnlyInData(file.with(List.of("constants." + set)).problem());
            assertThat(List.of("g=3", "g=0")).allMatch(shares);
            assertThat(List.of("h=2.001", "edge=0.6", "k=2", "bulge=0.2")).noneMatch(shares);
        }
    }
}
