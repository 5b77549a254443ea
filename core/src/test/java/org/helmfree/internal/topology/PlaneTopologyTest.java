package org.helmfree.internal.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Segment;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.topology.PlaneTopology.Corner;
import org.helmfree.solver.Boundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Angles and exponents against the closed forms for a sector: π/α, or π/2α between unlike walls. */
class PlaneTopologyTest {
    private static final Condition DIRICHLET = Condition.dirichlet(Data.ZERO);
    private static final Condition NEUMANN = Condition.neumann(Data.ZERO);

    private static List<Corner> corners(Shape shape, Condition... conditions) {
        return Partition.of(Boundary.of(Domain.of(shape), List.of(conditions)))
                .plane()
                .corners(0);
    }

    private static Corner at(List<Corner> corners, double x, double y) {
        return corners.stream()
                .filter(corner ->
                        Math.hypot(corner.vertex().x() - x, corner.vertex().y() - y) < 1e-9)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, Math.PI / 2, 3, 1.5 * Math.PI, 6.2})
    void aSectorHasItsExponents(double angle) {
        Shape sector = Shapes.path(
                0,
                0,
                Segment.line(1, 0),
                Segment.arc(Math.cos(angle), Math.sin(angle), Math.cos(angle / 2), Math.sin(angle / 2)));
        Condition robin = Condition.robin(Data.of(3), Data.of(1), Data.ZERO);

        Corner apex = at(corners(sector, DIRICHLET), 0, 0);
        assertThat(apex.wedge().angle()).isCloseTo(angle, within(1e-12));
        assertThat(apex.turn()).isCloseTo(Math.PI - angle, within(1e-12));
        assertThat(apex.vertex().exponent()).isCloseTo(Math.PI / angle, within(1e-11));
        assertThat(at(corners(sector, NEUMANN, robin.on("edge1")), 0, 0)
                        .vertex()
                        .exponent())
                .isCloseTo(Math.PI / angle, within(1e-11));
        List<Corner> mixed = corners(sector, robin, DIRICHLET.on("edge1"));
        assertThat(at(mixed, 0, 0).vertex().exponent()).isCloseTo(Math.PI / (2 * angle), within(1e-11));
        assertThat(at(mixed, 1, 0).vertex().exponent()).isCloseTo(1, within(1e-11));
        assertThat(at(mixed, Math.cos(angle), Math.sin(angle)).vertex().exponent())
                .isCloseTo(2, within(1e-11));
    }

    @Test
    void motzsProblemHasASquareRootWhereItsConditionChanges() {
        List<Corner> corners = corners(
                Shapes.rectangle(-1, 0, 1, 1), NEUMANN, DIRICHLET.on("bottom").where(Data.steady(p -> -p.x())));

        assertThat(corners).hasSize(5);
        assertThat(at(corners, 0, 0).vertex().exponent()).isEqualTo(0.5);
        assertThat(at(corners, 0, 0).before().arc().condition()).isEqualTo(1);
        assertThat(at(corners, 0, 0).after().arc().condition()).isEqualTo(0);
    }

    @Test
    void aCoefficientThatJumpsToZeroMakesADirichletWall() {
        Condition robin = Condition.robin(Data.of(1), Data.steady(p -> p.x() > 0.25 ? 1 : 0), Data.ZERO);

        assertThat(at(corners(Shapes.rectangle(-1, 0, 1, 1), robin), 0.25, 0)
                        .wedge()
                        .dirichletWalls())
                .isEqualTo(1);
    }

    @Test
    void aSquareHoleIsReEntrantAndASmoothOutlineMeetsItself() {
        Boundary boundary = Boundary.of(Domain.of(Shapes.disc(3), Shapes.rectangle(0, 0, 1, 1)), List.of(DIRICHLET));
        PlaneTopology plane = Partition.of(boundary).plane();

        assertThat(plane.corners(0)).singleElement().satisfies(seam -> {
            assertThat(seam.before()).isSameAs(seam.after());
            assertThat(seam.vertex().exponent()).isCloseTo(1, within(1e-12));
        });
        assertThat(plane.corners(1)).hasSize(4).allSatisfy(corner -> {
            assertThat(corner.vertex().exponent()).isCloseTo(2.0 / 3, within(1e-15));
            assertThat(corner.vertex().edges()).containsExactly(corner.before(), corner.after());
            assertThat(corner.after().left()).isEqualTo(Partition.DOMAIN);
            assertThat(corner.after().right()).isEqualTo(Partition.OUTSIDE);
        });
    }

    @Test
    void theTurnsOfAStarOfThousandsOfVerticesAddUpToOneRevolution() {
        double[][] vertices = new double[4000][];
        for (int i = 0; i < vertices.length; i++) {
            double angle = 2 * Math.PI * i / vertices.length;
            double radius = 1 + 0.001 * (i % 2);
            vertices[i] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
        }
        List<Corner> corners = corners(Shapes.polygon(vertices), DIRICHLET);

        assertThat(corners).hasSize(vertices.length);
        assertThat(corners.stream().mapToDouble(Corner::turn).sum()).isCloseTo(2 * Math.PI, within(1e-9));
    }

    @Test
    void aParameterThatComesToRestStillGivesTheAngle() {
        Curve resting = (t, out) -> System.arraycopy(new double[] {t * t, 0, 2 * t, 0}, 0, out, 0, 4);
        Curve slope = (t, out) -> System.arraycopy(new double[] {1 - t, t, -1, 1}, 0, out, 0, 4);
        Curve down = (t, out) -> System.arraycopy(new double[] {0, 1 - t, 0, -1}, 0, out, 0, 4);

        assertThat(at(corners(Shapes.outline(resting, slope, down), DIRICHLET), 0, 0)
                        .wedge()
                        .angle())
                .isCloseTo(Math.PI / 2, within(1e-9));
    }

    @Test
    void aPlacedBoundaryKeepsItsTopologyAndAnyOtherGetsAnEqualOne() {
        Boundary placed = Boundary.of(Domain.of(Shapes.rectangle(0, 0, 2, 1)), List.of(DIRICHLET));
        Boundary other = (Boundary) Proxy.newProxyInstance(
                Boundary.class.getClassLoader(),
                new Class<?>[] {Boundary.class},
                (proxy, method, arguments) -> method.invoke(placed, arguments));

        assertThat(Partition.of(placed).plane()).isSameAs(Partition.of(placed).plane());
        assertThat(Partition.of(other).plane().corners(0))
                .isEqualTo(Partition.of(placed).plane().corners(0));
    }
}
