package org.helmfree.particular.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.internal.search.Findings;
import org.helmfree.internal.search.Findings.Piece;
import org.helmfree.internal.search.Search;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Task;

/**
 * What a {@link Search} of a source found, in the frame's coordinates. The constants are empirical: they trade the cost
 * of the search against the narrowest feature that it reports.
 *
 * @param features its spots, ridges, fronts and jumps
 * @param probes points in the pieces that the search had to make narrow
 * @param volumes the volume that each probe stands for
 * @param unresolved a bound on the integral of the modulus of what the search could not resolve
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Landmarks(List<Feature> features, Points probes, double[] volumes, double unresolved) {
    /** The box searched, in bounding boxes: for formulas and for other data, if bounded and if exterior. */
    private static final double[][] BOX_FACTORS = {{1.2, 1000}, {1.05, 8}};

    /** The first samples along an axis, by dimension. A Gaussian of a ninth of their spacing is seen. */
    private static final int[] SAMPLES = {0, 0, 192, 54};

    /** A peak is a feature if its exponent changes by this much, or if its width is below this share of the box's half. */
    private static final double STEEP = 50;

    private static final double SPIKE = 0.02;

    /** How many widths from a feature the source still shows it. */
    static final double REACH = 6;

    private static final int MOST_POINTS = 64;
    private static final int MOST_PROBES = 400;

    /** Every method surveys the same source, so the results are kept for as long as their task is. */
    private static final Map<Task, Map<Data, Landmarks>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    static Landmarks of(Task task, Data source) {
        if (!source.dependsOnSpace()) {
            return new Landmarks(List.of(), Points.none(task.domain().dimension()), new double[0], 0);
        }
        Map<Data, Landmarks> known =
                KNOWN.computeIfAbsent(task, key -> Collections.synchronizedMap(new IdentityHashMap<>()));
        Landmarks landmarks = known.get(source);
        if (landmarks == null) {
            landmarks = search(task, source);
            known.put(source, landmarks);
        }
        return landmarks;
    }

    private static AxisBox searchBox(Domain domain, Data source) {
        return AxisBox.around(domain)
                .times(BOX_FACTORS[Enclosable.of(source).isPresent() ? 0 : 1][domain.isExterior() ? 1 : 0]);
    }

    /** The box searched. It is a little lopsided, so that lines of symmetry are not the sides of cells. */
    static Chart chart(Domain domain, Data source) {
        AxisBox box = searchBox(domain, source);
        double[] min = new double[box.dimension()];
        double[] max = new double[box.dimension()];
        for (int axis = 0; axis < min.length; axis++) {
            min[axis] = box.centre(axis) - box.half(axis) * (1 + 0.01 / (axis + Math.E));
            max[axis] = box.centre(axis) + box.half(axis);
        }
        return Chart.box(min, max);
    }

    private static Landmarks search(Task task, Data source) {
        Domain domain = task.domain();
        Chart chart = chart(domain, source);
        Findings found = new Search(source, chart)
                .sampling(SAMPLES[domain.dimension()])
                .checking(task::checkpoint)
                .run();
        List<Feature> features = new ArrayList<>();
        Map<Integer, List<double[]>> jumps = new TreeMap<>();
        for (Findings.Mark mark : found.breaks()) {
            jumps.computeIfAbsent(mark.id(), id -> new ArrayList<>()).add(mark.at());
        }
        for (List<double[]> points : jumps.values()) {
            features.add(new Feature(
                    PointDistances.farthestFirst(chart.sample(points).points(), MOST_POINTS), 0));
        }
        AxisBox box = searchBox(domain, source);
        addPeaks(domain, chart, box, found.peaks(), features);
        double unresolved = 0;
        double[] distances = domain.signedDistance(places(chart, found.unresolved()));
        for (int i = 0; i < distances.length; i++) {
            Piece piece = found.unresolved().get(i);
            boolean near = distances[i] < 2 * box.longestHalf() * piece.length();
            unresolved += near ? piece.size() * piece.measure() * box.volume() : 0;
        }
        if (Double.isInfinite(unresolved)) {
            throw new ProblemException(
                    FramedData.keyOf(source),
                    "it has too many peaks or singular points to find them all",
                    "replace the fine pattern by its average");
        }
        List<Piece> probes = found.representatives(MOST_PROBES);
        double[] volumes = new double[probes.size()];
        Arrays.setAll(volumes, i -> probes.get(i).measure() * box.volume());
        return new Landmarks(features, places(chart, probes), volumes, unresolved);
    }

    private static Points places(Chart chart, List<Piece> pieces) {
        List<double[]> parameters = new ArrayList<>();
        for (Piece piece : pieces) {
            parameters.add(piece.at());
        }
        return chart.sample(parameters).points();
    }

    /** One feature for each operation whose peaks are narrow, and lie within {@link #REACH} widths of the domain. */
    private static void addPeaks(Domain domain, Chart chart, AxisBox box, List<Findings.Peak> all, List<Feature> to) {
        Map<Integer, List<Findings.Peak>> groups = new TreeMap<>();
        for (Findings.Peak peak : all) {
            groups.computeIfAbsent(peak.id(), id -> new ArrayList<>()).add(peak);
        }
        for (List<Findings.Peak> peaks : groups.values()) {
            double width = Double.POSITIVE_INFINITY;
            boolean steep = domain.isExterior();
            List<double[]> tops = new ArrayList<>();
            for (Findings.Peak peak : peaks) {
                for (int axis = 0; axis < box.dimension(); axis++) {
                    width = Math.min(width, 2 * box.half(axis) * peak.widths()[axis]);
                }
                steep |= peak.rise() > STEEP;
                tops.add(peak.at());
            }
            Points points = chart.sample(tops).points();
            boolean near = Arrays.stream(domain.signedDistance(points)).min().orElseThrow() <= REACH * width;
            if (near && (steep || width < SPIKE * AxisBox.around(domain).longestHalf())) {
                to.add(new Feature(PointDistances.farthestFirst(points, MOST_POINTS), width));
            }
        }
    }
}
