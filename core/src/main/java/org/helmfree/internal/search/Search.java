package org.helmfree.internal.search;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;

/**
 * The search for what data do between samples: their jumps, kinks, peaks and poles on a line, a patch or a box.
 *
 * <p>Cells are halved until interval arithmetic shows that a few samples resolve each, or that what they could miss is
 * negligible. Data without bounds go through the same subdivision on the evidence of samples alone.
 *
 * <p>The thresholds and limits in this package are empirical unless they say otherwise. They trade the cells that a
 * search takes against how faint or crowded a feature it still tells apart.
 */
public final class Search {
    /** The most cells to bound for one term. A spot takes a few thousand, and a switch on a line a few dozen. */
    private static final int MOST_CELLS = 100_000;

    private final Data data;
    private final Chart chart;
    private int samples = 1;
    private int limit = MOST_CELLS;
    private boolean signs;
    private Runnable checkpoint = () -> {};

    public Search(Data data, Chart chart) {
        this.data = data;
        this.chart = chart;
    }

    /** Sets the samples along each axis that data without bounds get at first, and that resolve a curved chart. */
    public Search sampling(int count) {
        samples = count;
        return this;
    }

    /** Sets the most cells to bound. */
    public Search limit(int cells) {
        limit = cells;
        return this;
    }

    /** Makes the data count only as above zero or not, as a test does. */
    public Search signs() {
        signs = true;
        return this;
    }

    /** Sets what to call now and then, so that the search can be cancelled. */
    public Search checking(Runnable check) {
        checkpoint = check;
        return this;
    }

    public Findings run() {
        Findings findings = new Findings();
        Optional<Enclosable> bounds = Enclosable.of(data);
        int cells = (samples + SamplingInspector.INTERVALS - 1) / SamplingInspector.INTERVALS;
        if (bounds.isEmpty()) {
            new Subdivision(new SamplingInspector(data, signs), chart, limit, checkpoint).run(cells, findings, 0, 1);
            DeclaredFeatures.add(data, chart, samples, findings);
            return findings;
        }
        ComplexJet whole =
                new Inspector.Bounding(bounds.get(), signs).inspect(chart.hull(samples), Cell.whole(chart.dimension()));
        if (whole.details().isEmpty()) {
            findings.mean = whole.modulus().middle();
            return findings;
        }
        // The terms of a sum are searched apart: each is cheaper to bound, and their details do not crowd one another.
        List<Data> terms = signs ? List.of() : data.terms();
        terms = terms.isEmpty() ? List.of(data) : terms;
        for (int k = 0; k < terms.size(); k++) {
            Inspector inspector =
                    new Inspector.Bounding(Enclosable.of(terms.get(k)).orElseThrow(), signs);
            new Subdivision(inspector, chart, limit, checkpoint)
                    .run(chart.isAffine() ? 1 : 2 * cells, findings, k, terms.size());
        }
        return findings;
    }
}
