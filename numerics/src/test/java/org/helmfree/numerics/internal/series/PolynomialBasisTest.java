package org.helmfree.numerics.internal.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialBasisTest {
    static List<PolynomialBasis> bases() {
        return List.of(new Chebyshev(16), new Legendre(16), new Chebyshev(17), new Legendre(17));
    }

    @ParameterizedTest
    @MethodSource("bases")
    void interpolatesTheExponentialAndItsDerivative(PolynomialBasis basis) {
        Piece piece = basis.interpolate(
                1,
                2,
                xs -> Matrix.of(new double[][] {Arrays.stream(xs).map(Math::exp).toArray()}));
        assertEquals(Math.exp(1.3), piece.at(1.3).re(0), 1e-13);
        assertEquals(Math.exp(1.3), piece.slopesAt(1.3).re(0), 1e-12);
        assertEquals(Math.exp(1.3), piece.between(1.2, 1.5).at(1.3).re(0), 1e-13);
        assertEquals(0, piece.tail(), 1e-13);
    }

    @ParameterizedTest
    @MethodSource("bases")
    void recoversEachPolynomialFromItsValues(PolynomialBasis basis) {
        for (int k = 0; k < basis.size(); k++) {
            double[] values = new double[basis.size() + 1];
            for (int i = 0; i < basis.size(); i++) {
                values[i + 1] = basis.polynomials(basis.node(i, -1, 1))[k];
            }
            double[] unit = new double[basis.size()];
            unit[k] = 1;
            assertArrayEquals(unit, basis.series(values, 1), 1e-13);
        }
    }

    @Test
    void chebyshevPolynomialsHaveTheirClosedForms() {
        assertEquals(Math.cos(7 * 0.4), new Chebyshev(8).polynomials(Math.cos(0.4))[7], 1e-14);
        assertArrayEquals(
                new double[] {1, 0, -8, 0, 8},
                Matrix.of(Chebyshev.toPowers(5)).column(4).re(),
                0);
        assertEquals(3, Chebyshev.length(new double[] {1, 0, -0.2, 0.1, 0}, 0.1));
    }

    @Test
    void theLobattoRuleOfFiveNodesHasItsPublishedValues() {
        Legendre legendre = new Legendre(5);
        assertEquals(Math.sqrt(3.0 / 7), legendre.node(3, -1, 1), 1e-15);
        assertEquals(49.0 / 180, legendre.weight(3), 1e-15);
        assertEquals(1.0 / 20, legendre.weight(0), 1e-15);
        assertEquals(2 - 8 * Math.ulp(2.0), legendre.innerNode(4, 1, 2));
        // P₃′ = (15x² − 3)/2.
        assertEquals(6, Legendre.meanSquareSlope(new double[] {5, 0, 0, 1}), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 1e-3, 0.05, 3, 59, 61, 200})
    void exponentialMomentsAgreeWithQuadrature(double rate) {
        Legendre legendre = new Legendre(16);
        GaussRule rule = GaussRule.of(120);
        Vector means = Vector.zeros(16);
        for (int i = 0; i < rule.size(); i++) {
            double x = 2 * rule.node(i) - 1;
            means = means.plus(rule.weight(i) * Math.exp(-rate * (1 - x)), Vector.of(legendre.polynomials(x)));
        }
        double[] moments = new double[16];
        legendre.moments(rate, moments);
        assertArrayEquals(means.re(), moments, 1e-12 * moments[0]);
    }
}
