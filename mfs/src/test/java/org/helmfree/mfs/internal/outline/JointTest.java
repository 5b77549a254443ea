package org.helmfree.mfs.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;
import org.helmfree.mfs.Fixtures;
import org.helmfree.mfs.LayoutRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a corner of angle ω, u goes like r^(π/ω) between like conditions and r^(π/2ω) between unlike ones. */
class JointTest {
    /** A polygon with a corner of this angle at the origin, one of whose walls is the positive x axis. */
    private static Domain sector(double angle) {
        double[][] vertices = new double[6][2];
        for (int i = 1; i < vertices.length; i++) {
            vertices[i] = new double[] {Math.cos(angle * (i - 1) / 4), Math.sin(angle * (i - 1) / 4)};
        }
        return Shapes.polygon(vertices);
    }

    private static Condition condition(String type, double value) {
        return switch (type) {
            case "dirichlet" -> Condition.dirichlet(Data.of(value));
            case "neumann" -> Condition.neumann(Data.of(value));
            default -> Condition.robin(Data.of(1), Data.of(1), Data.of(value));
        };
    }

    private static List<Joint> joints(LayoutRequest request) {
        Outline outline = new Outline(request, 0);
        return IntStream.range(0, outline.loop().arcs())
                .mapToObj(outline::joint)
                .toList();
    }

    private static Joint atOrigin(double degrees, Condition onAxis, Condition elsewhere) {
        Data isOnAxis = Data.steady(p -> Math.abs(p.y()) < 1e-12 && p.x() >= 0 ? 1 : 0);
        Problem problem = Problem.helmholtz(sector(Math.toRadians(degrees)), -1)
                .boundary(onAxis.where(isOnAxis))
                .boundary(elsewhere);
        LayoutRequest request = Fixtures.request(problem, 1e-6);
        double x = request.task().frame().enter(0, 0);
        double y = request.task().frame().enter(1, 0);
        return joints(request).stream()
                .min(Comparator.comparingDouble(joint -> joint.point().distanceTo(x, y)))
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "270, dirichlet, dirichlet, 1",
        "120, dirichlet, dirichlet, 1",
        "350, neumann, neumann, 1",
        "270, robin, neumann, 1",
        "270, dirichlet, neumann, 2",
        "180, neumann, dirichlet, 2",
        "90, dirichlet, robin, 2"
    })
    void findsTheLeadingExponent(double degrees, String one, String other, int divisor) {
        Joint joint = atOrigin(degrees, condition(one, 0), condition(other, 0));
        assertThat(joint.exponent()).isCloseTo(180 / (divisor * degrees), within(1e-7));
        assertThat(joint.opening()).isCloseTo(Math.toRadians(360 - degrees), within(1e-7));
    }

    @Test
    void expectsNoMoreThanRSquaredLogRInAnAcuteCorner() {
        assertThat(atOrigin(40, condition("dirichlet", 0), condition("dirichlet", 0))
                        .exponent())
                .isEqualTo(2);
    }

    @Test
    void expectsNoDecayWhereDirichletDataJump() {
        assertThat(atOrigin(120, condition("dirichlet", 1), condition("dirichlet", 0))
                        .exponent())
                .isZero();
    }

    /** The Green's function vanishes at the corner only if a wall there has a Dirichlet condition. */
    @ParameterizedTest
    @CsvSource({"dirichlet, dirichlet, 0.75", "dirichlet, neumann, 0.375", "neumann, neumann, 0"})
    void shieldsAResidualAsTheGreensFunctionFalls(String one, String other, double shielding) {
        assertThat(atOrigin(240, condition(one, 0), condition(other, 0)).shielding())
                .isCloseTo(shielding, within(1e-7));
    }

    @Test
    void seesNoSingularityWhereASmoothCurveCloses() {
        assertThat(joints(Fixtures.request(Problem.laplace(Fixtures.STAR).dirichlet(p -> p.x()), 1e-6)))
                .singleElement()
                .satisfies(joint -> assertThat(joint.strength()).isZero());
    }
}
