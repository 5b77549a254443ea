package org.helmfree.mfs.internal.fit;

import java.util.function.IntFunction;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.KernelMatrix;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.linalg.Workers;
import org.helmfree.mfs.Layout;
import org.helmfree.mfs.Sites;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.BoundaryNodes;
import org.jspecify.annotations.Nullable;

/**
 * The boundary conditions at a layout's nodes or checks, as rows that act on a basis's coefficients. Each row is scaled
 * so that its residual has the units of u.
 */
final class BoundaryEquations {
    private final FitContext context;
    private final SourceBasis basis;
    private final BoundaryNodes nodes;
    private final double[] scales;

    /**
     * Where a constant is left free, each row also holds u at one point inside. Balanced data then make u zero there,
     * and the system is regular.
     */
    private final @Nullable Vector anchor;

    private BoundaryEquations(FitContext context, SourceBasis basis, Sites sites, double[] scales) {
        this.context = context;
        this.basis = basis;
        this.nodes = sites.nodes();
        this.scales = scales;
        this.anchor = context.hasFreeConstant() && !context.task().domain().isExterior()
                ? basis.row(anchorPoint(), null)
                : null;
    }

    private double[] anchorPoint() {
        Points samples = context.task().interiorSamples();
        return samples.get(samples.size() - 1);
    }

    static BoundaryEquations atChecks(FitContext context, SourceBasis basis, Layout layout) {
        return new BoundaryEquations(context, basis, layout.checks(), toValues(context, layout, layout.checks()));
    }

    /** The squares of a cell's row weights sum to that of its target weight, however many nodes it has. */
    static BoundaryEquations atNodes(FitContext context, SourceBasis basis, Layout layout) {
        Sites sites = layout.nodes();
        double[] weights = sites.nodes().weights();
        double[] measures = new double[layout.cells()];
        for (int i = 0; i < sites.size(); i++) {
            measures[sites.cell(i)] += weights[i];
        }
        double[] scales = toValues(context, layout, sites);
        for (int i = 0; i < scales.length; i++) {
            int cell = sites.cell(i);
            scales[i] *= layout.targetWeight(cell) * Math.sqrt(weights[i] / measures[cell]);
        }
        return new BoundaryEquations(context, basis, sites, scales);
    }

    /**
     * For each site, 1/(|a| + |b|/ℓ), which turns a residual of a·u + b·∂u/∂n into the error of u beside it. ℓ is the
     * length over which the residual varies.
     */
    static double[] toValues(FitContext context, Layout layout, Sites sites) {
        Vector a = sites.nodes().a();
        Vector b = sites.nodes().b();
        double[] scales = new double[sites.size()];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = 1 / (a.abs(i) + b.abs(i) / Math.min(layout.length(sites.cell(i)), context.length()));
        }
        return scales;
    }

    double scale(int row) {
        return scales[row];
    }

    /** Values of the conditions' right-hand sides, scaled like the rows. */
    Vector scaled(Vector values) {
        return product(values, scales);
    }

    /** Each entry times its factor. */
    static Vector product(Vector values, double[] factors) {
        Matrix product = Matrices.copy(Matrices.row(values));
        Matrices.scaleColumns(product, factors);
        return product.row(0);
    }

    /** Columns of such values, scaled like the rows. */
    Matrix scaled(Matrix values) {
        return Matrices.scaledRows(values, scales);
    }

    RowwiseMatrix rows() {
        return new RowwiseMatrix(
                scales.length,
                basis.size(),
                isComplex(),
                i -> row(i, basis, anchor),
                context.task().workers());
    }

    private boolean isComplex() {
        return basis.isComplex() || nodes.a().isComplex() || nodes.b().isComplex();
    }

    private Vector row(int i, SourceBasis functions, @Nullable Vector anchored) {
        Complex a = nodes.a().get(i).times(scales[i]);
        Complex b = nodes.b().get(i).times(scales[i]);
        Vector row = functions.trace(nodes.points().get(i), nodes.normals().get(i), a, b);
        return anchored == null ? row : row.plus(anchored.times(b));
    }

    /** The same rows, to be had block by block. For the plane only. */
    KernelMatrix blocks() {
        return new Blocks();
    }

    private final class Blocks implements KernelMatrix {
        @Override
        public int rows() {
            return scales.length;
        }

        @Override
        public int columns() {
            return basis.size();
        }

        @Override
        public double[] rowPoint(int row) {
            return nodes.points().get(row);
        }

        @Override
        public double[] columnPoint(int column) {
            return basis.place(column);
        }

        @Override
        public double wavenumber() {
            return context.operator().rate();
        }

        @Override
        public Matrix block(int[] rows, int[] columns) {
            SourceBasis.Part part = basis.part(columns);
            Vector anchored = anchor == null ? null : part.basis().row(anchorPoint(), null);
            IntFunction<Vector> row = i -> row(rows[i], part.basis(), anchored).select(part.columns());
            return new RowwiseMatrix(rows.length, columns.length, isComplex(), row, Workers.SERIAL).matrix();
        }
    }
}
