package org.helmfree.mfs.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Fixtures;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;
import org.junit.jupiter.api.Test;

/** Refinement repairs a poor first layout, so its sizes are held here, with the accuracy that they buy. */
class SolidLayoutTest {
    private static final Shape BALL = Shapes.ball(1);
    private static final Shape CUBE = Shapes.box(new double[] {-1, -1, -1}, new double[] {1, 1, 1});

    private static Layout first(Problem problem, double tolerance) {
        return SolidLayouts.start(Fixtures.request(problem, tolerance));
    }

    /** The point sources, the other columns and the nodes. */
    private static List<Integer> sizes(Layout layout) {
        return List.of(
                layout.monopoles().size(),
                layout.spread().map(SpreadSources::size).orElse(0),
                layout.nodes().size());
    }

    private static List<Integer> sizes(Problem problem, double tolerance) {
        return sizes(first(problem, tolerance));
    }

    @Test
    void aSmoothSolidTakesTheSquareOfADegreeThatGrowsWithDigitsAndWaves() {
        assertThat(List.of(
                        sizes(Problem.laplace(BALL).dirichlet(1), 1e-4),
                        sizes(Problem.laplace(Shapes.ellipsoid(1, 2, 3)).dirichlet(1), 1e-8),
                        sizes(Problem.helmholtz(BALL, 100).dirichlet(1), 1e-4),
                        sizes(Problem.laplace(Domain.exterior(BALL)).dirichlet(1), 1e-4)))
                .containsExactly(List.of(64, 0, 111), List.of(196, 0, 336), List.of(434, 0, 740), List.of(36, 0, 64));
    }

    @Test
    void edgesAddSheetsAndVerticesAddPointSources() {
        Condition cap = Condition.dirichlet(Data.of(1)).where(Data.steady(p -> p.z() - 0.5));

        assertThat(List.of(
                        sizes(Problem.laplace(CUBE).dirichlet(1), 1e-4),
                        sizes(Problem.laplace(Domain.exterior(CUBE)).dirichlet(1), 1e-4),
                        sizes(Problem.laplace(Shapes.cylinder(1, 3)).dirichlet(1), 1e-4),
                        sizes(Problem.laplace(BALL).boundary(cap).neumann(0), 1e-4)))
                .containsExactly(
                        List.of(122, 192, 1470), List.of(92, 192, 1422), List.of(64, 40, 368), List.of(64, 20, 240));
    }

    @Test
    void onlyConvexEdgesAreFirstTriedWithoutSheets() {
        Layout inside = first(Problem.laplace(CUBE).dirichlet(1), 1e-4);
        Layout outside = first(Problem.laplace(Domain.exterior(CUBE)).dirichlet(1), 1e-4);

        assertThat(inside.shortcut().orElseThrow().spread()).isEmpty();
        assertThat(outside.shortcut()).isEmpty();
    }

    /** With a charge at radius ρ, the harmonics beyond a degree L add up to about ρ^(−L), and there are L² sources. */
    @Test
    void convergesGeometricallyInTheDegreeOnABall() {
        double rho = 3;
        Task task = Fixtures.task(Problem.laplace(BALL)
                .dirichlet(p -> 1 / Math.hypot(p.x() - 0.6 * rho, Math.hypot(p.y(), p.z() - 0.8 * rho))));
        double[] degrees = new double[2];
        double[] residuals = new double[2];
        for (int i = 0; i < 2; i++) {
            Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, i == 0 ? 1e-3 : 1e-8));
            degrees[i] = Math.sqrt(fitted.fit().basis().size());
            residuals[i] = Vector.of(fitted.report().residuals()).maxAbs();
        }

        assertThat(Math.log(residuals[0] / residuals[1]) / (degrees[1] - degrees[0]))
                .isCloseTo(Math.log(rho), withinPercentage(20));
    }

    /** Data of degree 1 give the solution i₁(λr)/i₁(λ) times themselves. */
    @Test
    void aThinLayerOnABallTakesAFewHarmonics() {
        double lambda = 40;
        double r = 0.98;
        Task task = Fixtures.task(Problem.helmholtz(BALL, -lambda * lambda)
                .dirichlet(p -> p.x() - 2 * p.y() + 3 * p.z())
                .outputs(Outputs.at(Points.of(new double[] {0.48 * r, 0.6 * r, 0.64 * r}))));
        Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, 1e-4));
        // The modified spherical Bessel function of order 1 is exp(x)·(x − 1)/2x², but for a term in exp(−x).
        double radial = Math.exp(lambda * (r - 1)) * (lambda * r - 1) / ((lambda - 1) * r * r);

        assertThat(fitted.fit().basis().size()).isEqualTo(25);
        assertThat(fitted.field().values(task.targets().points()).re(0))
                .isCloseTo(1.2 * radial, withinPercentage(1e-3));
    }

    /** The published fit C = (8 + 4.1·(length/a)^0.76)·ε·a for a cylinder of radius a; far away u = C/4πεr. */
    @Test
    void sheetsHoldReEntrantEdges() {
        double far = 1000;
        Task task = Fixtures.task(Problem.laplace(Domain.exterior(Shapes.cylinder(1, 2)))
                .dirichlet(1)
                .outputs(Outputs.at(Points.of(new double[] {far, 0, 0}))));
        Fitted fitted = Fixtures.solve(Fixtures.firstFit(task, 1e-4));

        assertThat(far * fitted.field().values(task.targets().points()).re(0))
                .isCloseTo((8 + 4.1 * Math.pow(2, 0.76)) / (4 * Math.PI), withinPercentage(0.3));
    }
}
