package org.helmfree.io.internal.output.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Markup;
import org.helmfree.output.Result;

/** One file of VTK's XML image data, with its arrays in base 64. */
final class ImageDataFile {
    /** The bit of {@code vtkGhostType} with which VTK hides a point, and the cells around it. */
    private static final byte HIDDEN = 2;

    /** Bytes encoded at once: a multiple of three, so that base 64 pads only an array's end, and of eight. */
    private static final int CHUNK = 3 << 15;

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);

    /**
     * Writes all that comes before the arrays.
     *
     * @param facts arrays that belong to the whole file
     * @param scalars the name of the array to show first
     */
    ImageDataFile(OutputStream out, Result result, Grid grid, List<DataColumn> facts, String scalars)
            throws IOException {
        this.out = out;
        StringJoiner extent = new StringJoiner(" ");
        StringJoiner origin = new StringJoiner(" ");
        StringJoiner spacing = new StringJoiner(" ");
        for (int axis = 0; axis < 3; axis++) {
            boolean there = axis < grid.box().size();
            extent.add("0 " + (there ? grid.counts().get(axis) - 1 : 0));
            origin.add(Digits.full(there ? grid.box().get(axis).low() : 0));
            spacing.add(Digits.full(grid.spacing(there ? axis : 0)));
        }
        print("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        print("<VTKFile type=\"ImageData\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
        print("<ImageData WholeExtent=\"" + extent + "\" Origin=\"" + origin + "\" Spacing=\"" + spacing + "\">\n");
        print("<FieldData>\n");
        byte[] title = (result.title().replace('\0', ' ') + '\0').getBytes(UTF_8);
        array(
                "Array",
                "type=\"String\" Name=\"title\" NumberOfTuples=\"1\"",
                title.length,
                1,
                i -> buffer.put(title[i]));
        write(new DataColumn("errorEstimate", new double[] {result.solution().errorEstimate()}));
        for (DataColumn fact : facts) {
            write(fact);
        }
        print("</FieldData>\n<Piece Extent=\"" + extent + "\">\n");
        print("<PointData Scalars=\"" + Markup.escape(scalars) + "\">\n");
    }

    void write(DataColumn column) throws IOException {
        double[] values = column.values();
        String attributes = "type=\"Float64\" Name=\"" + Markup.escape(column.name()) + "\" NumberOfTuples=\""
                + values.length + "\"";
        array("DataArray", attributes, values.length, Double.BYTES, i -> buffer.putDouble(values[i]));
    }

    /** Writes the masks, in both of the ways that VTK knows, and ends the file. */
    void finish(boolean[] inside) throws IOException {
        array(
                "DataArray",
                "type=\"UInt8\" Name=\"vtkValidPointMask\"",
                inside.length,
                1,
                i -> buffer.put((byte) (inside[i] ? 1 : 0)));
        array(
                "DataArray",
                "type=\"UInt8\" Name=\"vtkGhostType\"",
                inside.length,
                1,
                i -> buffer.put(inside[i] ? 0 : HIDDEN));
        print("</PointData>\n</Piece>\n</ImageData>\n</VTKFile>\n");
        out.close();
    }

    private void array(String tag, String attributes, int count, int bytesEach, IntConsumer put) throws IOException {
        print("<" + tag + " " + attributes + " format=\"binary\">");
        buffer.putLong((long) count * bytesEach);
        for (int i = 0; i < count; i++) {
            if (!buffer.hasRemaining()) {
                drain();
            }
            put.accept(i);
        }
        drain();
        print("</" + tag + ">\n");
    }

    private void drain() throws IOException {
        out.write(Base64.getEncoder().encode(Arrays.copyOf(buffer.array(), buffer.position())));
        buffer.clear();
    }

    private void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
