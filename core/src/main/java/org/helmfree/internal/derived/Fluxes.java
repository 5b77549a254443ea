package org.helmfree.internal.derived;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.dense.Matrices;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.Boundary.Face;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.Fields;
import org.helmfree.solver.Task;

/** Integrals of ∂u/∂n over named parts of the boundary. */
public final class Fluxes {
    /** A face is first cut into this many boxes each way. */
    private static final int FIRST_BOXES = 2;

    private final Task task;
    private final String name;
    private final List<Double> times;
    private final Vector fieldErrors;
    private final FieldRange extent;
    private final Conductance conductance;
    private final Points seeds;

    /**
     * Prepares for one part.
     *
     * @param name the part's, in lower case
     * @param times each field's time; 0 for a steady one
     * @param fieldErrors each field's error
     */
    public Fluxes(Task task, String name, List<Double> times, Vector fieldErrors, FieldRange extent, Seeds seeds) {
        this.task = task;
        this.name = name;
        this.times = times;
        this.fieldErrors = fieldErrors;
        this.extent = extent;
        this.seeds = seeds.ofData();
        this.conductance = new Conductance(task, name, fieldErrors.maxAbs() / (extent.largest() + Double.MIN_NORMAL));
    }

    /** The integral of a density over the whole boundary, to a tolerance relative to that of its modulus. */
    public static Estimated total(Task task, Seeds details, Function<BoundaryNodes, Vector> density, double tolerance) {
        Boundary boundary = task.boundary();
        Points seeds = details.ofData();
        Function<BoundaryNodes, Matrix> column =
                nodes -> Matrices.row(density.apply(nodes)).transpose();
        Cubature cubature = new Cubature(task, task.domain().dimension() - 1, 1);
        for (List<Arc> loop : boundary.loops()) {
            loop.forEach(arc -> new ArcIntegrand(boundary, arc, 0, 1, column).addTo(cubature, seeds));
        }
        for (List<Face> shell : boundary.shells()) {
            shell.forEach(face -> new FaceIntegrand(boundary, face, column).addTo(cubature, FIRST_BOXES, seeds));
        }
        return cubature.integrate(tolerance, Vector.zeros(1));
    }

    /**
     * One flux for each field, with quadrature to a tolerance relative to the integral of its modulus.
     *
     * @throws org.helmfree.ProblemException if the flux is infinite
     */
    public Estimated of(Fields fields, double tolerance) {
        Boundary boundary = task.boundary();
        WallTraces traces = new WallTraces(fields, times, task.equation().evolves());
        InfiniteFluxCheck jumps = new InfiniteFluxCheck(boundary, times, name, extent.variation());
        Cubature cubature = new Cubature(task, task.domain().dimension() - 1, fields.size());
        for (int loop = 0; loop < boundary.loops().size(); loop++) {
            new LoopFlux(boundary, traces, name, jumps, seeds).addTo(cubature, loop);
        }
        jumps.checkEdges();
        boolean enclosed = false;
        for (int i = 0; i < boundary.shells().size(); i++) {
            List<Face> shell = boundary.shells().get(i);
            List<Face> own =
                    shell.stream().filter(face -> face.names().contains(name)).toList();
            Optional<EnclosingSurface> enclosure =
                    own.size() == shell.size() ? EnclosingSurface.of(task, i) : Optional.empty();
            enclosed |= enclosure.isPresent();

            for (Face face : own) {
                if (enclosure.isPresent()) {
                    cubature.add((us, vs) -> enclosure.get().flux(fields, face, us, vs), 1, 1);
                } else {
                    new FaceIntegrand(boundary, face, traces::flux).addTo(cubature, FIRST_BOXES, seeds);
                }
            }
        }
        RimFlux rims = new RimFlux(task, traces, name);
        for (Face wall : enclosed ? List.<Face>of() : rims.walls()) {
            new FaceIntegrand(boundary, wall, rims::returned).addTo(cubature, 1, Points.none(3));
        }
        Estimated fluxes = cubature.integrate(tolerance, fieldErrors.times(Scales.UNNOTICED * conductance.given(0)));
        double shown = fluxes.scale() / Math.max(extent.variation(), fieldErrors.maxAbs() + Double.MIN_NORMAL);
        return fluxes.carrying(fieldErrors, conductance.given(shown));
    }
}
