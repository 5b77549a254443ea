package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.Problem;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Grid;
import org.helmfree.io.internal.output.Range;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.solver.Boundary;

/**
 * A flat view of a domain: the whole of a 2D one, or a slice of a 3D one.
 *
 * @param normal the axis that the plane is square to; z in 2D
 * @param level where it crosses that axis
 * @param grid its points, in the two coordinates that are drawn
 * @param loops the closed outlines of the domain in it, in the same coordinates
 */
public record Slice(Domain domain, int normal, double level, Grid grid, List<Points> loops) {
    /**
     * The one plane of a 2D problem, or so many slices along each axis of a 3D one, those square to x first.
     *
     * @param longest the number of points along the longest side of each
     */
    public static List<Slice> of(Problem problem, int longest, int slices) {
        Domain domain = problem.domain();
        Boundary boundary = Boundary.of(domain, problem.conditions());
        List<Range> box = Grid.boxOf(problem);
        if (domain.dimension() == 2) {
            return List.of(new Slice(domain, 2, 0, Grid.over(box, longest), Polylines.loops(boundary, domain.size())));
        }
        Sections sections = new Sections(boundary, domain.size());
        List<Slice> planes = new ArrayList<>();
        for (int normal = 0; normal < 3; normal++) {
            Grid grid = Grid.over(List.of(box.get(across(normal)), box.get(up(normal))), longest);
            Range body = new Range(domain.min()[normal], domain.max()[normal]);
            Range span = domain.isExterior() ? body.padded(body.width() / 2) : body;
            for (int slice = 0; slice < slices; slice++) {
                double share = (slice + 1.0) / (slices + 1);
                double level = Math.abs(span.at(share)) < 1e-6 * span.width() ? 0 : span.at(share);
                planes.add(new Slice(domain, normal, level, grid, sections.at(normal, level)));
            }
        }
        return planes;
    }

    /** The axis that runs across a picture of a plane with this normal. */
    public static int across(int normal) {
        return normal == 0 ? 1 : 0;
    }

    /** The axis that runs up it. */
    public static int up(int normal) {
        return normal == 2 ? 1 : 2;
    }

    /** Such as {@code z = 0.5}; empty in 2D. */
    public String label() {
        if (domain.dimension() == 2) {
            return "";
        }
        int digits = 4 + (int) Math.max(0, Math.log10(Math.abs(level) / domain.size()));
        return Readings.AXES.get(normal) + " = " + Digits.significant(level, digits);
    }

    /** Points of the plane as points of the domain's space. */
    Points inSpace(Points flat) {
        if (domain.dimension() == 2) {
            return flat;
        }
        double[][] axes = new double[3][];
        axes[across(normal)] = flat.axis(0);
        axes[up(normal)] = flat.axis(1);
        axes[normal] = new double[flat.size()];
        Arrays.fill(axes[normal], level);
        return Points.ofAxes(axes);
    }

    /** Those of the points that lie in the plane, in its coordinates. */
    Points flattened(Points points) {
        if (domain.dimension() == 2) {
            return points;
        }
        double[] heights = points.axis(normal);
        Points near = points.select(IntStream.range(0, heights.length)
                .filter(i -> Math.abs(heights[i] - level) <= Polylines.DEVIATION * domain.size())
                .toArray());
        return Points.ofAxes(near.axis(across(normal)), near.axis(up(normal)));
    }
}
