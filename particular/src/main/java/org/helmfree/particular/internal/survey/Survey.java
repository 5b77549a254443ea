package org.helmfree.particular.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Operator;
import org.helmfree.Sample;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Quadrature;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Extremes;
import org.helmfree.linalg.Vector;
import org.helmfree.particular.internal.SourceMisfit;
import org.helmfree.particular.internal.tensor.AxisBox;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/**
 * The narrow features of a source, and the measurement of a misfit with extra samples around each. The constants are
 * empirical: they trade the number of samples against the chance of understating a misfit.
 */
public final class Survey {
    /** Plane waves resolve a feature whose width is at least this share of the box's half, by dimension. */
    private static final double[] SHARP = {0, 0, 1.0 / 14, 1.0 / 7};

    /** The points of a feature round which a misfit is probed. */
    private static final int CENTRES = 24;

    /** The relative accuracy to which the source's largest value is sought before its place is polished. */
    private static final double ROUGHLY = 0.05;

    /** The side of the cube whose volume is the {@link #influence}, in lengths of decay. */
    private static final double INFLUENCE = 6;

    /** The distances from a feature at which it is probed, as shares of the box's half. */
    private static final double NEAREST_PROBE = 1e-8;

    private static final double FARTHEST_PROBE = 1.0 / 12;

    /** Points nearer the boundary than this may be on either side of it, and of a jump that follows it. */
    private static final double SKIN = 1e-8;

    /** Moves a rule's nodes off the lines of symmetry, where sources often jump or divide by zero. */
    private static final double NUDGE = 3e-10;

    /** Nodes along the bounding box's diagonal at which a residual is measured, by dimension. */
    private static final double[] CHECKS = {0, 0, 80, 30};

    /** A source in a small cell raises the potential beside it about this many times more than if it were spread out. */
    private static final double CONCENTRATED = 20;

    private final Domain domain;
    private final Data source;
    private final AxisBox box;
    private final Landmarks landmarks;
    private final List<Feature> features;

    /** The volume over which the equation spreads what happens at a point, if it is less than the domain's. */
    private final double influence;

    private Survey(Task task, Data source) {
        domain = task.domain();
        this.source = source;
        box = AxisBox.around(domain);
        landmarks = Landmarks.of(task, source instanceof SourcePart part ? part.whole() : source);
        features = new ArrayList<>(landmarks.features());
        if (source instanceof SourcePart part) {
            // Its own features come first, since only the first few are tried as centres.
            features.sort(Comparator.comparing(feature -> !part.owns(feature)));
        }
        Optional<Operator> operator = task.equation().steadyOperator();
        double rate = operator.isPresent() ? operator.get().rate() : 0;
        influence = Math.pow(INFLUENCE / rate, box.dimension());
    }

    public static Survey of(Task task, Data source) {
        return new Survey(task, source);
    }

    public List<Feature> features() {
        return features;
    }

    /** Where the source is largest, in the domain or near it: perhaps a pole in a hole, or a peak with a long tail. */
    public double[] peak() {
        Chart chart = Landmarks.chart(domain, source);
        return chart.sample(List.of(new Extremes(source, chart, ROUGHLY).summit()))
                .points()
                .get(0);
    }

    /** Whether there is a spot, ridge or front too narrow for plane waves over the whole box. */
    public boolean hasSharpFeature() {
        return narrowest() < SHARP[box.dimension()];
    }

    /** The width of the narrowest spot, ridge or front, as a share of the box's half; infinite if there is none. */
    public double narrowest() {
        double narrowest = Double.POSITIVE_INFINITY;
        for (Feature feature : features) {
            if (feature.width() > 0) {
                narrowest = Math.min(narrowest, feature.width() / box.longestHalf());
            }
        }
        return narrowest;
    }

    /** The crest factor of the source's narrow detail: its largest value over its root mean square, and at least 1. */
    public double crest() {
        Vector values = source.evaluate(Sample.of(landmarks.probes()));
        double largest = 0;
        double square = 0;
        for (int i = 0; i < values.size(); i++) {
            double size = Double.isFinite(values.abs(i)) ? values.abs(i) : 0;
            largest = Math.max(largest, size);
            square += size * size * landmarks.volumes()[i] / volume();
        }
        return square > 0 ? Math.max(1, largest / Math.sqrt(square)) : 1;
    }

