package org.example.euler;

import org.helmfree.spi.Checks;
import org.junit.jupiter.api.Test;

class EulerTest {
    @Test
    void passesTheChecksOfItsKind() {
        Checks.verify(new Euler());
    }
}
