package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmfree.linalg.Matrix;
import org.helmfree.numerics.internal.dense.Matrices;

/** One solve with a tree of {@link ClusterFactor}s: a pass up to the root, and one back down. */
final class TreeSolve {
    private final Matrix input;
    private final Matrix output;

    /** What the pass up leaves at each node for its redundant columns. */
    private final Map<ClusterFactor, Matrix> local = new HashMap<>();

    /** Will add to an output of zeros. */
    TreeSolve(Matrix input, Matrix output) {
        this.input = input;
        this.output = output;
    }

    void solve(ClusterFactor root) {
        reflect(root);
        substitute(root, zeros(0));
    }

    /** The steps of {@link #solve}, transposed and in reverse. */
    void solveTransposed(ClusterFactor root) {
        substituteTransposed(root);
        reflectTransposed(root, zeros(0));
    }

    /** Returns the right-hand side of the node's remaining problem. */
    private Matrix reflect(ClusterFactor node) {
        List<Matrix> blocks = new ArrayList<>();
        for (ClusterFactor.Link link : node.links()) {
            blocks.add(reflect(link.child()));
        }
        blocks.add(read(node.ownRows()));
        return split(node, node.elimination().reflection().solve(Matrices.stack(blocks)));
    }

    private void substitute(ClusterFactor node, Matrix kept) {
        Matrix unknowns = node.elimination().substitution().solve(join(node, kept));
        Matrix redundant = Matrices.rows(unknowns, node.kept(), unknowns.rows());
        Matrices.add(
                Matrices.rows(unknowns, node.incoming(), node.kept()),
                -1,
                node.weights().times(redundant));
        Matrix variables = zeros(unknowns.rows());
        Matrices.add(Matrices.rows(variables, node.order()), 1, unknowns);
        for (ClusterFactor.Link link : node.links()) {
            Matrix incoming = link.coupling().times(Matrices.rows(variables, link.others()));
            substitute(link.child(), Matrices.stack(List.of(incoming, Matrices.rows(variables, link.own()))));
        }
        Matrix own = ownPart(node, variables);
        Matrices.scaleRows(own, node.ownScales());
        Matrices.add(Matrices.rows(output, node.ownColumns()), 1, own);
    }

    private Matrix substituteTransposed(ClusterFactor node) {
        Matrix variables = zeros(node.order().length);
        Matrix own = ownPart(node, variables);
        Matrices.add(own, 1, Matrices.rows(input, node.ownColumns()));
        Matrices.scaleRows(own, node.ownScales());
        for (ClusterFactor.Link link : node.links()) {
            Matrix kept = substituteTransposed(link.child());
            int incoming = link.child().incoming();
            Matrices.add(
                    Matrices.rows(variables, link.others()),
                    1,
                    link.coupling().transposeTimes(Matrices.rows(kept, 0, incoming)));
            Matrices.add(Matrices.rows(variables, link.own()), 1, Matrices.rows(kept, incoming, kept.rows()));
        }
        Matrix unknowns = Matrices.rows(variables, node.order());
        Matrix outgoing = Matrices.rows(unknowns, node.incoming(), node.kept());
        Matrices.add(
                Matrices.rows(unknowns, node.kept(), unknowns.rows()),
                -1,
                node.weights().transposeTimes(outgoing));
        return split(node, node.elimination().substitution().solveTransposed(unknowns));
    }

    private void reflectTransposed(ClusterFactor node, Matrix kept) {
        Matrix rows = node.elimination().reflection().solveTransposed(join(node, kept));
        int at = 0;
        for (ClusterFactor.Link link : node.links()) {
            reflectTransposed(
                    link.child(), Matrices.rows(rows, at, at + link.child().kept()));
            at += link.child().kept();
        }
        Matrices.add(Matrices.rows(output, node.ownRows()), 1, Matrices.rows(rows, at, rows.rows()));
    }

    private static Matrix ownPart(ClusterFactor node, Matrix variables) {
        return Matrices.rows(variables, variables.rows() - node.ownColumns().length, variables.rows());
    }

    /** Stores the redundant columns' part, and returns the part that is kept. */
    private Matrix split(ClusterFactor node, Matrix all) {
        local.put(node, Matrices.rows(all, node.kept(), all.rows()));
        return Matrices.rows(all, 0, node.kept());
    }

    private Matrix join(ClusterFactor node, Matrix kept) {
        return Matrices.stack(List.of(kept, Objects.requireNonNull(local.remove(node))));
    }

    /** Rows of the input, complex if the output is. */
    private Matrix read(int[] rows) {
        Matrix copy = zeros(rows.length);
        Matrices.add(copy, 1, Matrices.rows(input, rows));
        return copy;
    }

    private Matrix zeros(int rows) {
        return Matrix.zeros(rows, output.columns(), output.isComplex());
    }
}