    /** The volume by which integrals are divided to give means: for an exterior domain, the bounding box's. */
    public double volume() {
        return domain.isExterior() ? box.volume() : domain.measure();
    }

    /** The misfit of an approximation that was not fitted at points of the domain. */
    public SourceMisfit measure(Field approximation) {
        return measure(approximation, CHECKS[box.dimension()] / domain.size());
    }

    /** The misfit by a Gauss rule with so many nodes to the unit of length, and around the features. */
    public SourceMisfit measure(Field approximation, double density) {
        Quadrature rule = domain.interior(density);
        double[] shares = Vector.of(rule.weights()).times(1 / volume()).re();
        double[][] axes = new double[box.dimension()][];
        Arrays.setAll(
                axes,
                axis -> Arrays.stream(rule.points().axis(axis))
                        .map(x -> x + NUDGE * box.half(axis) / (axis + 1.3))
                        .toArray());
        Points nodes = Points.ofAxes(axes);
        Vector values = source.evaluateFinite(Sample.of(nodes));
        return complete(SourceMisfit.of(values, approximation.values(nodes), shares), approximation);
    }

    /** A misfit that was measured without regard to the features, with theirs added. */
    public SourceMisfit complete(SourceMisfit coarse, Field approximation) {
        SourceMisfit misfit = coarse;
        for (Feature feature : features) {
            misfit = misfit.plus(around(feature, approximation));
        }
        // The narrow pieces overlap what has been measured, so the larger of the two counts.
        double[] shares = Vector.of(landmarks.volumes()).times(1 / volume()).re();
        SourceMisfit narrow = at(landmarks.probes(), shares, approximation);
        return new SourceMisfit(
                Math.max(misfit.residual(), narrow.residual())
                        + CONCENTRATED * landmarks.unresolved() / Math.min(volume(), influence),
                Math.max(misfit.size(), narrow.size()));
    }

    /**
     * Probes at distances that grow geometrically, each standing for its share of a shell around the feature. Where
     * solutions decay fast, a local misfit is not thinned out over the whole domain, so it counts for more.
     */
    private SourceMisfit around(Feature feature, Field approximation) {
        int dimension = box.dimension();
        double ratio = feature.width() == 0 ? 4 : 1.7;
        double nearest = Math.max(feature.width() / 4, NEAREST_PROBE * box.longestHalf());
        double farthest = Math.max(
                FARTHEST_PROBE * box.longestHalf(), domain.isExterior() ? Landmarks.REACH * feature.width() : 0);
        int shells = (int) Math.ceil(Math.log(farthest / nearest) / Math.log(ratio));
        if (shells <= 0) {
            return SourceMisfit.NONE;
        }
        Points centres =
                feature.points().slice(0, Math.min(CENTRES, feature.points().size()));
        int perShell = Math.max(4 * centres.size(), (feature.width() == 0 ? 16 : 6) * dimension);
        Points directions = PointDistances.directions(dimension, shells * perShell);
        double[][] axes = new double[dimension][directions.size()];
        double[] shares = new double[directions.size()];
        double spread = feature.spread();
        for (int i = 0; i < shares.length; i++) {
            double distance = nearest * Math.pow(ratio, (double) i / perShell);
            for (int axis = 0; axis < dimension; axis++) {
                axes[axis][i] = centres.axis(axis)[i % centres.size()]
                        + distance * directions.axis(axis)[i];
            }
            double area = 2 * Math.PI * (dimension - 1) * Math.pow(distance + spread, dimension - 1);
            shares[i] = area
                    * distance
                    * Math.log(ratio)
                    / perShell
                    / Math.min(volume(), Math.max(influence, area * distance));
        }
        return at(Points.ofAxes(axes), shares, approximation);
    }

    /** The misfit at those of some probes that are inside the domain. */
    private SourceMisfit at(Points probes, double[] shares, Field approximation) {
        if (shares.length == 0) {
            return SourceMisfit.NONE;
        }
        double[] distances = domain.signedDistance(probes);
        Vector values = source.evaluate(Sample.of(probes));
        double[] weights = new double[shares.length];
        for (int i = 0; i < shares.length; i++) {
            weights[i] = distances[i] < -SKIN && Double.isFinite(values.abs(i)) ? shares[i] : 0;
        }
        return SourceMisfit.of(values, approximation.values(probes), weights);
    }
}
