package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.HeldPiece;
import org.helmfree.internal.data.DataField;
import org.helmfree.internal.data.Witness;
import org.helmfree.internal.search.BoundarySearch;
import org.helmfree.internal.search.Chart;
import org.helmfree.internal.search.Charts;
import org.helmfree.internal.search.DomainSearch;
import org.helmfree.internal.search.Findings;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * The places at which u may have a spot that falls between the nodes of a rule. Inside the domain u is smooth except
 * where its data are not, so they are the places at which the data have details.
 */
public final class Seeds {
    /** Below this rate a steady field reaches across the domain, so that samples show roughly how large it is. */
    private static final double FAR_REACHING = 10;

    /** A seed on a wall is moved in by this share of the thinnest layer, or of a thousandth of the frame's unit. */
    private static final double INWARD = 0.3;

    private static final double LEAST_RATE = 1000;

    /** Of the pieces of the boundary, the shortest so many get a seed, since a small heater is a piece of its own. */
    private static final int MOST_PIECES = 32;

    private static final List<double[]> MIDDLE = List.of(new double[] {0.5, 0.5});

    private final Task task;
    private @Nullable Points ofData;
    private @Nullable Points ofSource;
    private @Nullable Points inside;
    private boolean searchesWalls = true;

    /** Nothing is searched until it is needed, and then only once. Thread-safe. */
    public Seeds(Task task) {
        this.task = task;
    }

    /** Those at which u itself may have a spot, after time 0 if it evolves. */
    Points ofValues() {
        if (!task.equation().evolves() && Scales.rate(task) <= FAR_REACHING) {
            return within(task, ofData());
        }
        List<Chart> pieces = new ArrayList<>();
        task.boundary().loops().forEach(loop -> loop.forEach(arc -> pieces.add(Charts.along(arc.curve(), 0, 1))));
        task.boundary().shells().forEach(shell -> shell.forEach(face -> pieces.add(Charts.on(face.patch()))));
        List<Points> seeds = new ArrayList<>(List.of(ofData()));
        pieces.stream()
                .sorted(Comparator.comparingDouble(Seeds::radius))
                .limit(MOST_PIECES)
                .forEach(piece -> seeds.add(inward(task, piece.sample(MIDDLE))));
        return within(task, Points.join(seeds));
    }

    /** Those of all the task's data. Beside a thin wall, one may lie outside the domain. */
    synchronized Points ofData() {
        if (ofData == null) {
            ofData = search();
        }
        return ofData;
    }

    private Points search() {
        List<Points> seeds = new ArrayList<>(List.of(inside()));
        addOnEdges(seeds);
        addOnFaces(seeds);
        return Points.join(seeds);
    }

    private Points inside() {
        if (inside == null) {
            List<Points> seeds =
                    new ArrayList<>(List.of(Points.none(task.domain().dimension())));
            double last =
                    task.times().isEmpty() ? 0 : task.times().get(task.times().size() - 1);
            addInside(task, task.initial(), 0, seeds);
            addInside(task, task.velocity(), 0, seeds);
            addInside(task, task.equation().sourceTerm(), last, seeds);
            inside = Points.join(seeds);
        }
        return inside;
    }

    /** Searches the lambdas inside the domain while they are still those of the solve, unless u reaches far anyway. */
    public synchronized void hold() {
        if (task.equation().evolves() || Scales.rate(task) > FAR_REACHING) {
            inside();
        }
    }

    /** Does without a search of the walls' data, if none has been made yet: their lambdas have changed. */
    public synchronized void forgoWalls() {
        searchesWalls = false;
    }

    /** Does without the places inside the domain, if they are not known yet: the lambdas there have changed. */
    public synchronized void forgoInside() {
        inside = inside == null ? Points.none(task.domain().dimension()) : inside;
    }

    /** Those of a steady source, if its field may be too narrow for the task's samples. */
    public synchronized Points ofSource() {
        if (ofSource == null) {
            Data source = task.equation().sourceTerm();
            ofSource = source.dependsOnSpace() && Scales.rate(task) > FAR_REACHING
                    ? of(task, DomainSearch.of(task, source, 0))
                    : Points.none(task.domain().dimension());
        }
        return ofSource;
    }

    /** Those that one search found. */
    static Points of(Task task, DomainSearch search) {
        return within(task, places(search.box(), search.found()).points());
    }

    private static void addInside(Task task, Data data, double horizon, List<Points> seeds) {
        if (data.dependsOnSpace()) {
            seeds.add(of(task, DomainSearch.of(task, data, horizon)));
        }
    }

    private void addOnEdges(List<Points> seeds) {
        for (List<Boundary.Arc> loop : task.boundary().loops()) {
            for (Boundary.Arc arc : loop) {
                Chart chart = Charts.along(arc.curve(), 0, 1);
                Optional<HeldPiece> held = HeldPiece.find(task.boundary(), arc);
                if (held.isPresent()) {
                    seeds.add(inward(task, chart.sample(held.get().details())));
                    continue;
                }
                for (Data data : searched(arc.condition())) {
                    seeds.add(inward(task, places(chart, BoundarySearch.along(task, arc.curve(), data))));
                }
            }
        }
    }

    private void addOnFaces(List<Points> seeds) {
        for (List<Boundary.Face> shell : task.boundary().shells()) {
            for (Boundary.Face face : shell) {
                if (HeldPiece.find(task.boundary(), face).isPresent()) {
                    continue;
                }
                Chart chart = Charts.on(face.patch());
                for (int condition : task.boundary().candidates(face)) {
                    for (Data data : searched(condition)) {
                        seeds.add(inward(task, places(chart, BoundarySearch.on(task, face.patch(), data, false))));
                    }
                }
            }
        }
    }

    private List<Data> searched(int condition) {
        List<Data> varying = new ArrayList<>(BoundarySearch.varying(task, condition));
        if (!searchesWalls) {
            varying.removeIf(Witness::isNeeded);
        }
        return varying;
    }

    /** The distance from a piece's middle to its start. */
    private static double radius(Chart piece) {
        Points two = piece.sample(List.of(MIDDLE.get(0), new double[2])).points();
        double square = 0;
        for (int axis = 0; axis < two.dimension(); axis++) {
            square += Math.pow(two.axis(axis)[0] - two.axis(axis)[1], 2);
        }
        return Math.sqrt(square);
    }

    private static Sample places(Chart chart, Findings found) {
        List<double[]> parameters = new ArrayList<>(found.places());
        parameters.addAll(found.placesOfBreaks());
        return chart.sample(parameters);
    }

    private static Points inward(Task task, Sample onWall) {
        double depth = INWARD / Math.max(LEAST_RATE / Scales.unit(task), Scales.rate(task));
        return DataField.moved(onWall.points(), Objects.requireNonNull(onWall.normals()), -depth);
    }

    private static Points within(Task task, Points points) {
        return points.select(Masks.indices(task.domain().contains(points)));
    }
}
