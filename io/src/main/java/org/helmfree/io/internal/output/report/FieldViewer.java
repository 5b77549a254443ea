package org.helmfree.io.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.io.internal.output.Resources;
import org.helmfree.io.internal.output.SnapshotKind;
import org.helmfree.io.internal.output.picture.ColourScale;
import org.helmfree.io.internal.output.picture.Frames;
import org.helmfree.io.internal.output.picture.Raster;
import org.helmfree.io.internal.output.picture.Slice;
import org.helmfree.io.internal.output.picture.SliceField;
import org.helmfree.io.internal.output.picture.SliceFigure;
import org.helmfree.io.internal.output.picture.SvgCanvas;
import org.helmfree.io.internal.output.picture.Tick;
import org.helmfree.output.Result;

/** The interactive picture of the field: a drawing for each plane, and the data from which viewer.js colours it. */
final class FieldViewer {
    /** The values in one report, which then stays within a few megabytes. */
    private static final double MOST_VALUES = 4e6;

    private static final int MOST_FRAMES_2D = 120;
    private static final int MOST_FRAMES_3D = 24;

    /** Along each axis; odd, so that one passes through the middle. */
    private static final int SLICES = 7;

    private static final int GRID_2D = 280;
    private static final int GRID_3D = 72;
    private static final double WIDTH = 880;
    private static final double HEIGHT = 500;

    /** Times share one colour scale at first, unless that leaves most of them less than this share of it. */
    private static final double FAINT = 0.1;

    private final Result result;
    private final List<ComplexPart> components;
    private final int[] frames;
    private final List<Slice> slices;

    /** By component and frame, over all planes. */
    private final Range[][] ranges;

    FieldViewer(Result result) {
        this.result = result;
        boolean solid = result.problem().domain().dimension() == 3;
        components = ComplexPart.of(result.overview().isComplex());
        frames = SnapshotKind.pick(result.problem(), result.solution().size(), solid ? MOST_FRAMES_3D : MOST_FRAMES_2D);
        double tiles = (double) frames.length * components.size() * (solid ? 3 * SLICES : 1);
        int wanted = result.grid().orElse(solid ? GRID_3D : GRID_2D);
        slices = Slice.of(result.problem(), (int) Math.min(wanted, Math.sqrt(MOST_VALUES / tiles)), SLICES);
        ranges = new Range[components.size()][frames.length];
        Arrays.stream(ranges).forEach(row -> Arrays.fill(row, Range.NONE));
    }

    String html() throws IOException {
        StringWriter data = new StringWriter();
        StringBuilder drawings = new StringBuilder();
        Json.object(data, json -> {
            Json.list(
                    json,
                    "frames",
                    IntStream.of(frames).mapToObj(k -> Frames.label(result, k)).toList());
            json.writeArrayFieldStart("planes");
            for (Slice slice : slices) {
                SliceFigure figure = new SliceFigure(result.problem(), slice, WIDTH, HEIGHT);
                drawings.append(SvgCanvas.render(figure, "The field " + slice.label()));
                writeSlice(slice, figure, json);
            }
            json.writeEndArray();
            writeColours(json);
        });

        return Page.template(
                "viewer.html",
                Map.of(
                        "drawings",
                        drawings.toString(),
                        "note",
                        note(),
                        "data",
                        data.toString().replace("<", "\\u003c"),
                        "script",
                        Resources.text(Page.class, "paint.js") + Resources.text(Page.class, "viewer.js")));
    }

    private String note() {
        int all = result.solution().size();
        String error = " The picture's error estimate is "
                + Digits.error(result.overview().errorEstimate()) + ".";
        return (SnapshotKind.of(result.problem()) == SnapshotKind.MODES ? "" : error)
                + (all > frames.length ? " " + frames.length + " of the " + all + " frames are kept." : "");
    }

    private void writeSlice(Slice slice, SliceFigure figure, JsonGenerator json) throws IOException {
        Rectangle2D area = figure.area();
        json.writeStartObject();
        json.writeStringField("normal", Readings.AXES.get(slice.normal()));
        json.writeStringField("label", slice.label());
        Json.numbers(json, "area", new double[] {area.getX(), area.getY(), area.getWidth(), area.getHeight()});
        writeAxis("across", Slice.across(slice.normal()), slice.grid(), 0, json);
        writeAxis("up", Slice.up(slice.normal()), slice.grid(), 1, json);
        SliceField field = new SliceField(slice, result.overview(), frames);
        json.writeArrayFieldStart("tiles");
        for (int component = 0; component < components.size(); component++) {
            json.writeStartArray();
            for (int frame = 0; frame < frames.length; frame++) {
                Raster raster = field.raster(frame, components.get(component));
                ranges[component][frame] = ranges[component][frame].with(raster.range());
                PackedRaster.write(raster, json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeAxis(String key, int name, Grid grid, int axis, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("name", Readings.AXES.get(name));
        Json.number(json, "low", grid.box().get(axis).low());
        Json.number(json, "high", grid.box().get(axis).high());
        json.writeNumberField("count", grid.counts().get(axis));
        json.writeEndObject();
    }

    private void writeColours(JsonGenerator json) throws IOException {
        Json.number(json, "noise", Frames.noise(result));
        json.writeBooleanField("times", SnapshotKind.of(result.problem()) == SnapshotKind.TIMES);
        json.writeBooleanField("oneScale", Frames.suitOneScale(result, List.of(ranges[0]), FAINT));
        json.writeArrayFieldStart("components");
        for (int component = 0; component < components.size(); component++) {
            boolean signed = ColourScale.isSigned(overall(component));
            json.writeStartObject();
            json.writeStringField("label", components.get(component).label());
            Json.list(json, "stops", ColourScale.stops(signed));
            json.writeFieldName("scale");
            writeScale(overall(component), signed, json);
            json.writeArrayFieldStart("scales");
            for (Range range : ranges[component]) {
                writeScale(range, signed, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private Range overall(int component) {
        return Arrays.stream(ranges[component]).reduce(Range.NONE, Range::with);
    }

    private void writeScale(Range values, boolean signed, JsonGenerator json) throws IOException {
        ColourScale scale = ColourScale.of(values, signed, Frames.noise(result));
        json.writeStartObject();
        Json.number(json, "low", scale.range().low());
        Json.number(json, "high", scale.range().high());
        Json.number(json, "contour", scale.contourStep());
        json.writeArrayFieldStart("ticks");
        for (Tick tick : scale.ticks()) {
            json.writeStartArray();
            Json.number(json, tick.value());
            json.writeString(tick.label());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
