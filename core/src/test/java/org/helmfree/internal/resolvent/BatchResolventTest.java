package org.helmfree.internal.resolvent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.dense.QrSolver;
import org.helmfree.linalg.LeastSquares;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Field;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.junit.jupiter.api.Test;

/** Poisson's equation on the unit disc, with the particular solutions r² and x·r², and a fit by 1, x and y. */
class BatchResolventTest {
    private static final Points PROBE = Points.of(new double[] {0.3, 0.4});
    private static final double X = 0.3;
    private static final double R2 = 0.25;

    private final Resolvent resolvent = laplace();
    private final int size = resolvent.nodes().size();
    private final BatchResolvent batch =
            resolvent.batch(Fields.of(List.of(field((x, y) -> x * x + y * y), field((x, y) -> x * (x * x + y * y)))));

    @Test
    void meetsEachColumnOfBoundaryValues() {
        Matrix values = Matrix.real(size, 2);
        values.setColumn(1, field((x, y) -> 5).values(resolvent.nodes().points()));
        assertThat(batch.solve(values).evaluate(PROBE, null).re()[0])
                .containsExactly(new double[] {R2 - 1, X * (R2 - 1) + 5}, within(1e-12));
    }

    @Test
    void solvesForAWeightedSumOfTheSources() {
        Vector values = field((x, y) -> x).values(resolvent.nodes().points());
        List<Vector> parts = batch.coefficients(Vector.of(new double[] {2, -3}), values);
        double u = 0;
        for (int n = 0; n < parts.size(); n++) {
            u += batch.bases().get(n).combine(parts.get(n)).values(PROBE).re(0);
        }
        assertThat(u).isCloseTo((2 - 3 * X) * (R2 - 1) + X, within(1e-12));
    }

    /** Values alone, which is all that a Dirichlet condition reads. */
    private static Field field(DoubleBinaryOperator function) {
        return (points, directions) -> {
            double[] values = new double[points.size()];
            Arrays.setAll(values, i -> function.applyAsDouble(points.axis(0)[i], points.axis(1)[i]));
            return Vector.of(values);
        };
    }

    private static Resolvent laplace() {
        BoundaryNodes nodes = Boundary.of(Domain.of(Shapes.disc(1)), List.of(Condition.dirichlet(Data.ZERO)))
                .nodes(4);
        Fields basis = Fields.of(List.of(field((x, y) -> 1), field((x, y) -> x), field((x, y) -> y)));
        LeastSquares factors = new QrSolver().factor(nodes.trace(basis), 0, Workers.SERIAL);
        BoundaryFit fit = stub(BoundaryFit.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "nodes" -> nodes;
            case "basis" -> basis;
            case "coefficients" ->
                arguments[0] instanceof Matrix columns ? factors.solve(columns) : factors.solve((Vector) arguments[0]);
            default -> throw new UnsupportedOperationException(method.getName());
        });
        return Resolvent.shifted(stub(Task.class, (proxy, method, arguments) -> fit), 0, Targets.at(PROBE), 1e-12);
    }

    private static <T> T stub(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
