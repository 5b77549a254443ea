package org.helmfree.app.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.helmfree.app.study.Convergence.Curve;
import org.helmfree.app.study.Convergence.Row;
import org.helmfree.app.sweep.SweepFormat;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.picture.LineChart;
import org.helmfree.io.internal.output.picture.LineChart.Line;
import org.helmfree.io.internal.output.picture.LineChart.Scale;
import org.helmfree.io.internal.output.picture.Sheet;
import org.helmfree.io.internal.output.report.Page;

/** The files of a study. Its plots have the error against the size, if there is one, and against the time. */
record StudyReport(Convergence study, ParsedFile file) {
    private static final double WIDTH = 400;
    private static final double HEIGHT = 300;

    void write(SweepFormat format, OutputStream out) throws IOException {
        switch (format) {
            case CSV -> StudyData.csv(study, new OutputStreamWriter(out, UTF_8));
            case JSON -> StudyData.json(study, file.title(), new OutputStreamWriter(out, UTF_8));
            case HTML -> page().write(out);
            case PNG -> sheet().write(out);
        }
    }

    private Sheet sheet() {
        List<LineChart> charts = new ArrayList<>();
        study.size().ifPresent(size -> charts.add(bySize(size)));
        charts.add(byTime());
        return new Sheet(
                file.title(), "Against " + new StudyText(study).reference() + "." + key(), charts, charts.size());
    }

    private Page page() {
        StudyText text = new StudyText(study);
        Page page = new Page(
                file.title(), "A study of " + String.join(" and ", study.plan().keys()));
        int runs = study.plan().size();
        page.status(study.answers() + " of " + runs + " runs measured", study.answers() == runs);
        page.fact("Errors against", text.reference());
        page.section("Convergence");
        study.size().ifPresent(size -> page.figure(bySize(size), "The true error against " + size.key() + "." + key()));
        page.figure(byTime(), "The true error against the time of a solve." + key());
        page.section("Runs");
        page.table(text.table());
        List<String> notes = new ArrayList<>(text.notes());
        notes.addAll(text.remarks());
        page.list("Notes", notes);
        page.source(study.plan().source(file));
        return page;
    }

    /** Explains what the plots mark or leave out, if anything. */
    private String key() {
        boolean rings = study.rows().stream().anyMatch(row -> row.run().isUnresolved());
        return (rings ? " Rings are within the reference's error." : "")
                + (study.answers() < study.plan().size() ? " Failed and diverged runs are left out." : "");
    }

    private LineChart bySize(Size size) {
        return chart(new Scale(size.key(), true, size.values()), Row::size);
    }

    private LineChart byTime() {
        return chart(new Scale("seconds", true), row -> row.run().seconds());
    }

    private LineChart chart(Scale across, ToDoubleFunction<Row> place) {
        List<Line> lines = new ArrayList<>();
        for (Curve curve : study.curves()) {
            String order = Double.isNaN(curve.order()) ? "" : "last order " + StudyText.order(curve.order());
            lines.add(new Line(
                    curve.name().isEmpty() || order.isEmpty() ? curve.name() + order : curve.name() + ": " + order,
                    points(curve, place, Measurement::counts),
                    true,
                    points(curve, place, Measurement::isUnresolved)));
        }
        return new LineChart(across, new Scale("true error", true), lines, WIDTH, HEIGHT);
    }

    /** With a gap for each run that is not shown. */
    private static Points points(Curve curve, ToDoubleFunction<Row> place, Predicate<Measurement> shown) {
        return Points.ofAxes(
                curve.rows().stream().mapToDouble(place).toArray(),
                curve.rows().stream()
                        .map(Row::run)
                        .mapToDouble(run -> shown.test(run) ? run.error() : Double.NaN)
                        .toArray());
    }
}
