package org.helmfree.internal.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.topology.SolidTopology.Edge;
import org.helmfree.internal.topology.SolidTopology.Face;
import org.helmfree.solver.Boundary;
import org.junit.jupiter.api.Test;

/** Counts against Euler's formula, and dihedral angles and exponents against elementary geometry. */
class SolidTopologyTest {
    private static final Condition DIRICHLET = Condition.dirichlet(Data.ZERO);
    private static final Condition NEUMANN = Condition.neumann(Data.ZERO);
    private static final Shape CUBE = Shapes.box(new double[] {-1, -1, -1}, new double[] {1, 1, 1});

    private record Parallelogram(Vector3 corner, Vector3 alongU, Vector3 alongV) implements Patch {
        @Override
        public void at(double u, double v, double[] out) {
            corner.plus(u, alongU).plus(v, alongV).write(out, 0);
            alongU.write(out, 3);
            alongV.write(out, 6);
        }

        @Override
        public Topology topology() {
            return Topology.RECTANGLE;
        }
    }

    private static SolidTopology of(Domain domain, Condition... conditions) {
        SolidTopology solid =
                Partition.of(Boundary.of(domain, List.of(conditions))).solid();
        for (Edge edge : solid.edges()) {
            for (int end = 0; end < edge.ends().size(); end++) {
                Vector3 vertex = solid.vertices().get(edge.ends().get(end));
                assertThat(edge.rims().get(0).at(end).position().distance(vertex))
                        .isLessThan(1e-7);
                assertThat(edge.rims().get(1).distance(vertex)).isLessThan(1e-7);
            }
        }
        return solid;
    }

    /** V − E + F, in which a ring and a tube count for nothing and a whole sphere for 2. */
    private static long euler(SolidTopology solid) {
        long sum = solid.vertices().size()
                - solid.edges().stream().filter(edge -> !edge.ends().isEmpty()).count();
        for (Face face : solid.faces()) {
            sum += switch (face.wall().patch().topology()) {
                case RECTANGLE, DISC -> 1;
                case TUBE -> 0;
                case SPHERE -> 2;
            };
        }
        return sum;
    }

    private static long count(SolidTopology solid, double angle, double exponent) {
        return solid.edges().stream()
                .map(Edge::wedge)
                .filter(wedge -> Math.abs(wedge.angle() - angle) + Math.abs(wedge.exponent() - exponent) < 1e-8)
                .count();
    }

    @Test
    void aBoxHasTwelveRightAngles() {
        SolidTopology box = of(Domain.of(CUBE), NEUMANN, DIRICHLET.on("top"));

        assertThat(box.vertices()).hasSize(8);
        assertThat(euler(box)).isEqualTo(2);
        assertThat(count(box, Math.PI / 2, 2)).isEqualTo(8);
        assertThat(count(box, Math.PI / 2, 1)).isEqualTo(4);
        assertThat(box.faces()).hasSize(6).allSatisfy(face -> {
            assertThat(face.behind()).isEqualTo(Partition.DOMAIN);
            assertThat(face.ahead()).isEqualTo(Partition.OUTSIDE);
        });
    }

    @Test
    void aCylinderHasTwoRingsAndNoVertex() {
        SolidTopology cylinder = of(Domain.of(Shapes.cylinder(1, 3)), DIRICHLET);

        assertThat(cylinder.vertices()).isEmpty();
        assertThat(euler(cylinder)).isEqualTo(2);
        assertThat(count(cylinder, Math.PI / 2, 2)).isEqualTo(2);
    }

    @Test
    void eachHoleAddsASphereAndItsEdgesAreReEntrant() {
        Shape other = Shapes.box(new double[] {2, 0, 0}, new double[] {3, 1, 1});
        SolidTopology hollow = of(Domain.of(Shapes.ball(5), CUBE, other), DIRICHLET);

        assertThat(euler(hollow)).isEqualTo(6);
        assertThat(count(hollow, 1.5 * Math.PI, 2.0 / 3)).isEqualTo(24);
    }

    @Test
    void aChangeOfConditionIsAFlatEdgeWithASquareRoot() {
        Condition half = DIRICHLET.where(Data.steady(p -> p.x() - 0.2));
        SolidTopology ball = of(Domain.of(Shapes.ball(1)), NEUMANN, half);
        SolidTopology can = of(Domain.of(Shapes.cylinder(1, 3)), NEUMANN, half.on("side"));
        SolidTopology box = of(Domain.of(CUBE), NEUMANN, half.on("top"));

        assertThat(List.of(euler(ball), euler(can), euler(box))).containsOnly(2L);
        assertThat(count(ball, Math.PI, 0.5)).isEqualTo(1);
        assertThat(count(can, Math.PI, 0.5)).isEqualTo(2);
        assertThat(count(box, Math.PI, 0.5)).isEqualTo(1);
        assertThat(box.vertices()).hasSize(10);
    }

    @Test
    void anLShapedPrismWhoseFacesDoNotConformHasOneReEntrantEdge() {
        double[][] outline = {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
        Vector3 up = new Vector3(0, 0, 1);
        List<Patch> patches = new ArrayList<>();
        for (int i = 0; i < outline.length; i++) {
            Vector3 from = new Vector3(outline[i][0], outline[i][1], 0);
            Vector3 to = new Vector3(outline[(i + 1) % 6][0], outline[(i + 1) % 6][1], 0);
            patches.add(new Parallelogram(from, to.plus(-1, from), up));
        }
        Vector3 depth = new Vector3(0, 1, 0);
        for (int row = 0; row < 2; row++) {
            Vector3 width = new Vector3(2 - row, 0, 0);
            patches.add(new Parallelogram(new Vector3(0, row, 0), depth, width));
            patches.add(new Parallelogram(new Vector3(0, row, 1), width, depth));
        }
        SolidTopology prism = of(Domain.of(Shapes.solid(patches, Collections.nCopies(10, "wall"))), DIRICHLET);

        assertThat(prism.vertices()).hasSize(14);
        assertThat(euler(prism)).isEqualTo(2);
        assertThat(count(prism, 1.5 * Math.PI, 2.0 / 3)).isEqualTo(1);
        assertThat(count(prism, Math.PI, 1)).isEqualTo(2);
        assertThat(count(prism, Math.PI / 2, 2)).isEqualTo(19);
    }
}
