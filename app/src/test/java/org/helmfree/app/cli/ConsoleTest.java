package org.helmfree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, ∂u/∂x 1.250 ± 2e-3 é", "ISO-8859-1, du/dx 1.250 ± 2e-3 é", "US-ASCII, du/dx 1.250 +/- 2e-3 ?"})
    void spellsOutOnlyWhatTheTerminalLacks(Charset charset, String shown) {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Console.writer(terminal, charset).println("∂u/∂x 1.250 ± 2e-3 é");
        assertThat(terminal.toString(charset).strip()).isEqualTo(shown);
    }
}
