package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Points;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.solver.Boundary;
import org.jspecify.annotations.Nullable;

/** Point sources off each face and filaments along each crease. Every node, with its check, is a cell of its own. */
final class SolidLayout implements Layout {
    private final Solid solid;
    private final List<FaceSources> coverings;
    private final List<EdgeSourcePlan> ladders;
    private final List<Growth.Mark> history;
    private final List<Probe> probes = new ArrayList<>();
    private final Joined spread;

    /** The layout to turn to if this one, which ignores the creases, does not converge fast. */
    private final @Nullable Layout general;

    /** Each covering's probes start at this index. */
    private final int[] firsts;

    private final double[] lengths;
    private final double[] exposures;
    private final Sources sources;
    private final Sites nodes;
    private final Sites checks;

    SolidLayout(
            Solid solid,
            List<FaceSources> coverings,
            List<EdgeSourcePlan> ladders,
            List<Growth.Mark> history,
            @Nullable Layout general) {
        this.general = general;
        this.solid = solid;
        this.coverings = coverings;
        this.ladders = ladders;
        this.history = history;
        firsts = new int[coverings.size() + 1];
        List<Vector3> positions = new ArrayList<>();
        List<SpreadSources> parts = new ArrayList<>();
        for (int i = 0; i < coverings.size(); i++) {
            FaceSources covering = coverings.get(i);
            covering.addSources(solid, positions);
            if (HarmonicSourceLayer.suits(solid, covering.sheet())) {
                parts.add(new HarmonicSourceLayer(solid, covering.sheet(), (int) covering.degree()));
            }
            addProbes(covering);
            firsts[i + 1] = probes.size();
        }
        positions.addAll(Tips.of(solid, ladders));
        Points points = Vector3.points(positions);
        sources = new Sources(points, solid.demand().task().domain().signedDistance(points));
        for (EdgeSourcePlan ladder : ladders) {
            parts.add(new EdgeColumns(solid, ladder));
        }
        spread = new Joined(parts);
        lengths = new double[probes.size()];
        exposures = new double[probes.size()];
        for (int i = 0; i < coverings.size(); i++) {
            weigh(i);
        }
        nodes = sites(false);
        checks = sites(true);
    }

    private void addProbes(FaceSources covering) {
        probes.addAll(covering.probes(solid));
        for (int i = 0; i < ladders.size(); i++) {
            for (Rim rim : ladders.get(i).crease().rims()) {
                if (rim.sheet().equals(covering.sheet())) {
                    probes.addAll(ladders.get(i).probes(rim, i, covering.spacing(solid, 0)));
                }
            }
        }
    }

    /** Near a crease a residual varies faster and reaches less far. */
    private void weigh(int covering) {
        for (int cell = firsts[covering]; cell < firsts[covering + 1]; cell++) {
            lengths[cell] = probes.get(cell).spacing();
            exposures[cell] = 1;
        }
        for (EdgeSourcePlan ladder : ladders) {
            for (Rim rim : ladder.crease().rims()) {
                boolean borders = rim.sheet().equals(coverings.get(covering).sheet());
                for (int cell = firsts[covering]; borders && cell < firsts[covering + 1]; cell++) {
                    double distance = rim.distance(probes.get(cell).node()) + ladder.offset(0);
                    lengths[cell] = Math.min(lengths[cell], distance);
                    exposures[cell] *= ladder.crease().exposure(distance);
                }
            }
        }
    }

    private Sites sites(boolean atChecks) {
        Boundary boundary = solid.demand().task().boundary();
        List<Vector3> positions = new ArrayList<>();
        List<Vector3> directions = new ArrayList<>();
        double[] weights = new double[probes.size()];
        int[] cells = new int[probes.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            Probe probe = probes.get(cell);
            Spot spot = atChecks ? probe.check() : probe.node();
            positions.add(spot.position());
            directions.add(spot.normal());
            weights[cell] = probe.area();
            cells[cell] = cell;
        }
        Points points = Vector3.points(positions);
        Points normals = Vector3.points(directions);
        int[] conditions = new int[cells.length];
        for (int i = 0; i < coverings.size(); i++) {
            FaceLattice sheet = coverings.get(i).sheet();
            int from = firsts[i];
            int to = firsts[i + 1];
            int[] own = boundary.conditionsAt(sheet.face(), points.slice(from, to), normals.slice(from, to));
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
        return probes.size();
    }

    @Override
    public double length(int cell) {
        return lengths[cell];
    }

    @Override
    public double targetWeight(int cell) {
        return exposures[cell];
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        List<List<Growth.Finding>> findings = new ArrayList<>();
        for (int i = 0; i < coverings.size(); i++) {
            List<Growth.Finding> face = new ArrayList<>();
            for (int cell = firsts[i]; cell < firsts[i + 1]; cell++) {
                face.add(new Growth.Finding(probes.get(cell), exposures[cell] * residuals[cell], excess[cell]));
            }
            findings.add(face);
        }
        Growth growth = new Growth(solid, coverings, ladders, history, findings);
        return general == null || growth.isFast() ? growth.next(general) : Optional.of(general);
    }

    @Override
    public Optional<Layout> shortcut() {
        for (EdgeSourcePlan ladder : ladders) {
            if (ladder.crease().wedge().angle() > 0.9 * Math.PI) {
                return Optional.empty();
            }
        }
        if (ladders.isEmpty()) {
            return Optional.empty();
        }
        Solid smooth = solid.uncreased();
        return Optional.of(new SolidLayout(smooth, coverings, List.of(), List.of(), this));
    }

    @Override
    public String describe() {
        return sources.size() + " point sources"
                + (spread.size() == 0 ? "" : " and " + spread.size() + " sheets of sources");
    }
}
