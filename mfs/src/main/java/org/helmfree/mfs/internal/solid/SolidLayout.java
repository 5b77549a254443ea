package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Rim;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.mfs.internal.reuse.ReusableLayout;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** Point sources off each face and sheets of dipoles along each edge. Each node, with its check, is a cell. */
final class SolidLayout implements ReusableLayout {
    /** Only if every edge has a smaller angle than this is a solution likely to be smooth across them all. */
    private static final double CONVEX = 0.9 * Math.PI;

    private final Solid solid;
    private final List<FaceSources> faces;
    private final List<EdgeSourcePlan> plans;
    private final List<SolidRefiner.Outcome> history;
    private final List<NodePair> pairs = new ArrayList<>();
    private final JoinedColumns spread;

    /** The layout to turn to if this one, which ignores the edges, does not converge fast. */
    private final @Nullable Layout withEdges;

    /** Each face's pairs start at this index. */
    private final int[] firsts;

    private final double[] lengths;
    private final double[] targetWeights;
    private final Sources sources;
    private final Sites nodes;
    private final Sites checks;

    SolidLayout(
            Solid solid,
            List<FaceSources> faces,
            List<EdgeSourcePlan> plans,
            List<SolidRefiner.Outcome> history,
            @Nullable Layout withEdges) {
        this.withEdges = withEdges;
        this.solid = solid;
        this.faces = faces;
        this.plans = plans;
        this.history = history;
        firsts = new int[faces.size() + 1];
        List<Vector3> positions = new ArrayList<>();
        List<SpreadSources> parts = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            FaceSources face = faces.get(i);
            face.addSources(solid, positions);
            if (HarmonicSourceLayer.suits(solid, face.lattice())) {
                parts.add(new HarmonicSourceLayer(solid, face.lattice(), (int) face.degree()));
            }
            addPairs(face);
            firsts[i + 1] = pairs.size();
        }
        positions.addAll(VertexSources.of(solid, plans));
        Points points = Vector3.points(positions);
        sources = new Sources(points, solid.request().task().domain().signedDistance(points));
        for (EdgeSourcePlan plan : plans) {
            parts.add(new EdgeColumns(solid, plan));
        }
        spread = new JoinedColumns(parts);
        lengths = new double[pairs.size()];
        targetWeights = new double[pairs.size()];
        Arrays.setAll(lengths, cell -> pairs.get(cell).spacing());
        Arrays.fill(targetWeights, 1);
        for (EdgeSourcePlan plan : plans) {
            for (Rim rim : plan.edge().topology().rims()) {
                weigh(plan, rim);
            }
        }
        nodes = sites(false);
        checks = sites(true);
    }

    private void addPairs(FaceSources face) {
        pairs.addAll(face.pairs(solid));
        for (int i = 0; i < plans.size(); i++) {
            for (Rim rim : plans.get(i).edge().topology().rims()) {
                if (rim.face().index() == face.lattice().topology().index()) {
                    pairs.addAll(plans.get(i).pairs(rim, i, face.spacing(solid, 0)));
                }
            }
        }
    }

    /** Near an edge a residual varies faster and reaches less far. */
    private void weigh(EdgeSourcePlan plan, Rim rim) {
        int face = rim.face().index();
        for (int cell = firsts[face]; cell < firsts[face + 1]; cell++) {
            double distance = rim.distance(pairs.get(cell).node()) + plan.offset(0);
            lengths[cell] = Math.min(lengths[cell], distance);
            targetWeights[cell] *= plan.edge().targetWeight(distance);
        }
    }

    private Sites sites(boolean atChecks) {
        Boundary boundary = solid.request().task().boundary();
        List<Vector3> positions = new ArrayList<>();
        List<Vector3> directions = new ArrayList<>();
        double[] weights = new double[pairs.size()];
        int[] cells = new int[pairs.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            NodePair pair = pairs.get(cell);
            PatchPoint point = atChecks ? pair.check() : pair.node();
            positions.add(point.position());
            directions.add(point.normal());
            weights[cell] = pair.area();
            cells[cell] = cell;
        }
        Points points = Vector3.points(positions);
        Points normals = Vector3.points(directions);
        int[] conditions = new int[cells.length];
        for (int i = 0; i < faces.size(); i++) {
            Boundary.Face wall = faces.get(i).lattice().topology().wall();
            int from = firsts[i];
            int to = firsts[i + 1];
            int[] own = boundary.conditionsAt(wall, points.slice(from, to), normals.slice(from, to));
            System.arraycopy(own, 0, conditions, from, own.length);
        }
        return new Sites(boundary.nodes(points, normals, weights, conditions), cells);
    }

    @Override
    public Sources monopoles() {
        return sources;
    }

    @Override
    public Sources dipoles() {
        return Sources.none(3);
    }

    @Override
    public Optional<SpreadSources> spread() {
        return spread.size() == 0 ? Optional.empty() : Optional.of(spread);
    }

    @Override
    public Sites nodes() {
        return nodes;
    }

    @Override
    public Sites checks() {
        return checks;
    }

    @Override
    public int cells() {
        return pairs.size();
    }

    @Override
    public double length(int cell) {
        return lengths[cell];
    }

    @Override
    public double targetWeight(int cell) {
        return targetWeights[cell];
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        List<List<SolidRefiner.Finding>> findings = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            List<SolidRefiner.Finding> face = new ArrayList<>();
            for (int cell = firsts[i]; cell < firsts[i + 1]; cell++) {
                face.add(
                        new SolidRefiner.Finding(pairs.get(cell), targetWeights[cell] * residuals[cell], excess[cell]));
            }
            findings.add(face);
        }
        SolidRefiner refiner = new SolidRefiner(solid, faces, plans, history, findings);
        return withEdges == null || refiner.convergesFast() ? refiner.next(withEdges) : Optional.of(withEdges);
    }

    @Override
    public Optional<Layout> shortcut() {
        if (plans.isEmpty() || plans.stream().anyMatch(plan -> plan.edge().angle() > CONVEX)) {
            return Optional.empty();
        }
        return Optional.of(new SolidLayout(solid.withoutEdges(), faces, List.of(), List.of(), this));
    }

    @Override
    public String describe() {
        return sources.size() + " point sources"
                + (spread.size() == 0 ? "" : " and " + spread.size() + " sheets of sources");
    }

    @Override
    public boolean sees(Task task) {
        return withEdges instanceof ReusableLayout whole ? whole.sees(task) : solid.sees(task);
    }
}
