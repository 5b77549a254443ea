package org.helmfree.bench;

import java.util.Arrays;
import org.helmfree.Operator;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.Sources;
import org.helmfree.mfs.internal.kernel.HelmholtzSolution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One entry of a Dirichlet matrix between two rings, with its share of the distances, the allocations and a new table. */
@State(Scope.Benchmark)
public class KernelBenchmark {
    private static final int ROWS = 2000;
    private static final int COLUMNS = 1000;
    private static final double WEIGHT = 0.7;

    /** The kernels that are measured. */
    public enum Case {
        LOGARITHM("2D Laplace", 2, Complex.ZERO, false),
        STANDING("2D, k = 40, real", 2, Complex.of(1600), false),
        OUTGOING("2D, k = 400, complex", 2, Complex.of(160_000), true),
        DAMPED("2D, λ = 20 + 30i, complex and scaled", 2, new Complex(500, -1200), false),
        SPHERICAL("3D, k = 25, complex", 3, Complex.of(625), true);

        final String title;
        private final int dimension;
        private final Complex k2;
        private final boolean exterior;

        Case(String title, int dimension, Complex k2, boolean exterior) {
            this.title = title;
            this.dimension = dimension;
            this.k2 = k2;
            this.exterior = exterior;
        }
    }

    @Param("LOGARITHM")
    public Case kind;

    private final double[][] nodes = ring(ROWS, 1);
    private final double[][] sources = ring(COLUMNS, 1.05);

    private static double[][] ring(int count, double radius) {
        double[][] axes = new double[3][count];
        Arrays.setAll(axes[0], i -> radius * Math.cos(2 * Math.PI * i / count));
        Arrays.setAll(axes[1], i -> radius * Math.sin(2 * Math.PI * i / count));
        return axes;
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * COLUMNS)
    public void entry(Blackhole sink) {
        Kernel kernel = new HelmholtzSolution()
                .kernel(new Operator.Helmholtz(kind.k2), kind.dimension, kind.exterior)
                .orElseThrow();
        double[] clearances = new double[COLUMNS];
        Arrays.fill(clearances, 0.05);
        Sources monopoles = new Sources(Points.ofAxes(Arrays.copyOf(sources, kind.dimension)), clearances);
        Sources dipoles = Sources.none(kind.dimension);
        Points points = Points.ofAxes(Arrays.copyOf(nodes, kind.dimension));
        for (int i = 0; i < ROWS; i++) {
            Vector row = Vector.of(new double[COLUMNS], kernel.isComplex() ? new double[COLUMNS] : null);
            kernel.values(points.get(i), monopoles, dipoles, WEIGHT, row);
            sink.consume(row);
        }
    }

    @Benchmark
    @OperationsPerInvocation(COLUMNS)
    public double exp() {
        double sum = 0;
        for (double x : sources[0]) {
            sum += Math.exp(x);
        }
        return sum;
    }
}
