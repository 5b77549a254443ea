package org.helmfree.io.internal.output.picture;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.helmfree.io.internal.output.Resources;

/**
 * Text as outlines, which {@code io/src/tools/TraceGlyphs.java} has traced. Java's own text fails on a machine with no
 * fonts, even for a font that is supplied.
 */
final class Glyphs {
    private static final double UNITS_PER_EM = 512;
    private static final int UNKNOWN = 0xfffd;
    private static final String ELLIPSIS = "…";

    private record Glyph(int advance, Shape outline) {}

    private static final Map<Integer, Glyph> GLYPHS = load();

    private Glyphs() {}

    /** The outline of a line of text that starts at the origin, on its baseline. */
    static Shape outline(String text, double size) {
        Path2D line = new Path2D.Double();
        double scale = size / UNITS_PER_EM;
        AffineTransform pen = AffineTransform.getScaleInstance(scale, scale);
        for (Glyph glyph : glyphs(text)) {
            line.append(glyph.outline.getPathIterator(pen), false);
            pen.translate(glyph.advance, 0);
        }
        return line;
    }

    /** The width of a line of text. */
    static double width(String text, double size) {
        return glyphs(text).stream().mapToDouble(Glyph::advance).sum() * size / UNITS_PER_EM;
    }

    /** The text, cut short if it is wider than there is room for. */
    static String fitted(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + ELLIPSIS, size) <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + ELLIPSIS;
    }

    private static List<Glyph> glyphs(String text) {
        Glyph unknown = Objects.requireNonNull(GLYPHS.get(UNKNOWN));
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(c -> GLYPHS.getOrDefault(Character.isWhitespace(c) ? ' ' : c, unknown))
                .toList();
    }

    private static Map<Integer, Glyph> load() {
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Resources.bytes(Glyphs.class, "glyphs.gz")))) {
            ShortBuffer data = ByteBuffer.wrap(in.readAllBytes()).asShortBuffer();
            Map<Integer, Glyph> glyphs = new HashMap<>();
            while (data.hasRemaining()) {
                glyphs.put(Short.toUnsignedInt(data.get()), new Glyph(data.get(), readOutline(data)));
            }
            return Map.copyOf(glyphs);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Shape readOutline(ShortBuffer data) {
        Path2D path = new Path2D.Float();
        for (int type = data.get(); type >= 0; type = data.get()) {
            switch (type) {
                case PathIterator.SEG_MOVETO -> path.moveTo(data.get(), data.get());
                case PathIterator.SEG_LINETO -> path.lineTo(data.get(), data.get());
                case PathIterator.SEG_QUADTO -> path.quadTo(data.get(), data.get(), data.get(), data.get());
                case PathIterator.SEG_CLOSE -> path.closePath();
                default -> throw new IllegalStateException("TrueType has no segment of type " + type);
            }
        }
        return path;
    }
}
