package org.helmfree.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Points;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Search;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

/** The search, on formulas whose features are put at known places. */
class SearchTest {
    private static final Chart SQUARE = Chart.box(new double[] {0, 0}, new double[] {1, 1});
    private static final Chart SECOND =
            Chart.place(Sample.of(Points.of(new double[] {0, 0}))).during(0, 1);

    /** Peaks in D, the distance in widths. */
    private static final List<String> PEAKS = List.of(
            "exp(-D^2)",
            "1/(1+D^2)",
            "(1+D^2)^-2.5",
            "sech(D)^2",
            "2^(-D^2)",
            "1-tanh(D^2)",
            "erfc(D^2)",
            "atan(1/(1+D^4))");

    private static CompiledFormula compile(String text) {
        return new Constants(Map.of()).compile(text, Scope.space(2).withTime(), "");
    }

    private static String drawPeak(Random random, String distance) {
        return PEAKS.get(random.nextInt(PEAKS.size())).replace("D", "(" + distance + ")");
    }

    @Property(tries = 5000, seed = "11")
    void findsAPulseOfAnyShapeAndWidthOnASteepBackground(@ForAll Random random) {
        double at = random.nextDouble(0.01, 0.99);
        double width = Math.pow(10, random.nextDouble(-9, -2));
        String text = "(2+sin(9*t))*(100*t+" + drawPeak(random, "(t-" + at + ")/" + width) + ")";
        Findings found = new Search(compile(text), SECOND).run();
        assertThat(found.peaks()).as(text).anySatisfy(peak -> {
            assertThat(peak.at()[0]).isCloseTo(at, within(width));
            assertThat(peak.widths()[0]).isBetween(width / 4, 4 * width);
        });
        assertThat(found.doubt()).isZero();
    }

    @Property(tries = 200, seed = "12")
    void findsASpotThatIsAProductOfRidges(@ForAll Random random) {
        double x = random.nextDouble(0.1, 0.9);
        double y = random.nextDouble(0.1, 0.9);
        double width = Math.pow(10, random.nextDouble(-5, -3));
        String text =
                drawPeak(random, "(x-" + x + ")/" + width) + "*(" + drawPeak(random, "(y-" + y + ")/" + width) + ")";
        assertThat(new Search(compile(text), SQUARE).run().narrow())
                .as(text)
                .anyMatch(piece -> Math.hypot(piece.at()[0] - x, piece.at()[1] - y) < 2 * width);
    }

    @Property(tries = 2000, seed = "13")
    void findsBothEndsOfAWindowOnACircle(@ForAll Random random) {
        double at = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
        double half = Math.pow(10, random.nextDouble(-7, -1.5));
        String text = "if(abs(atan2(y, x) - " + at + ") < " + half + ", 1, 0)";
        Curve circle = (t, out) -> {
            out[0] = Math.cos(2 * Math.PI * t);
            out[1] = Math.sin(2 * Math.PI * t);
            out[2] = -2 * Math.PI * out[1];
            out[3] = 2 * Math.PI * out[0];
        };
        Chart chart = Charts.along(circle, 0.0123456789, 1.0123456789).at(0);
        List<Double> angles = new Search(compile(text), chart)
                .sampling(64).run().breaks().stream()
                        .map(mark -> Math.IEEEremainder(2 * Math.PI * (mark.at()[0] + 0.0123456789) - at, 2 * Math.PI))
                        .toList();
        assertThat(angles).as(text).anyMatch(angle -> Math.abs(angle - half) < 1e-11);
        assertThat(angles).as(text).anyMatch(angle -> Math.abs(angle + half) < 1e-11);
    }

