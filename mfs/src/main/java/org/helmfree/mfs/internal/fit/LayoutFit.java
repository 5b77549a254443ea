package org.helmfree.mfs.internal.fit;

import java.util.Optional;
import org.helmfree.Operator;
import org.helmfree.internal.resolvent.ReusableFit;
import org.helmfree.internal.resolvent.Sharing;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.internal.reuse.ReusableLayout;
import org.helmfree.mfs.internal.reuse.ReusedLayout;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** The least-squares fit of one layout's fundamental solutions to boundary values. Its parts are made on first use. */
final class LayoutFit implements ReusableFit {
    private final FitContext context;
    private final Layout layout;
    private @Nullable SourceBasis basis;
    private @Nullable Factored factored;
    private @Nullable Estimator estimator;

    LayoutFit(FitContext context, Layout layout) {
        this.context = context;
        this.layout = layout;
    }

    Layout layout() {
        return layout;
    }

    /** With a finer layout, which aims at this relative error. */
    LayoutFit refined(Layout finer, double tolerance) {
        return new LayoutFit(context.aimingAt(tolerance), finer);
    }

    @Override
    public BoundaryFit with(Operator operator) {
        return new LayoutFit(context.with(operator), layout);
    }

    @Override
    public BoundaryNodes nodes() {
        return layout.nodes().nodes();
    }

    @Override
    public synchronized SourceBasis basis() {
        if (basis == null) {
            boolean exterior = context.task().domain().isExterior();
            boolean constant = context.kernel().isLogarithmic() && !(exterior && context.hasFreeConstant());
            basis = new SourceBasis(
                    context.kernel(),
                    layout.monopoles(),
                    layout.dipoles(),
                    layout.spread().orElse(null),
                    constant,
                    exterior,
                    context.task().workers(),
                    Sharing.prepares(context.task()) ? new KeptRows() : null);
        }
        return basis;
    }

    private synchronized Factored factored() {
        if (factored == null) {
            factored = Factored.of(context, basis(), layout);
        }
        return factored;
    }

    /** The constant to take out of these values at the nodes. A pinned layout is left as the user made it. */
    ConstantShift shiftOf(Vector values) {
        return context.admitsConstants() && !layout.isPinned()
                ? ConstantShift.of(
                        factored().equations().scaled(nodes().a()),
                        factored().equations().scaled(values))
                : ConstantShift.NONE;
    }

    /** The maximum principle's bound on the solution for these values at the nodes; infinite if there is none. */
    double bound(Vector values) {
        BoundaryNodes nodes = nodes();
        boolean holds = context.hasMaximumPrinciple();
        double bound = 0;
        for (int i = 0; i < nodes.size(); i++) {
            holds &= nodes.a().im(i) == 0
                    && nodes.b().im(i) == 0
                    && nodes.a().re(i) * nodes.b().re(i) >= 0;
            bound = values.abs(i) == 0
                    ? bound
                    : Math.max(bound, values.abs(i) / nodes.a().abs(i));
        }
        return holds ? bound : Double.POSITIVE_INFINITY;
    }

    synchronized Estimator estimator() {
        if (estimator == null) {
            estimator = new Estimator(context, basis(), layout, factored());
        }
        return estimator;
    }

    @Override
    public Vector coefficients(Vector values) {
        return factored().coefficients(values);
    }

    @Override
    public Matrix coefficients(Matrix values) {
        return factored().coefficients(values);
    }

    @Override
    public Fitted solve(BoundaryValues values) {
        return new LayoutFitted(this, values);
    }

    @Override
    public BoundaryFit shortcut() {
        Optional<Layout> shortcut = layout.shortcut();
        return shortcut.map(small -> new LayoutFit(context, small))
                .filter(small -> small.estimator().hasTrustedWeights())
                .orElse(this);
    }

    @Override
    public boolean isPinned() {
        return layout.isPinned();
    }

    @Override
    public String describe() {
        return layout.describe() + ", fitted at " + layout.nodes().size() + " nodes";
    }

    @Override
    public Targets targets() {
        return context.targets();
    }

    @Override
    public double tolerance() {
        return context.tolerance();
    }

    @Override
    public boolean sees(Task task) {
        return ReusedLayout.designOf(layout) instanceof ReusableLayout design && design.sees(task);
    }

    @Override
    public Optional<BoundaryFit> reuse(Task task) {
        ReusedLayout reused = ReusedLayout.of(layout, task.boundary());
        if (!reused.hasRowsOf(layout)) {
            return Optional.empty();
        }
        LayoutFit same = new LayoutFit(context.on(task), reused);
        same.basis = basis().on(task.workers());
        same.factored = factored();
        same.estimator = estimator();
        return Optional.of(same);
    }
}
