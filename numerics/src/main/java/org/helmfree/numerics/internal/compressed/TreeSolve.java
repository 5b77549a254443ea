package org.helmfree.numerics.internal.compressed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmfree.linalg.Matrix;

/** One solve with a tree of {@link Node}s: a pass up to the root, and one back down. */
final class TreeSolve {
    private final Matrix input;
    private final Matrix output;

    /** What the pass up leaves at each node for its redundant columns. */
    private final Map<Node, Matrix> local = new HashMap<>();

    /** Will add to an output of zeros. */
    TreeSolve(Matrix input, Matrix output) {
        this.input = input;
        this.output = output;
    }

    void solve(Node root) {
        reflect(root);
        substitute(root, zeros(0));
    }

    /** The steps of {@link #solve}, transposed and in reverse. */
    void solveTransposed(Node root) {
        substituteTransposed(root);
        reflectTransposed(root, zeros(0));
    }

    /** Returns the right-hand side of the node's remaining problem. */
    private Matrix reflect(Node node) {
        List<Matrix> blocks = new ArrayList<>();
        for (Node.Link link : node.links()) {
            blocks.add(reflect(link.child()));
        }
        blocks.add(read(node.ownRows()));
        return split(node, node.elimination().reflection().solve(Blocks.stack(blocks)));
    }

    private void substitute(Node node, Matrix kept) {
        Matrix unknowns = node.elimination().substitution().solve(join(node, kept));
        Matrix redundant = Blocks.rows(unknowns, node.kept(), unknowns.rows());
        Blocks.add(
                Blocks.rows(unknowns, node.incoming(), node.kept()),
                -1,
                node.weights().times(redundant));
        Matrix variables = zeros(unknowns.rows());
        Blocks.add(Blocks.rows(variables, node.order()), 1, unknowns);
        for (Node.Link link : node.links()) {
            Matrix incoming = link.coupling().times(Blocks.rows(variables, link.others()));
            substitute(link.child(), Blocks.stack(List.of(incoming, Blocks.rows(variables, link.own()))));
        }
        Matrix own = ownPart(node, variables);
        Blocks.scaleRows(own, node.ownScales());
        Blocks.add(Blocks.rows(output, node.ownColumns()), 1, own);
    }

    private Matrix substituteTransposed(Node node) {
        Matrix variables = zeros(node.order().length);
        Matrix own = ownPart(node, variables);
        Blocks.add(own, 1, Blocks.rows(input, node.ownColumns()));
        Blocks.scaleRows(own, node.ownScales());
        for (Node.Link link : node.links()) {
            Matrix kept = substituteTransposed(link.child());
            int incoming = link.child().incoming();
            Blocks.add(
                    Blocks.rows(variables, link.others()),
                    1,
                    link.coupling().transposeTimes(Blocks.rows(kept, 0, incoming)));
            Blocks.add(Blocks.rows(variables, link.own()), 1, Blocks.rows(kept, incoming, kept.rows()));
        }
        Matrix unknowns = Blocks.rows(variables, node.order());
        Matrix outgoing = Blocks.rows(unknowns, node.incoming(), node.kept());
        Blocks.add(
                Blocks.rows(unknowns, node.kept(), unknowns.rows()),
                -1,
                node.weights().transposeTimes(outgoing));
        return split(node, node.elimination().substitution().solveTransposed(unknowns));
    }

    private void reflectTransposed(Node node, Matrix kept) {
        Matrix rows = node.elimination().reflection().solveTransposed(join(node, kept));
        int at = 0;
        for (Node.Link link : node.links()) {
            reflectTransposed(
                    link.child(), Blocks.rows(rows, at, at + link.child().kept()));
            at += link.child().kept();
        }
        Blocks.add(Blocks.rows(output, node.ownRows()), 1, Blocks.rows(rows, at, rows.rows()));
    }

    private static Matrix ownPart(Node node, Matrix variables) {
        return Blocks.rows(variables, variables.rows() - node.ownColumns().length, variables.rows());
    }

    /** Stores the redundant columns' part, and returns the part that is kept. */
    private Matrix split(Node node, Matrix all) {
        local.put(node, Blocks.rows(all, node.kept(), all.rows()));
        return Blocks.rows(all, 0, node.kept());
    }

    private Matrix join(Node node, Matrix kept) {
        return Blocks.stack(List.of(kept, Objects.requireNonNull(local.remove(node))));
    }

    /** Rows of the input, complex if the output is. */
    private Matrix read(int[] rows) {
        Matrix copy = zeros(rows.length);
        Blocks.add(copy, 1, Blocks.rows(input, rows));
        return copy;
    }

    private Matrix zeros(int rows) {
        return Matrix.zeros(rows, output.columns(), output.isComplex());
    }
}
