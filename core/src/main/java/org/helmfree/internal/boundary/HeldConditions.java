package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.Witness;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.solver.Boundary;

/** Copies of a boundary's conditions, as far as they are lambdas, so that fluxes do not change when those do. */
public final class HeldConditions {
    /** A copy is this much more accurate than the solution, within these bounds. The lower is the copy's own rounding. */
    private static final double MARGIN = 0.01;

    private static final double FINEST = 2e-15;
    private static final double COARSEST = 1e-11;

    /** The parameters of witnesses: any that are spread along a piece, with no symmetry. */
    private static final double[] SPREAD = {0.03, 0.11, 0.21, 0.29, 0.37, 0.47, 0.53, 0.61, 0.71, 0.79, 0.89, 0.97};

    private final IdentityHashMap<Object, HeldPiece> pieces = new IdentityHashMap<>();
    private final List<Witness> witnesses = new ArrayList<>();
    private boolean unreadable;

    /**
     * Makes the copies, which the boundary's pieces then {@linkplain HeldPiece#find offer}.
     *
     * @param times those at which fluxes may be asked for
     * @param relativeError the solution's
     */
    public HeldConditions(Boundary boundary, List<Double> times, double relativeError) {
        double accuracy = MARGIN * relativeError > FINEST ? Math.min(COARSEST, MARGIN * relativeError) : FINEST;
        List<Data> values = boundary.values();
        boolean[] lambdas = new boolean[values.size()];
        boolean[] plain = new boolean[values.size()];
        for (int i = 0; i < lambdas.length; i++) {
            List<Data> coefficients = boundary.coefficients(i);
            plain[i] = coefficients.get(1).isZero()
                    && !Witness.isNeeded(coefficients.get(0))
                    && boundary.test(i).isEmpty();
            lambdas[i] = Witness.isNeeded(values.get(i))
                    || Witness.isNeeded(coefficients.get(0))
                    || Witness.isNeeded(coefficients.get(1));
        }
        try {
            for (List<Boundary.Arc> loop : boundary.loops()) {
                for (Boundary.Arc arc : loop) {
                    if (lambdas[arc.condition()] && loop.size() == 1 && plain[arc.condition()]) {
                        ArcPoints at = new ArcPoints(arc.curve(), SPREAD);
                        watch(values.get(arc.condition()), at.points(), at.normals(), times);
                    } else if (lambdas[arc.condition()]) {
                        pieces.put(arc, HeldPiece.of(boundary, arc, times, accuracy));
                    }
                }
            }
            for (List<Boundary.Face> shell : boundary.shells()) {
                for (Boundary.Face face : shell) {
                    List<Integer> own = boundary.candidates(face);
                    boolean any = false;
                    for (int i : own) {
                        any |= lambdas[i]
                                || boundary.test(i).filter(Witness::isNeeded).isPresent();
                    }
                    if (any && shell.size() == 1 && plain[own.get(0)]) {
                        FacePoints at = new FacePoints(face.patch(), spreadOverFace());
                        watch(values.get(own.get(0)), at.points(), at.normals(), times);
                    } else if (any) {
                        pieces.put(face, HeldPiece.of(boundary, face, times, accuracy));
                    }
                }
            }
        } catch (RuntimeException undefined) {
            // Data may be undefined where and when no solve read them. A flux that needs them there says so itself.
            unreadable = true;
        }
        ((PlacedBoundary) boundary).hold(pieces);
    }

    private static List<Patches.Node> spreadOverFace() {
        List<Patches.Node> nodes = new ArrayList<>();
        for (double u : SPREAD) {
            for (double v : SPREAD) {
                nodes.add(new Patches.Node(u, v, 1));
            }
        }
        return nodes;
    }

    /** No flux reads the values of u on a closed wall without corners, so there they need no copy. */
    private void watch(Data value, Points points, Points normals, List<Double> times) {
        witnesses.add(new Witness(value, Sample.of(points).withNormals(normals).withTime(times.get(times.size() - 1))));
    }

    /** Whether every lambda is known to give what it gave. */
    public boolean areUnchanged() {
        return !unreadable
                && witnesses.stream().allMatch(Witness::holds)
                && pieces.values().stream().allMatch(HeldPiece::isUnchanged);
    }

    /** Whether the lambdas of which there is no copy, and that a search for details would read, are unchanged. */
    public boolean areSearchable() {
        return witnesses.stream().allMatch(Witness::holds) && areReadable();
    }

    /** Whether those that a flux would read are. */
    public boolean areReadable() {
        return pieces.values().stream().allMatch(piece -> piece.isComplete() || piece.isUnchanged());
    }
}
