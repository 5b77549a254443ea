package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.internal.search.Findings.Mark;
import org.helmfree.internal.search.Findings.Peak;

/** Follows up what data without bounds say of themselves: their {@link Data#switches} and {@link Data#exponents}. */
final class DeclaredFeatures {
    /** An exponent this far from zero leaves nothing to see: e^−40 is below rounding. */
    private static final double FADED = 40;

    /** A switch that has fallen to this share of its size is zero. */
    private static final double ZERO = 1e-9;

    /** Descents start from so many points along each axis, by dimension; on a line, from every dip. */
    private static final int[] STARTS = {0, 0, 5, 3, 2};

    private DeclaredFeatures() {}

    static void add(Data data, Chart chart, int samples, Findings findings) {
        int id = 0;
        for (Data sign : data.switches()) {
            id--;
            if (chart.dimension() == 1) {
                findings.breaks.addAll(
                        new Search(sign, chart).sampling(samples).signs().run().breaks);
                continue;
            }
            double size = new Extremes(sign, chart, 1).modulus().seen();
            for (PatternSearch descent : descents(sign, chart, samples)) {
                if (descent.depth() < ZERO * size) {
                    findings.breaks.add(new Mark(id, descent.lowest(), 0));
                }
            }
        }
        for (Data exponent : data.exponents().orElse(List.of())) {
            id--;
            for (PatternSearch descent : descents(exponent, chart, samples)) {
                Peak peak = descent.peak(id, 0);
                if (descent.depth() < FADED && peak.rise() > 1 && !FeatureCollector.isKnown(peak, findings.peaks)) {
                    findings.peaks.add(peak);
                }
            }
        }
    }

    private static List<PatternSearch> descents(Data function, Chart chart, int samples) {
        Data modulus = PatternSearch.modulus(function, 1);
        boolean line = chart.dimension() == 1;
        List<Cell> cells = Cell.whole(chart.dimension()).divided(line ? samples : STARTS[chart.dimension()]);
        double[] sizes = modulus.evaluate(
                        chart.sample(cells.stream().map(Cell::centre).toList()))
                .re();
        List<PatternSearch> descents = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            boolean dip = (i == 0 || sizes[i] < sizes[i - 1]) && (i + 1 == sizes.length || sizes[i] <= sizes[i + 1]);
            if (dip || !line) {
                descents.add(new PatternSearch(modulus, chart, cells.get(i)));
            }
        }
        return descents;
    }
}