    @Test
    void placesEveryEdgeOfAPulseTrainToRounding() {
        List<Findings.Mark> breaks = new Search(compile("if(mod(1000*t + 0.5, 1) < 1e-6, 1, 0)"), SECOND)
                .run()
                .breaks();
        for (int n = 0; n < 1000; n += 37) {
            for (double edge : new double[] {(n + 0.5) / 1000, (n + 0.500001) / 1000}) {
                assertThat(breaks).anyMatch(mark -> Math.abs(mark.at()[0] - edge) < 1e-15);
            }
        }
    }

    @Test
    void reportsWhatItsLimitLeaves() {
        Findings found = new Search(compile("if(mod(1000*t, 1) < 0.1, 10, 0)"), SECOND)
                .limit(300)
                .run();
        assertThat(found.mean() + found.doubt()).isGreaterThan(1);
        assertThat(found.unresolved()).isNotEmpty();
    }

    @Test
    void cutsATinyWindowOnACircleAndNothingWhereATestRunsAlongIt() {
        Chart circle = Charts.along(
                (t, out) -> {
                    out[0] = Math.cos(2 * Math.PI * t);
                    out[1] = Math.sin(2 * Math.PI * t);
                    out[2] = -2 * Math.PI * out[1];
                    out[3] = 2 * Math.PI * out[0];
                },
                0,
                1);
        List<Findings.Mark> breaks = new Search(compile("abs(theta-1) < 1e-9"), circle)
                .sampling(64)
                .signs()
                .run()
                .breaks();
        for (double angle : new double[] {1 - 1e-9, 1 + 1e-9}) {
            assertThat(breaks).anyMatch(mark -> Math.abs(2 * Math.PI * mark.at()[0] - angle) < 1e-14);
        }
        Findings along = new Search(compile("r > 1 - 1e-10"), circle)
                .sampling(64)
                .signs()
                .limit(200)
                .run();
        assertThat(along.breaks()).isEmpty();
        assertThat(along.unresolved()).isEmpty();
    }

    @Test
    void putsPointsOnATinyRoundJump() {
        Findings found = new Search(compile("if((x-0.3)^2 + (y-0.6)^2 < 1e-12, 1e12, 1)"), SQUARE).run();
        assertThat(found.breaks())
                .hasSizeGreaterThan(8)
                .allMatch(mark -> Math.abs(Math.hypot(mark.at()[0] - 0.3, mark.at()[1] - 0.6) - 1e-6) < 1e-14);
    }

    @Test
    void samplesALambda() {
        Findings jump = new Search(Data.of(p -> Math.sin(5 * p.t()) + (p.t() < 0.37 ? 0 : 1e-3)), SECOND)
                .sampling(60)
                .run();
        assertThat(jump.breaks()).singleElement().matches(mark -> Math.abs(mark.at()[0] - 0.37) < 1e-14);
        Data spot = Data.steady(p -> p.x() + Math.exp(-Math.pow(Math.hypot(p.x() - 0.3, p.y() - 0.6) / 1e-3, 2)));
        assertThat(new Search(spot, SQUARE).sampling(192).run().peaks())
                .anyMatch(peak -> Math.hypot(peak.at()[0] - 0.3, peak.at()[1] - 0.6) < 1e-4);
    }

    @Test
    void followsWhatDataWithoutBoundsDeclare() {
        CompiledFormula formula = compile("exp(-((t-0.3)/1e-9)^2) + (abs(t-0.7) < 1e-5)");
        Data declaring = new Data() {
            @Override
            public Vector evaluate(Sample sample) {
                return formula.evaluate(sample);
            }

            @Override
            public List<Data> switches() {
                return formula.switches();
            }

            @Override
            public Optional<List<Data>> exponents() {
                return formula.exponents();
            }
        };
        Findings found = new Search(declaring, SECOND).sampling(100).run();
        assertThat(found.peaks()).anyMatch(peak -> Math.abs(peak.at()[0] - 0.3) < 1e-10);
        assertThat(found.breaks()).anyMatch(mark -> Math.abs(mark.at()[0] - 0.70001) < 1e-14);
    }
}
