import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes the outlines with which pictures draw text where no font is installed. From the project's root:
 *
 * <pre>java io/src/tools/TraceGlyphs.java DejaVuSans.ttf io/src/main/resources/org/helmfree/io/internal/output/picture/glyphs.gz</pre>
 *
 * <p>Each glyph is its character, its advance and its segments (a PathIterator type and its coordinates), ended by -1.
 */
public final class TraceGlyphs {
    private static final float UNITS_PER_EM = 512;

    /** Latin, Greek, Cyrillic, punctuation, scripts, letter-like symbols, arrows, operators and the unknown sign. */
    private static final int[][] RANGES = {
        {0x20, 0x7e}, {0xa0, 0x17f}, {0x386, 0x3f5}, {0x400, 0x45f}, {0x2010, 0x203a}, {0x2070, 0x209c},
        {0x20ac, 0x20ac}, {0x2103, 0x2126}, {0x2190, 0x2194}, {0x2200, 0x222e}, {0x2248, 0x2248}, {0x2260, 0x2265},
        {0xfffd, 0xfffd}
    };

    /** The number of coordinates of each type of segment. */
    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    /** The arguments are the font and the file to write. */
    public static void main(String[] args) throws Exception {
        Font font = Font.createFont(Font.TRUETYPE_FONT, new File(args[0])).deriveFont(UNITS_PER_EM);
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(new FileOutputStream(args[1])))) {
            for (int[] range : RANGES) {
                for (char c = (char) range[0]; c <= range[1]; c++) {
                    if (font.canDisplay(c)) {
                        out.writeChar(c);
                        write(font.createGlyphVector(new FontRenderContext(null, true, true), new char[] {c}), out);
                    }
                }
            }
        }
    }

    private static void write(GlyphVector glyph, DataOutputStream out) throws Exception {
        out.writeShort(Math.round(glyph.getGlyphMetrics(0).getAdvance()));
        float[] coordinates = new float[6];
        for (PathIterator path = glyph.getOutline().getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(coordinates);
            out.writeShort(type);
            for (int i = 0; i < COORDINATES[type]; i++) {
                out.writeShort(Math.round(coordinates[i]));
            }
        }
        out.writeShort(-1);
    }
}
