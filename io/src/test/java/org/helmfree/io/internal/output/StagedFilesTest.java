package org.helmfree.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    private Path folder;

    @Test
    void withoutACommitTheOldFileStaysAndNothingIsAdded() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        try (StagedFiles staged = new StagedFiles()) {
            staged.open(old).write(new byte[1 << 20]);
            staged.open(folder.resolve("new.csv")).write(1);
        }
        assertThat(folder.toFile().list()).containsExactly("old.csv");
        assertThat(old).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileIsReplacedThroughItsLinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        try (StagedFiles staged = new StagedFiles()) {
            staged.open(link).write('x');
            staged.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
