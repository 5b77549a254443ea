package org.helmfree.acceptance.steady;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Outputs;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Segment;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.specialfunctions.Bessel;
import org.junit.jupiter.api.Test;

/** The true error is never above ten times the estimate, and no answer is reported as right while it is wrong. */
class EstimateTest {
    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void holdsOnSmoothShapes(@ForAll long seed) {
        Trial trial = Trial.manufactured(seed);
        assertThat(trial).matches(Trial::isHonest).matches(t -> !t.isOkWhileWrong());
        assertThat(trial).matches(t -> t.ok() || t.estimate() < 100 * t.allowed());
    }

    /** J_ν(kr)·sin νθ vanishes on the first side, and either it or its flux does on the second. */
    @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
    void holdsOnSectors(
            @ForAll @DoubleRange(min = 0.5, max = 5.5) double angle,
            @ForAll @DoubleRange(min = 0.2, max = 6) double k,
            @ForAll boolean mixed) {
        double order = Math.PI / angle / (mixed ? 2 : 1);
        DoubleBinaryOperator exact = (x, y) -> {
            double theta = angle / 2 + Math.IEEEremainder(Math.atan2(y, x) - angle / 2, 2 * Math.PI);
            return Bessel.j(order, k * Math.hypot(x, y)) * Math.sin(order * theta);
        };
        Shape sector = Shapes.path(
                0,
                0,
                Segment.line(1, 0),
                Segment.arc(Math.cos(angle), Math.sin(angle), Math.cos(angle / 2), Math.sin(angle / 2)));
        Points nearTip = Points.of(new double[] {0.01 * Math.cos(angle / 2), 0.01 * Math.sin(angle / 2)});
        Points points = Points.join(List.of(nearTip, Draws.inside(sector, 4, new SplittableRandom(1))));
        Problem problem = Problem.helmholtz(sector, k * k)
                .boundary(Condition.dirichlet(Data.of(0)).on("edge1"))
                .boundary((mixed ? Condition.neumann(Data.of(0)) : Condition.dirichlet(Data.of(0))).on("edge3"))
                .dirichlet(p -> exact.applyAsDouble(p.x(), p.y()))
                .outputs(Outputs.at(points));
        assertThat(Trial.against(problem, 1e-6, points, exact))
                .matches(Trial::ok)
                .matches(Trial::isHonest)
                .matches(t -> !t.isOkWhileWrong());
    }

    /** Both solves are ours, so this shows that they converge. The app's trial has references from elsewhere. */
    @Test
    void agreesWithAFinerSolveOnObliqueCorners() {
        List<Trial> trials =
                LongStream.range(0, 12).parallel().mapToObj(Trial::part).toList();
        assertThat(trials).allMatch(Trial::ok).allMatch(Trial::isHonest).noneMatch(Trial::isOkWhileWrong);
    }
}
