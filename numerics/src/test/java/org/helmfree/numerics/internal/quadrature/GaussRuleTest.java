package org.helmfree.numerics.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 32, 100})
    void agreesWithCommonsMath(int size) {
        GaussIntegrator library = new GaussIntegratorFactory().legendre(size, 0, 1);
        GaussRule rule = GaussRule.of(size);
        for (int i = 0; i < size; i++) {
            assertThat(rule.node(i)).isCloseTo(library.getPoint(i), within(4e-16));
            assertThat(rule.weight(i)).isCloseTo(library.getWeight(i), within(2e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 256, 600})
    void integratesItsHighestPowerExactly(int size) {
        GaussRule rule = GaussRule.of(size);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += rule.weight(i) * Math.pow(rule.node(i), 2 * size - 1);
        }
        assertThat(sum).isCloseTo(0.5 / size, within(1e-15));
    }
}
