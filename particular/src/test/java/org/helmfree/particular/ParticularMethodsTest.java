package org.helmfree.particular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.particular.internal.local.LayersMethod;
import org.helmfree.particular.internal.local.PolarMethod;
import org.helmfree.particular.internal.polynomial.PolynomialMethod;
import org.helmfree.particular.internal.products.ProductsMethod;
import org.helmfree.particular.internal.rbf.CollocationMethod;
import org.helmfree.particular.internal.rbf.LatticeMethod;
import org.helmfree.particular.internal.waves.FourierMethod;
import org.helmfree.particular.internal.waves.InsideMethod;
import org.helmfree.particular.internal.waves.PlaneWaveMethod;
import org.helmfree.solver.Expansion;
import org.helmfree.solver.ParticularMethod;
import org.helmfree.solver.Task;
import org.helmfree.spi.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each method alone, with no refinement by the solver to repair a poor first size. */
class ParticularMethodsTest {
    private static final Domain SQUARE = Shapes.rectangle(-1, -1, 1, 1);
    private static final Data SMOOTH = Data.complex(p -> Math.exp(p.x()), p -> p.y());

    static List<Arguments> sources() {
        return List.of(
                arguments(
                        new PolynomialMethod(),
                        Data.steady(p -> p.x() * p.x() * p.y() - 2),
                        1e-8,
                        "closed form for a polynomial of degree 3"),
                arguments(
                        new PlaneWaveMethod(),
                        Data.steady(p -> 2 * p.x() * Math.exp(p.y())),
                        1e-8,
                        "6×16 plane waves, fitted on the bounding box"),
                arguments(
                        new LayersMethod(),
                        Data.steady(p -> p.x() > 0.6 ? 1 : Math.cos(p.x())),
                        1e-8,
                        "layers on 4 panels"),
                arguments(
                        new PolarMethod(),
                        Data.steady(p -> Math.exp(-9 * (p.x() * p.x() + p.y() * p.y())) * (1 + p.x())),
                        1e-8,
                        "polar series of degree 1 on 3 panels"),
                arguments(
                        new ProductsMethod(),
                        Data.steady(p -> Math.abs(p.x()) < 0.5 && Math.abs(p.y()) < 0.4 ? 5 : p.x()),
                        1e-4,
                        "2×2 products of functions on panels"),
                arguments(new InsideMethod(), SMOOTH, 1e-5, "16×16 plane waves, fitted inside the domain"),
                arguments(
                        new FourierMethod(),
                        Data.steady(p -> Math.sin(3 * p.x() * p.y())),
                        1e-6,
                        "48×48 plane waves, by a windowed Fourier transform"));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void meetsTheToleranceAtAKnownSize(ParticularMethod method, Data source, double tolerance, String size) {
        assertSolves(method, source, tolerance, tolerance, size);
    }

    @Test
    void radialBasisFunctionsStopAHundredTimesShortOfTheTolerance() {
        assertSolves(new LatticeMethod(), SMOOTH, 1e-2, 1, "lattice of 484 gaussian RBFs");
        assertSolves(new CollocationMethod(), SMOOTH, 1e-5, 1e-3, "collocation with 243 thin-plate RBFs");
    }

    @Test
    void methodsOnTheBoundingBoxDeclineAnExteriorDomain() {
        Task task = Tasks.poisson(Domain.exterior(Shapes.disc(1)), Data.of(1));
        for (ParticularMethod method : List.of(
                new PolynomialMethod(),
                new PlaneWaveMethod(),
                new LayersMethod(),
                new ProductsMethod(),
                new InsideMethod(),
                new FourierMethod())) {
            assertTrue(
                    method.expand(task, Settings.DEFAULTS, Tasks.source(task), 1e-6)
                            .isEmpty(),
                    method.name());
        }
    }

    private static void assertSolves(
            ParticularMethod method, Data given, double tolerance, double reached, String size) {
        Task task = Tasks.poisson(SQUARE, given);
        Data source = Tasks.source(task);
        Expansion expansion =
                method.expand(task, Settings.DEFAULTS, source, tolerance).orElseThrow();
        assertEquals(size, expansion.describe());
        assertTrue(expansion.residual() <= reached * expansion.size(), "the residual " + expansion.residual());
        double[] point = {0.07, -0.04};
        Complex value = source.evaluate(Sample.of(Points.of(point))).get(0);
        // Differences of the solution are no more accurate than 1e-6.
        double allowed = 10 * expansion.residual() + 1e-6 * expansion.size();
        for (Complex k2 : List.of(Complex.ZERO, new Complex(-9, 4))) {
            Residuals.assertSolves(expansion.solve(k2), value, k2, point, allowed);
        }
    }
}
