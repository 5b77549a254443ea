package org.helmfree.internal.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;
import org.junit.jupiter.api.Test;

class PlacedBoundaryTest {
    private static final Domain PLATE = Domain.of(Shapes.rectangle(0, 0, 3, 1), Shapes.disc(0.25, 1, 0.5));

    @Test
    void eachNodeHasItsOwnConditionAndTheWeightsAddUpToThePerimeter() {
        Condition robin = Condition.robin(Data.of(new Complex(2, 1)), Data.steady(p -> 1 + p.x()), Data.of(p -> p.t()));
        BoundaryNodes nodes = Boundary.of(PLATE, List.of(robin.on("top"), Condition.dirichlet(Data.of(5))))
                .nodes(30);
        Vector values = nodes.values(7);

        assertThat(Arrays.stream(nodes.weights()).sum()).isCloseTo(8 + Math.PI / 2, within(1e-12));
        for (int i = 0; i < nodes.size(); i++) {
            double[] point = nodes.points().get(i);
            assertThat(new double[] {nodes.a().re(i), nodes.a().im(i), nodes.b().re(i), values.re(i)})
                    .containsExactly(point[1] == 1 ? new double[] {2, 1, 1 + point[0], 7} : new double[] {1, 0, 0, 5});
        }
    }

    @Test
    void aFaultIsBlamedOnTheKeyOfItsCoefficient() {
        Data one = Data.of(1);
        Data undefined = Data.steady(p -> Double.NaN);

        assertThatThrownBy(() -> Boundary.of(PLATE, List.of(Condition.robin(one, undefined, one)))
                        .nodes(4))
                .isInstanceOfSatisfying(
                        ProblemException.class, fault -> assertThat(fault.key()).isEqualTo("boundary[0].robin.b"));
        assertThatThrownBy(() -> Boundary.of(PLATE, List.of(Condition.neumann(undefined)))
                        .nodes(4)
                        .values(0))
                .isInstanceOfSatisfying(
                        ProblemException.class, fault -> assertThat(fault.key()).isEqualTo("boundary[0].neumann"));
    }
}
