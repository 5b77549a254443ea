package org.helmfree.io.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.DeflaterOutputStream;
import org.helmfree.io.internal.output.Json;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.picture.Raster;

/**
 * Packs a raster for the report's script. Values become whole numbers of steps above the least. Each is stored as its
 * difference from left + below − below left, which is small in a smooth field, in 16 bits. The low bytes come first,
 * then the high bytes, deflated.
 */
final class PackedRaster {
    /** Finer than the four digits shown under the pointer; every further bit is noise that does not compress. */
    private static final int STEPS = 1 << 14;

    /** Keeps the high byte of a small difference of either sign at zero. */
    private static final int BIAS = 128;

    private PackedRaster() {}

    /** Writes an object; null if the raster has no values. */
    static void write(Raster raster, JsonGenerator json) throws IOException {
        if (raster.range().isEmpty()) {
            json.writeNull();
            return;
        }
        double[] values = raster.values();
        Range range = Range.NONE.with(values);
        int columns = raster.columns();
        int[] levels = new int[values.length];
        byte[] bytes = new byte[2 * values.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (int) Math.round(range.share(values[i]) * STEPS);
            int left = i % columns > 0 ? levels[i - 1] : 0;
            int below = i >= columns ? levels[i - columns] : 0;
            int corner = i % columns > 0 && i >= columns ? levels[i - columns - 1] : 0;
            int difference = levels[i] - (left + below - corner) + BIAS;
            bytes[i] = (byte) difference;
            bytes[levels.length + i] = (byte) (difference >> Byte.SIZE);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(bytes);
        }
        json.writeStartObject();
        Json.number(json, "low", range.low());
        Json.number(json, "step", range.width() / STEPS);
        json.writeBinaryField("data", packed.toByteArray());
        json.writeEndObject();
    }
}
