package org.helmfree.internal.boundary;

import java.util.IdentityHashMap;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.internal.data.Witness;
import org.helmfree.solver.Boundary;

/** Copies of a boundary's conditions, as far as they are lambdas, so that fluxes do not change when those do. */
public final class HeldConditions {
    /** A copy is this much more accurate than the solution, within these bounds. The lower is the copy's own rounding. */
    private static final double MARGIN = 0.01;

    private static final double FINEST = 2e-15;
    private static final double COARSEST = 1e-11;

    private final IdentityHashMap<Object, HeldPiece> pieces = new IdentityHashMap<>();
    private boolean unreadable;

    /**
     * Makes the copies, which the boundary's pieces then {@linkplain HeldPiece#find offer}.
     *
     * @param times those at which fluxes may be asked for
     * @param relativeError the solution's
     */
    public HeldConditions(Boundary boundary, List<Double> times, double relativeError) {
        double accuracy = MARGIN * relativeError > FINEST ? Math.min(COARSEST, MARGIN * relativeError) : FINEST;
        boolean[] lambdas = new boolean[boundary.values().size()];
        List<Data> values = boundary.values();
        for (int i = 0; i < lambdas.length; i++) {
            lambdas[i] = Witness.isNeeded(values.get(i));
            for (Data coefficient : boundary.coefficients(i)) {
                lambdas[i] |= Witness.isNeeded(coefficient);
            }
        }
        try {
            for (List<Boundary.Arc> loop : boundary.loops()) {
                for (Boundary.Arc arc : loop) {
                    if (lambdas[arc.condition()]) {
                        pieces.put(arc, HeldPiece.of(boundary, arc, times, accuracy));
                    }
                }
            }
            for (List<Boundary.Face> shell : boundary.shells()) {
                for (Boundary.Face face : shell) {
                    if (boundary.candidates(face).stream()
                            .anyMatch(i -> lambdas[i]
                                    || boundary.test(i)
                                            .filter(Witness::isNeeded)
                                            .isPresent())) {
                        pieces.put(face, HeldPiece.of(boundary, face, times, accuracy));
                    }
                }
            }
        } catch (ProblemException undefined) {
            // Data may be undefined where and when no solve read them. A flux that needs them there says so itself.
            unreadable = true;
        }
        ((PlacedBoundary) boundary).hold(pieces);
    }

    /** Whether every lambda is known to give what it gave. */
    public boolean areUnchanged() {
        return !unreadable && pieces.values().stream().allMatch(HeldPiece::isUnchanged);
    }

    /** Throws if a lambda that could not be copied has changed. */
    public void requireReadable() {
        for (HeldPiece piece : pieces.values()) {
            if (!piece.isComplete() && !piece.isUnchanged()) {
                throw Witness.changed("a boundary condition", "name the flux in the problem's Outputs");
            }
        }
    }
}
