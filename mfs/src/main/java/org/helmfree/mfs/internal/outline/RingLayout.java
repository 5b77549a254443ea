package org.helmfree.mfs.internal.outline;

import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.Sources;
import org.helmfree.solver.Task;

/**
 * A few sources on a distant circle. If the solution continues smoothly far beyond the boundary, they do the work of
 * several times as many near ones, whatever the outline's shape. If it does not, that shows at once.
 */
final class RingLayout extends CellLayout {
    // These constants are empirical. A wider or larger ring converges faster on entire solutions, but loses rank.

    /** The circle's radius, as a share of the domain's size. */
    private static final double RADIUS = 1.3;

    private static final int FEWEST = 20;
    private static final int MOST = 72;

    private final LayoutRequest request;
    private final Outline outline;
    private final Layout general;
    private final int count;
    private final OutlineCells cells;

    /** The −ln(residual) that this ring must reach to be worth refining. */
    private final double promised;

    private RingLayout(LayoutRequest request, Outline outline, Layout general, int count, double promised) {
        this.request = request;
        this.outline = outline;
        this.general = general;
        this.count = count;
        this.promised = promised;
        Spacing even = Spacing.even(outline.loop().length(), outline.loop().length() / count);
        this.cells = new OutlineCells(List.of(new OutlinePlan(outline, even, List.of())), request);
    }

    /** The first ring round an outline, which gives way to the general layout if it converges too slowly. */
    static Layout start(LayoutRequest request, Outline outline, Layout general) {
        double rate = request.rate() * request.task().domain().size();
        int count = (int) Math.min(MOST, Math.max(FEWEST, 4 - 1.3 * Math.log(request.tolerance()) + rate));
        return new RingLayout(request, outline, general, count, (count - rate) / 3);
    }

    @Override
    OutlineCells allCells() {
        return cells;
    }

    @Override
    public Sources monopoles() {
        Domain domain = request.task().domain();
        double[] centre = domain.centre();
        double[][] axes = new double[2][count];
        double[] clearances = new double[count];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            axes[0][i] = centre[0] + RADIUS * domain.size() * Math.cos(angle);
            axes[1][i] = centre[1] + RADIUS * domain.size() * Math.sin(angle);
            clearances[i] = (RADIUS - 0.5) * domain.size();
        }
        return new Sources(Points.ofAxes(axes), clearances);
    }

    @Override
    public Optional<Layout> refine(double[] residuals, double[] excess) {
        double attained = -Math.log(Vector.of(residuals).maxAbs());
        double lacking = Math.log(Math.max(2, Vector.of(excess).maxAbs()));
        double needed = count * (1 + lacking / attained) + 1;
        if (!(attained > promised) || needed > MOST) {
            return Optional.of(general);
        }
        return Optional.of(new RingLayout(request, outline, general, (int) needed + 1, attained + lacking / 2));
    }

    @Override
    public String describe() {
        return count + " sources on a distant circle";
    }

    @Override
    public boolean sees(Task task) {
        return outline.sees(task);
    }
}
