package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Workers;
import org.helmfree.numerics.internal.arrays.Indices;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.numerics.internal.dense.PartialElimination;

/**
 * One cluster's share of the factorisation: a node of its tree. The outside reaches its rows only through g, the values at its skeleton
 * rows, and sees its columns only through y, the strengths of its skeleton columns. Its other columns are eliminated
 * here, which leaves a small problem in (g, y) for the parent.
 *
 * <p>The node's <em>variables</em> are g, then the strengths of its columns: its children's skeletons, then its own.
 * The elimination takes them in another order: g, y, and the redundant columns.
 */
final class ClusterFactor {
    /**
     * A child as its parent sees it.
     *
     * @param coupling maps the variables {@code others} to the child's g
     * @param own the variables that are the child's y
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Link(ClusterFactor child, Matrix coupling, int[] others, int[] own) {}

    /** What a cluster's rows and columns were before it was compressed, and which of them stay. */
    @SuppressWarnings("ArrayRecordComponent")
    record Skeletons(int[] rows, Skeleton ofRows, int[] columns, Skeleton ofColumns) {}

    private final List<Link> links = new ArrayList<>();
    private final int incoming;
    private final int outgoing;
    private final int[] order;
    private final Matrix weights;
    private final int[] ownRows;
    private final int[] ownColumns;
    private final double[] ownScales;
    private final PartialElimination elimination;

    ClusterFactor(
            ScaledEntries entries,
            Skeletons skeletons,
            List<ClusterFactor> children,
            double damping,
            Workers workers,
            DoubleConsumer reserve) {
        Skeleton ofColumns = skeletons.ofColumns();
        incoming = skeletons.ofRows().kept().length;
        outgoing = ofColumns.kept().length;
        weights = ofColumns.weights();
        int variables = incoming + skeletons.columns().length;
        order = Indices.join(
                Indices.range(0, incoming),
                Indices.pick(
                        Indices.range(incoming, variables), Indices.join(ofColumns.kept(), ofColumns.redundant())));
        // The system twice over while it is reordered, and its triangle.
        reserve.accept(
                3.0 * Double.BYTES * (entries.isComplex() ? 2 : 1) * variables * (skeletons.rows().length + variables));
        Matrix spread = skeletons.ofRows().interpolation().transpose();
        List<Matrix> blocks = new ArrayList<>();
        int row = 0;
        int column = 0;
        for (ClusterFactor child : children) {
            int[] rows = Indices.range(row, row + child.incoming);
            int[] own = Indices.range(incoming + column, incoming + column + child.outgoing);
            int[] foreign = Indices.join(
                    Indices.range(0, column), Indices.range(column + child.outgoing, variables - incoming));
            int[] others =
                    Indices.join(Indices.range(0, incoming), Indices.pick(Indices.range(incoming, variables), foreign));
            Link link = new Link(child, values(entries, skeletons, spread, rows, foreign), others, own);
            links.add(link);
            blocks.add(reducedRows(link, workers));
            row += child.incoming;
            column += child.outgoing;
        }
        int[] rows = Indices.range(row, skeletons.rows().length);
        blocks.add(values(entries, skeletons, spread, rows, Indices.range(0, variables - incoming)));
        int[] columns = Indices.pick(skeletons.columns(), Indices.range(column, variables - incoming));
        ownRows = entries.indices(Indices.pick(skeletons.rows(), rows));
        ownColumns = entries.indices(columns);
        ownScales = entries.scales(columns);
        elimination = PartialElimination.of(decoupled(Matrices.stack(blocks), workers), kept(), damping, workers);
    }

    /** Maps g and the strengths of some of the node's columns to the values at some of its rows. */
    private static Matrix values(ScaledEntries entries, Skeletons skeletons, Matrix spread, int[] rows, int[] columns) {
        Matrix direct = entries.block(Indices.pick(skeletons.rows(), rows), Indices.pick(skeletons.columns(), columns));
        return Matrices.beside(Matrices.rows(spread, rows), direct);
    }

    /** A child's remaining problem, in this node's variables. */
    private Matrix reducedRows(Link link, Workers workers) {
        ClusterFactor child = link.child();
        Matrix reduced = child.elimination.reduced();
        Matrix rows = Matrix.zeros(reduced.rows(), order.length, reduced.isComplex());
        Matrix ofIncoming = Matrices.columns(reduced, Indices.range(0, child.incoming));
        Matrices.setColumns(rows, link.others(), ofIncoming.times(link.coupling(), workers));
        Matrices.setColumns(rows, link.own(), Matrices.columns(reduced, Indices.range(child.incoming, child.kept())));
        return rows;
    }

    /** Changes the unknowns to (g, y, redundant), where y = skeleton + weights·redundant. */
    private Matrix decoupled(Matrix system, Workers workers) {
        Matrix ordered = Matrices.columns(system, order);
        Matrix local = Matrices.columns(ordered, Indices.range(kept(), order.length));
        local.addProduct(-1, Matrices.columns(ordered, Indices.range(incoming, kept())), weights, workers);
        Matrices.setColumns(ordered, kept(), local);
        return ordered;
    }

    List<Link> links() {
        return links;
    }

    /** The length of g. */
    int incoming() {
        return incoming;
    }

    /** The length of (g, y). */
    int kept() {
        return incoming + outgoing;
    }

    /** The variable at each place of the elimination's order. */
    int[] order() {
        return order;
    }

    Matrix weights() {
        return weights;
    }

    /** The rows of the whole matrix that enter here. */
    int[] ownRows() {
        return ownRows;
    }

    /** The columns of the whole matrix that enter here; they are the last variables. */
    int[] ownColumns() {
        return ownColumns;
    }

    double[] ownScales() {
        return ownScales;
    }

    PartialElimination elimination() {
        return elimination;
    }
}
