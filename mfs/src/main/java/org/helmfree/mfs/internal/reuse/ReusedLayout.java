package org.helmfree.mfs.internal.reuse;

import java.util.Arrays;
import java.util.Optional;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/** A layout whose nodes and checks read their conditions from another task than the one that it was designed for. */
public record ReusedLayout(Layout designed, Boundary boundary, Sites nodes, Sites checks) implements Layout {
    /** Takes a boundary that is cut into the same pieces as the layout's own. */
    public static ReusedLayout of(Layout layout, Boundary boundary) {
        Layout designed = designOf(layout);
        return new ReusedLayout(designed, boundary, on(boundary, designed.nodes()), on(boundary, designed.checks()));
    }

    /** A layout as it was designed. */
    public static Layout designOf(Layout layout) {
        return layout instanceof ReusedLayout reused ? reused.designed : layout;
    }

    private static Sites on(Boundary boundary, Sites sites) {
        BoundaryNodes old = sites.nodes();
        return new Sites(boundary.nodes(old.points(), old.normals(), old.weights(), old.conditions()), sites.cells());
    }

    /** Whether it has the same a and b at every node and check as another on the same design, and so the same rows. */
    public boolean hasRowsOf(Layout other) {
        return agree(nodes.nodes(), other.nodes().nodes())
                && agree(checks.nodes(), other.checks().nodes());
    }

    private static boolean agree(BoundaryNodes one, BoundaryNodes other) {
        return agree(one.a(), other.a()) && agree(one.b(), other.b());
    }

    private static boolean agree(Vector one, Vector other) {
        return Arrays.equals(one.re(), other.re()) && Arrays.equals(one.im(), other.im());
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        return designed.refine(residuals, excess).map(finer -> of(finer, boundary));
    }

    @Override
    public Sources monopoles() {
        return designed.monopoles();
    }

    @Override
    public Sources dipoles() {
        return designed.dipoles();
    }

    @Override
    public Optional<SpreadSources> spread() {
        return designed.spread();
    }

    @Override
    public int cells() {
        return designed.cells();
    }

    @Override
    public double length(int cell) {
        return designed.length(cell);
    }

    @Override
    public double targetWeight(int cell) {
        return designed.targetWeight(cell);
    }

    @Override
    public double ripple(int cell) {
        return designed.ripple(cell);
    }

    @Override
    public boolean isPinned() {
        return designed.isPinned();
    }

    @Override
    public String describe() {
        return designed.describe();
    }
}
