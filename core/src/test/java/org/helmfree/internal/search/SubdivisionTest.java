package org.helmfree.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shapes;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

/** The search and its parts, on data whose features are known. Formulas are tested where they are parsed. */
class SubdivisionTest {
    private static final Chart SQUARE = Chart.box(new double[] {0, 0}, new double[] {1, 1});
    private static final Chart SECOND =
            Chart.place(Sample.of(Points.of(new double[] {0, 0}))).during(0, 1);

    private static double squaredDistance(double x, double y) {
        return (x - 0.31) * (x - 0.31) + (y - 0.72) * (y - 0.72);
    }

    @Property(tries = 300, seed = "5")
    void intervalOperationsHoldTheirResults(
            @ForAll @DoubleRange(min = -9, max = 9) double a,
            @ForAll @DoubleRange(min = -9, max = 9) double b,
            @ForAll @DoubleRange(max = 5) double radius) {
        Interval one = Interval.around(a, radius);
        Interval other = new Interval(b, b + radius);
        assertThat(one.times(other).contains(a * b)).isTrue();
        assertThat(one.minus(other).contains(a - b)).isTrue();
        assertThat(one.squared().contains(a * a)).isTrue();
        assertThat(b == 0 || one.over(other).contains(a / b)).isTrue();
    }

    @Test
    void aJetKnowsThatAVariableLessItselfIsZero() {
        Jet x = SQUARE.over(Cell.whole(2)).variable(JetSample.POSITION);
        assertThat(x.range().width()).isCloseTo(1, within(1e-14));
        assertThat(x.plus(-1, x).range().magnitude()).isLessThan(1e-14);
    }

    @Test
    void aSmallJumpInALambdaIsPlacedToRounding() {
        Data data = Data.of(p -> Math.sin(9 * p.t()) + (p.t() > 0.4321 ? 1e-4 : 0));
        assertThat(new Search(data, SECOND).sampling(96).run().breaks())
                .isNotEmpty()
                .allSatisfy(mark -> assertThat(mark.at()[0]).isCloseTo(0.4321, within(1e-14)));
    }

    @Test
    void smoothDataShowNothing() {
        Findings found = new Search(Data.steady(p -> Math.exp(p.x() - p.y())), SQUARE)
                .sampling(48)
                .run();
        assertThat(found.places()).isEmpty();
        assertThat(found.isPiecewise()).isFalse();
        assertThat(found.mean()).isCloseTo(2 * Math.cosh(1) - 2, within(0.01));
    }

    @Test
    void aSpotNarrowerThanTheSamplesIsFoundByItsTail() {
        Data data = Data.steady(p -> p.x() + Math.exp(-squaredDistance(p.x(), p.y()) / 9e-6));
        assertThat(new Search(data, SQUARE).sampling(96).run().peaks()).anySatisfy(peak -> {
            assertThat(peak.at()).containsExactly(new double[] {0.31, 0.72}, within(1e-4));
            assertThat(peak.widths()[0]).isBetween(2e-3, 6e-3);
        });
    }

    @Test
    void aSpotThatLeavesNoTraceIsFoundIfItIsDeclared() {
        Data exponent = Data.steady(p -> squaredDistance(p.x(), p.y()) / 1e-14);
        Data declared = new Data() {
            @Override
            public Vector evaluate(Sample sample) {
                return Vector.of(Arrays.stream(exponent.evaluate(sample).re())
                        .map(e -> Math.exp(-e))
                        .toArray());
            }

            @Override
            public Optional<List<Data>> exponents() {
                return Optional.of(List.of(exponent));
            }
        };
        assertThat(new Search(declared, SQUARE).sampling(24).run().peaks())
                .singleElement()
                .satisfies(peak -> assertThat(peak.at()).containsExactly(new double[] {0.31, 0.72}, within(1e-10)));
    }

    @Test
    void theTopOfTheModulusIsClimbed() {
        Data pit = Data.steady(p -> -1 / (1 + squaredDistance(p.x(), p.y())));
        assertThat(new Extremes(pit, SQUARE, 0.1).summit()).containsExactly(new double[] {0.31, 0.72}, within(1e-7));
    }

    @Test
    void aStraightWallIsAPlaneWithNoBend() {
        Chart chart = Chart.box(new double[] {0.9, 0.4}, new double[] {1.3, 0.6});
        Cut wall = Cut.wall(Shapes.rectangle(0, 0, 1, 1), chart, Cell.whole(2));
        assertThat(wall.crosses()).isTrue();
        assertThat(wall.bend()).isLessThan(1e-14);
        assertThat(wall.breaks(0, new double[2])).containsExactly(new double[] {-1, -0.5, 1}, within(1e-14));
    }
}
