package org.helmfree.io.internal.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helmfree.geometry.Points;
import org.helmfree.io.internal.output.Range;

/** A line plot. */
public final class LineChart implements Graphic<Canvas> {
    /** More lines than there are colours could not be told apart. */
    public static final int MOST_LINES = Colours.SERIES.size();

    /** A line of up to this many points has a dot at each. */
    private static final int MOST_DOTTED = 40;

    /** Positive numbers that span this ratio are spread over a logarithmic axis. */
    private static final double WIDE_SPAN = 300;

    /** Values that differ by less than this share of their size are drawn as level. */
    private static final double LEVEL = 1e-9;

    /**
     * A named line through the points (x, y). A value that is not finite leaves a gap.
     *
     * @param asGiven whether the points are joined in their order, and not from left to right
     * @param doubtful more points, which are drawn as rings and not joined
     */
    public record Line(String name, Points points, boolean asGiven, Points doubtful) {
        /** Through points in any order. */
        public Line(String name, Points points) {
            this(name, points, false, Points.none(2));
        }

        /** From the points' coordinates. */
        public Line(String name, double[] x, double[] y) {
            this(name, Points.ofAxes(x, y));
        }
    }

    /**
     * What an axis shows, and whether it is logarithmic.
     *
     * @param marks where a horizontal logarithmic axis has its ticks; empty for round numbers
     */
    public record Scale(String label, boolean logarithmic, List<Double> marks) {
        /** With ticks at round numbers. */
        public Scale(String label, boolean logarithmic) {
            this(label, logarithmic, List.of());
        }

        /** A linear one. */
        public static Scale of(String label) {
            return new Scale(label, false);
        }

        /** Logarithmic if the values are positive and crowd towards the least, as times over many decades do. */
        public static Scale suiting(String label, double[] values) {
            double[] sorted =
                    Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
            int last = sorted.length - 1;
            return new Scale(
                    label,
                    last >= 2
                            && sorted[0] > 0
                            && sorted[last] > WIDE_SPAN * sorted[0]
                            && sorted[last / 2] < sorted[last] / 10);
        }

        private double[] apply(double[] values) {
            return logarithmic ? Arrays.stream(values).map(Math::log10).toArray() : values;
        }
    }

    private final List<Points> lines = new ArrayList<>();
    private final List<Points> rings = new ArrayList<>();
    private final Axes axes;
    private final Legend legend;

    /** With the first {@link #MOST_LINES} lines, in an area of the given size. */
    public LineChart(Scale across, Scale up, List<Line> all, double width, double height) {
        legend = new Legend(width);
        Range xs = Range.NONE.with(
                across.apply(across.marks.stream().mapToDouble(mark -> mark).toArray()));
        Range ys = Range.NONE;
        boolean counts = true;
        for (Line line : all.subList(0, Math.min(MOST_LINES, all.size()))) {
            if (!line.name.isEmpty()) {
                legend.add(line.name, mark(lines.size()));
            }
            double[] x = across.apply(line.points.axis(0));
            double[] y = up.apply(line.points.axis(1));
            Points doubtful = Points.ofAxes(across.apply(line.doubtful.axis(0)), up.apply(line.doubtful.axis(1)));
            xs = xs.with(x).with(doubtful.axis(0));
            ys = ys.with(y).with(doubtful.axis(1));
            counts &= Arrays.stream(x).allMatch(value -> value == Math.rint(value));
            lines.add(line.asGiven ? Points.ofAxes(x, y) : thinned(sorted(Points.ofAxes(x, y)), (int) width));
            rings.add(doubtful);
        }
        if (all.size() > MOST_LINES) {
            legend.addOmitted(all.size() - MOST_LINES);
        }
        Range x = opened(xs);
        Range y = opened(ys);
        y = up.logarithmic ? new Range(Math.floor(y.low()), Math.ceil(y.high())) : y.padded(0.04 * y.width());
        axes = new Axes(
                horizontal(across, x, width, counts),
                up.logarithmic
                        ? new Axis(up.label, y, height, Tick.whole(y, height / Canvas.LINE / 1.5, true))
                        : Axis.vertical(up.label, y, height));
    }

    private static Axis horizontal(Scale scale, Range range, double width, boolean counts) {
        double most = width / Axis.COLUMN;
        if (!scale.marks.isEmpty()) {
            return new Axis(scale.label, range, width, Tick.marking(scale.marks, range, most));
        }
        if (scale.logarithmic) {
            // Less than a decade would make noise look like a trend.
            Range wide = range.padded(Math.max(0, 1 - range.width()) / 2);
            return new Axis(scale.label, wide, width, Tick.logarithmic(wide, most));
        }
        return counts && range.width() < most
                ? new Axis(scale.label, range, width, Tick.whole(range, most, false))
                : Axis.horizontal(scale.label, range, width);
    }

    private static Mark mark(int line) {
        return Mark.line(Colours.series(line), 1.8);
    }

    private static Range opened(Range range) {
        if (range.isEmpty()) {
            return new Range(0, 1);
        }
        boolean level = range.width() <= LEVEL * range.largest();
        return level ? range.padded(range.largest() == 0 ? 1 : 0.1 * range.largest()) : range;
    }

    private static Points sorted(Points points) {
        double[] x = points.axis(0);
        return points.select(IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** Of each of so many runs of points, the lowest and the highest: no peak is lost. */
    private static Points thinned(Points points, int runs) {
        if (points.size() <= 2 * runs) {
            return points;
        }
        double[] y = points.axis(1);
        int[] kept = new int[2 * runs];
        for (int run = 0; run < runs; run++) {
            int lowest = (int) ((long) run * y.length / runs);
            int highest = lowest;
            for (int i = lowest; i < (run + 1L) * y.length / runs; i++) {
                lowest = y[i] < y[lowest] || !Double.isFinite(y[lowest]) ? i : lowest;
                highest = y[i] > y[highest] || !Double.isFinite(y[highest]) ? i : highest;
            }
            kept[2 * run] = Math.min(lowest, highest);
            kept[2 * run + 1] = Math.max(lowest, highest);
        }
        return points.select(kept);
    }

    @Override
    public double width() {
        return axes.width();
    }

    @Override
    public double height() {
        return axes.height() + legend.height();
    }

    @Override
    public void draw(Canvas canvas) {
        axes.drawRules(canvas);
        axes.draw(canvas);
        for (int i = 0; i < lines.size(); i++) {
            mark(i).draw(canvas, axes.line(lines.get(i)));
            if (lines.get(i).size() <= MOST_DOTTED) {
                canvas.stroke(axes.dots(lines.get(i)), Colours.series(i), 5.5);
            }
            if (rings.get(i).size() > 0) {
                new Mark(Colours.series(i), 7, true, true).draw(canvas, axes.dots(rings.get(i)));
            }
        }
        legend.draw(canvas, axes.area().getX(), axes.height());
    }
}
