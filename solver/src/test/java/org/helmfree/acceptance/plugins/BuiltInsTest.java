package org.helmfree.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helmfree.ProblemException;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.spi.Checks;
import org.helmfree.spi.DenseSolver;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Registry;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Built-ins are plugins, and pass the same checks. */
class BuiltInsTest {
    private static final Registry REGISTRY = Registry.discover();

    @TestFactory
    Stream<DynamicTest> passTheChecksOfTheirKinds() {
        return REGISTRY.all().stream()
                .map(provider -> DynamicTest.dynamicTest(
                        provider.kind().name() + " " + provider.name(),
                        () -> assertThat(Checks.run(REGISTRY, provider, Map.of()))
                                .filteredOn(finding -> !finding.holds())
                                .isEmpty()));
    }

    private record Namesake(String name) implements DenseSolver {
        @Override
        public String help() {
            return "never used";
        }

        @Override
        public LeastSquares factor(Matrix a, double damping, Workers workers) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void oneThatCameAfterTheFirstReleaseLeavesItsNameToAPlugin() {
        Namesake plugin = new Namesake("ejml");
        Registry registry = Registry.discover().with(List.of(plugin));
        assertThat(registry.named("dense-solver", "ejml", "")).isSameAs(plugin);
        assertThat(registry.all("dense-solver")).extracting(Provider::name).containsExactly("qr", "ejml");
        assertThatThrownBy(() -> registry.with(List.of(new Namesake("qr"))))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("duplicate");
    }
}
