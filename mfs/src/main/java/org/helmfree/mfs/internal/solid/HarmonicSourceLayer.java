package org.helmfree.mfs.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.PatchPoint;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SpreadSources;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.numerics.internal.series.Harmonics;
import org.jspecify.annotations.Nullable;

/**
 * A fine net of sources off a smooth shell, whose strengths are spherical harmonics. A boundary layer of rate λ needs
 * about λ times the shell's radius in sources, but their strengths vary only as fast as the data do.
 */
final class HarmonicSourceLayer implements SpreadSources {
    /** It serves layers whose rate times the shell's radius is between these. They and the offset are empirical. */
    private static final double LEAST_RATE = 12;

    private static final double MOST_RATE = 1e4;

    /** It stands this share of the shell's radius off, if there is room. */
    private static final double OFFSET = 0.3;

    private static final int SAMPLES = 100;
    private static final int RUN = 16;

    /** A run of sources is left out if the kernel has fallen this far below that of the nearest. */
    private static final double LOST = 1e-17;

    /** Neighbouring sources of a ring of {@code count}, from {@code first} on, all within a radius of their middle. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(int ring, int count, int first, double[] positions, Vector3 middle, double radius) {}

    private final Harmonics harmonics;
    private final double offset;
    private final List<Run> runs = new ArrayList<>();

    /** For each ring, the harmonics at longitude 0, times the weight of its sources. */
    private final double[][] profiles;

    static boolean suits(Solid solid, FaceLattice face) {
        LayoutRequest request = solid.request();
        return face.isWhole()
                && request.decay() * solid.radius(face) > LEAST_RATE
                && sharpness(request) * solid.radius(face) < MOST_RATE;
    }

    /** The real rate that needs as fine a net as the request's complex one. */
    private static double sharpness(LayoutRequest request) {
        return request.rate() * request.rate() / request.decay();
    }

    /** With the harmonics of this many degrees. */
    HarmonicSourceLayer(Solid solid, FaceLattice face, int degrees) {
        harmonics = new Harmonics(3, degrees - 1);
        double room = 2 * OFFSET * solid.radius(face);
        double reach = 0;
        for (int i = 0; i < SAMPLES; i++) {
            PatchPoint point = face.point(i, SAMPLES);
            room = solid.room(point.position(), point.normal(), 1, room / Solid.CLEAR);
            double round = point.alongV().length() / (2 * Math.sin(Math.PI * point.u()));
            reach = Math.max(reach, Math.max(point.alongU().length(), round));
        }
        offset = room / 2;
        // Each source makes a Gaussian of variance about offset/2λ on the shell; the net's ripple is its transform.
        double exponent = Math.log(10) * (solid.digits() + 2);
        double spacing = Math.PI * Math.sqrt(offset / (sharpness(solid.request()) * exponent));
        GaussRule rings = GaussRule.of((int) Math.min(reach / spacing, 10 * Math.sqrt(MOST_RATE)) + degrees);
        profiles = new double[rings.size()][];
        for (int ring = 0; ring < profiles.length; ring++) {
            double theta = Math.acos(1 - 2 * rings.node(ring));
            int count = (int) (2 * rings.size() * Math.sin(theta)) + RUN;
            profiles[ring] = Vector.of(harmonics.at(new double[] {Math.sin(theta), 0, Math.cos(theta)}))
                    .times(rings.weight(ring) / count)
                    .re();
            for (int first = 0; first < count; first += RUN) {
                runs.add(run(face, ring, theta / Math.PI, count, first));
            }
        }
    }

    private Run run(FaceLattice face, int ring, double u, int count, int first) {
        double[] positions = new double[3 * Math.min(RUN, count - first)];
        for (int k = 0; 3 * k < positions.length; k++) {
            PatchPoint foot = face.at(u, (double) (first + k) / count);
            foot.position().plus(offset, foot.normal()).write(positions, 3 * k);
        }
        Vector3 middle = Vector3.of(positions, 3 * (positions.length / 6));
        double radius = 0;
        for (int k = 0; k < positions.length; k += 3) {
            radius = Math.max(radius, middle.distance(Vector3.of(positions, k)));
        }
        return new Run(ring, count, first, positions, middle, radius);
    }

    @Override
    public int size() {
        return harmonics.size();
    }

    @Override
    public Vector row(Kernel kernel, double[] point, double @Nullable [] direction) {
        List<Run> near = near(kernel, Vector3.of(point, 0));
        double[][] offsets = new double[3]
                [near.stream().mapToInt(run -> run.positions().length / 3).sum()];
        int next = 0;
        for (Run run : near) {
            for (int k = 0; k < run.positions().length; k++) {
                offsets[k % 3][next + k / 3] = point[k % 3] - run.positions()[k];
            }
            next += run.positions().length / 3;
        }
        Vector values = monopoles(kernel, offsets, direction);
        double[] im = values.im();
        return Vector.of(analysed(near, values.re()), im == null ? null : analysed(near, im));
    }

    private Vector monopoles(Kernel kernel, double[][] offsets, double @Nullable [] direction) {
        double[] clearances = new double[offsets[0].length];
        Arrays.fill(clearances, offset);
        return kernel.monopoles(Points.ofAxes(offsets), clearances, direction);
    }

    /** The kernel itself tells which runs matter, since a layout may serve other operators than its request's. */
    private List<Run> near(Kernel kernel, Vector3 target) {
        double[][] gaps = new double[3][runs.size()];
        for (int i = 0; i < runs.size(); i++) {
            gaps[0][i] = Math.max(
                    offset, runs.get(i).middle().distance(target) - runs.get(i).radius());
        }
        Vector sizes = monopoles(kernel, gaps, null);
        double least = LOST
                * Math.abs(monopoles(kernel, new double[][] {{offset}, {0}, {0}}, null)
                        .abs(0));
        List<Run> near = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            if (Math.abs(sizes.re(i)) + Math.abs(sizes.im(i)) >= least) {
                near.add(runs.get(i));
            }
        }
        return near;
    }

    /** The sums of the sources' values times each harmonic. */
    private double[] analysed(List<Run> near, double[] values) {
        double[] row = new double[size()];
        double[] cosines = new double[harmonics.degree() + 1];
        double[] sines = new double[harmonics.degree() + 1];
        int next = 0;
        for (int i = 0; i < near.size(); i++) {
            Run run = near.get(i);
            for (int k = 0; 3 * k < run.positions().length; k++) {
                addFourier(values[next++], 2 * Math.PI * (run.first() + k) / run.count(), cosines, sines);
            }
            if (i + 1 == near.size() || near.get(i + 1).ring() != run.ring()) {
                addRing(profiles[run.ring()], cosines, sines, row);
                Arrays.fill(cosines, 0);
                Arrays.fill(sines, 0);
            }
        }
        return row;
    }

    /** Adds a value times cos mφ and sin mφ to the Fourier sums of a ring. */
    private static void addFourier(double value, double phi, double[] cosines, double[] sines) {
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        double re = value;
        double im = 0;
        for (int m = 0; m < cosines.length; m++) {
            cosines[m] += re;
            sines[m] += im;
            double turned = re * cos - im * sin;
            im = re * sin + im * cos;
            re = turned;
        }
    }

    private void addRing(double[] profile, double[] cosines, double[] sines, double[] row) {
        for (int m = 0; m < cosines.length; m++) {
            for (int l = m; l < cosines.length; l++) {
                int index = harmonics.index(l, m);
                row[index] += profile[index] * cosines[m];
                if (m > 0) {
                    row[index + 1] += profile[index] * sines[m];
                }
            }
        }
    }
}
