package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.helmfree.geometry.Patch;
import org.helmfree.geometry.Points;

/** A patch of a surface, cut into cells by a square grid of its parameters. */
final class Net {
    private final int side;
    private final List<double[]> nodes = new ArrayList<>();
    private final Points centres;
    private final Points normals;

    Net(Patch patch, int side) {
        this.side = side;
        double[] out = new double[9];
        for (int i = 0; i <= side; i++) {
            for (int j = 0; j <= side; j++) {
                patch.at((double) i / side, (double) j / side, out);
                nodes.add(Arrays.copyOf(out, 3));
            }
        }
        double[][] middles = new double[size()][];
        double[][] outwards = new double[size()][];
        for (int cell = 0; cell < size(); cell++) {
            int row = cell / side;
            patch.at((row + 0.5) / side, (cell % side + 0.5) / side, out);
            middles[cell] = Arrays.copyOf(out, 3);
            Vector3D cross = new Vector3D(out[3], out[4], out[5]).crossProduct(new Vector3D(out[6], out[7], out[8]));
            outwards[cell] = cross.scalarMultiply(1 / cross.getNorm()).toArray();
        }
        centres = Points.of(middles);
        normals = Points.of(outwards);
    }

    /** The number of cells. */
    int size() {
        return side * side;
    }

    List<double[]> nodes() {
        return nodes;
    }

    /** The middle of each cell. */
    Points centres() {
        return centres;
    }

    /** The unit normal there, out of the domain. */
    Points normals() {
        return normals;
    }

    /** A cell's four corners, in order around it. */
    List<double[]> cell(int cell) {
        int first = cell + cell / side;
        return List.of(
                nodes.get(first), nodes.get(first + side + 1), nodes.get(first + side + 2), nodes.get(first + 1));
    }

    /** The lines at u = 1, u = 0, v = 0 and v = 1. */
    List<List<double[]>> sides() {
        return List.of(line(side * (side + 1), 1), line(0, 1), line(0, side + 1), line(side, side + 1));
    }

    private List<double[]> line(int first, int stride) {
        return IntStream.rangeClosed(0, side)
                .mapToObj(k -> nodes.get(first + k * stride))
                .toList();
    }
}
