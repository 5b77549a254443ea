package org.helmfree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, ∂u/∂x 1.250 ± 2e-3 é", "ISO-8859-1, du/dx 1.250 ± 2e-3 é", "US-ASCII, du/dx 1.250 +/- 2e-3 ?"})
    void spellsOutOnlyWhatTheTerminalLacks(Charset charset, String shown) {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        new Printer(terminal, charset).println("∂u/∂x 1.250 ± 2e-3 é");
        assertThat(terminal.toString(charset).strip()).isEqualTo(shown);
    }

    private static Console failingWith(String words) {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(words);
            }
        };
        Console console = new Console(new Printer(broken, UTF_8), new PrintWriter(Writer.nullWriter()));
        console.out().println("a result");
        return console;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Broken pipe", "The pipe is being closed", "Die Pipe wurde beendet"})
    void aClosedPipeIsNoFault(String words) throws IOException {
        failingWith(words).requirePrinted();
        assertThatThrownBy(failingWith(words)::requireReader).isInstanceOf(ReaderGone.class);
    }

    @Test
    void aFullDiskIs() {
        Console console = failingWith("No space left on device");

        assertThatThrownBy(console::requirePrinted).hasMessage("standard output: No space left on device");
        assertThatThrownBy(console::requireReader).hasMessage("standard output: No space left on device");
    }

    /** It cannot be run here, so this only holds its steps in order. */
    @Test
    void theWindowsLauncherSetsTheCodePageAndPutsItBack() throws IOException {
        assertThat(Files.readString(Path.of("src/dist/bin/helmfree.cmd")))
                .containsSubsequence(
                        "set \"HELMFREE_PAGE=%%P\"",
                        "\"%HELMFREE_CHCP%\" 65001",
                        "-Dstdout.encoding=UTF-8",
                        "HELMFREE_EXIT=%ERRORLEVEL%",
                        "\"%HELMFREE_CHCP%\" %HELMFREE_PAGE%",
                        "exit /b %HELMFREE_EXIT%");
    }
}
