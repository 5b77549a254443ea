package org.helmfree.app.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.helmfree.app.cli.OutputFiles;
import org.helmfree.app.sweep.ResponsePlots.Plot;
import org.helmfree.io.internal.file.ParsedFile;
import org.helmfree.io.internal.output.OutputPath;
import org.helmfree.io.internal.output.picture.LineChart;
import org.helmfree.io.internal.output.picture.Sheet;

/** The files that a sweep or a study can be written to. */
public enum SweepFormat {
    CSV,
    HTML,
    JSON,
    PNG;

    private static final int MOST_CHARTS = 4;
    private static final double CHART_WIDTH = 640;
    private static final double CHART_HEIGHT = 260;

    /** The format that a path's extension names, or else a refusal. */
    public static SweepFormat of(OutputPath output) {
        List<String> names = Arrays.stream(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
        return valueOf(output.format(names).toUpperCase(Locale.ROOT));
    }

    /** Refuses, before any work is done, a path that has no such format or cannot be written. */
    public static void check(List<Path> outputs, ParsedFile file) {
        for (Path path : outputs) {
            of(OutputFiles.out(path, file));
            OutputFiles.out(path, file).requireWritable();
        }
    }

    /** A sink that writes this format. */
    RunSink open(SweepPlan plan, ParsedFile file, OutputStream out) throws IOException {
        return switch (this) {
            case CSV -> new CsvRows(plan, file.problem(), new OutputStreamWriter(out, UTF_8));
            case HTML -> new SweepReport(plan, file, out);
            case JSON -> new JsonRuns(plan, file, new OutputStreamWriter(out, UTF_8));
            case PNG -> new Picture(file.title(), plan, new ResponsePlots(plan, file.problem()), out);
        };
    }

    private record Picture(String title, SweepPlan plan, ResponsePlots response, OutputStream out) implements RunSink {
        @Override
        public void accept(SweepRun run) {
            response.accept(run);
        }

        @Override
        public void finish(Tally tally) throws IOException {
            List<LineChart> charts = response.plots(CHART_WIDTH, CHART_HEIGHT).stream()
                    .limit(MOST_CHARTS)
                    .map(Plot::chart)
                    .toList();
            new Sheet(title, tally + "   ·   " + plan, charts, charts.size() > 2 ? 2 : 1).write(out);
        }
    }
}
