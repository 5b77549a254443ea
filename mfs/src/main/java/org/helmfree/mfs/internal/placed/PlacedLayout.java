package org.helmfree.mfs.internal.placed;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.internal.reuse.ReusableLayout;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Task;

/** A given number of sources, placed as the user asked. The whole boundary is one cell, refined all alike. */
final class PlacedLayout implements ReusableLayout {
    /** Empirical, as are the bounds on growth below. */
    private static final int FEWEST_CHECKS = 300;
    /** Refinement stops here, to bound the cost of a round. */
    private static final int MOST_SOURCES = 5000;

    private final Placement placement;
    private final int count;
    private final int dimension;
    private final Sources sources;
    private final Sites nodes;
    private final Sites checks;
    private final double spacing;

    PlacedLayout(Placement placement, int count) {
        Task task = placement.request().task();
        this.placement = placement;
        this.count = count;
        this.dimension = task.domain().dimension();
        this.sources = placement.sources(count);
        EvenNodes even = new EvenNodes(task);
        this.nodes = inOneCell(placement.request().collocation() ? even.exactly(count) : even.atLeast(2 * count));
        this.checks = inOneCell(even.atLeast(Math.max(FEWEST_CHECKS, Math.max(3 * count, 3 * nodes.size() / 2))));
        this.spacing = Math.pow(Arrays.stream(checks.nodes().weights()).sum() / count, 1.0 / (dimension - 1));
    }

    private static Sites inOneCell(BoundaryNodes nodes) {
        return new Sites(nodes, new int[nodes.size()]);
    }

    @Override
    public Sources monopoles() {
        return sources;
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
        return 1;
    }

    @Override
    public double length(int cell) {
        return spacing;
    }

    @Override
    public boolean isPinned() {
        return placement.isPinned();
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        if (isPinned() || count >= MOST_SOURCES) {
            return Optional.empty();
        }
        // The error falls exponentially with the density, which grows by the digits lacking over those attained.
        double attained = Math.max(1, -Math.log(Vector.of(residuals).maxAbs()));
        double growth = Math.min(2, Math.max(1.2, 1 + Math.log(Vector.of(excess).maxAbs()) / attained));
        int next = (int) Math.min(MOST_SOURCES, Math.ceil(count * Math.pow(growth, dimension - 1)));
        return Optional.of(new PlacedLayout(placement, next));
    }

    @Override
    public String describe() {
        return count + " sources by the layout " + placement.name();
    }

    /** Its nodes and checks are spread evenly, whatever the data. */
    @Override
    public boolean sees(Task task) {
        return true;
    }
}
