package org.helmfree.internal.derived;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.geometry.cells.Strip;
import org.helmfree.internal.geometry.cells.StripDecomposition;
import org.helmfree.internal.geometry.domain.BodyDomain;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Integrals over a plane domain, by adaptive cubature on its strips. */
final class PlaneIntegrals {
    /** Above this rate a boundary layer could hide between the wall and the first Gauss node. */
    private static final double THIN_LAYER = 100;

    /** A seed above or below a strip, by no more than this share of its height, may reach into it. */
    private static final double MARGIN = 0.02;

    private PlaneIntegrals() {}

    static Estimated over(Task task, Fields fields, Points seeds, double tolerance, Vector absolute) {
        Cubature cubature = new Cubature(task, 2, fields.size());
        double firstBox = Scales.unit(task);
        boolean graded = Scales.rate(task) > THIN_LAYER;
        double[] line = new double[4];
        for (Strip strip :
                StripDecomposition.strips(BodyDomain.of(task.domain()).bodies(), 0)) {
            strip.scanLine(0.5, line);
            OverStrip integrand = new OverStrip(strip, fields, graded);
            cubature.add(
                    integrand,
                    (int) Math.max(1, Math.ceil((line[3] - line[2]) / firstBox)),
                    (int) Math.max(1, Math.ceil(line[1] / firstBox)),
                    integrand.parameters(seeds));
        }
        return cubature.integrate(tolerance, absolute);
    }

    private record OverStrip(Strip strip, Fields fields, boolean graded) implements Cubature.Integrand {
        @Override
        public Matrix at(double[] us, double[] vs) {
            double[] xs = new double[us.length];
            double[] ys = new double[us.length];
            double[] areas = new double[us.length];
            double[] line = new double[4];
            for (int i = 0; i < us.length; i++) {
                if (i == 0 || vs[i] != vs[i - 1]) {
                    strip.scanLine(share(vs[i]), line);
                }
                xs[i] = line[2] + (line[3] - line[2]) * share(us[i]);
                ys[i] = line[0];
                areas[i] = line[1]
                        * (line[3] - line[2])
                        * (graded ? Grading.derivative(us[i]) * Grading.derivative(vs[i]) : 1);
            }
            return Matrices.scaledRows(fields.evaluate(Points.ofAxes(xs, ys), null), areas);
        }

        private double share(double parameter) {
            return graded ? Grading.at(parameter) : parameter;
        }

        private double[] line(double v) {
            double[] line = new double[4];
            strip.scanLine(share(v), line);
            return line;
        }

        /** The parameters of those points that lie in the strip or next to it. */
        List<double[]> parameters(Points points) {
            double low = line(0)[0];
            double high = line(1)[0];
            List<double[]> parameters = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                double y = points.axis(1)[i];
                if (Math.abs(y - (low + high) / 2) < (0.5 + MARGIN) * (high - low)) {
                    double v = Grading.inverse(t -> line(t)[0], y);
                    double[] line = line(v);
                    double across = (points.axis(0)[i] - line[2]) / (line[3] - line[2]);
                    if (Math.abs(across - 0.5) < 0.5 + MARGIN) {
                        parameters.add(new double[] {Grading.inverse(this::share, across), v});
                    }
                }
            }
            return parameters;
        }
    }
}
