package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.geometry.Patch;

/** A patch of a surface, cut into cells by a square grid of its parameters. */
final class Net {
    private final int side;
    private final List<double[]> nodes = new ArrayList<>();

    Net(Patch patch, int side) {
        this.side = side;
        double[] out = new double[9];
        for (int i = 0; i <= side; i++) {
            for (int j = 0; j <= side; j++) {
                patch.at((double) i / side, (double) j / side, out);
                nodes.add(Arrays.copyOf(out, 3));
            }
        }
    }

    /** The number of cells. */
    int size() {
        return side * side;
    }

    List<double[]> nodes() {
        return nodes;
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
