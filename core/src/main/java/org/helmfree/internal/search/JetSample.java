package org.helmfree.internal.search;

import org.helmfree.geometry.Frame;

/** The variables of data over a cell: what a {@link org.helmfree.Sample} is to points. */
public final class JetSample {
    /** The slot of x; y and z follow it. */
    public static final int POSITION = 0;

    /** The slot of nx; ny and nz follow it. */
    public static final int NORMAL = 3;

    public static final int TIME = 6;

    /** The slot of u. */
    public static final int SOLUTION = 7;

    public static final int SLOTS = 8;

    /** Which operations are to report their details. */
    public enum Watch {
        ALL,
        /** Those whose argument depends on place. */
        SPACE,
        /** Those whose argument does not. */
        NOT_SPACE,
        /** Those whose argument does not depend on time. */
        NOT_TIME
    }

    private final Jet[] variables;
    private final int dimension;
    private final Watch watch;

    JetSample(Jet[] variables, int dimension, Watch watch) {
        this.variables = variables;
        this.dimension = dimension;
        this.watch = watch;
    }

    public Jet variable(int slot) {
        return variables[slot];
    }

    /** Whether to report the details of an operation on the variables whose slots are these bits. */
    public boolean watches(int slots) {
        boolean space = (slots & (1 << TIME) - 1) != 0;
        return switch (watch) {
            case ALL -> true;
            case SPACE -> space;
            case NOT_SPACE -> !space;
            case NOT_TIME -> (slots & 1 << TIME) == 0;
        };
    }

    /** The same places at one time. */
    public JetSample withTime(double time) {
        Jet[] changed = variables.clone();
        changed[TIME] = variables[TIME].constant(time);
        return new JetSample(changed, dimension, watch);
    }

    /** Places of a frame, in the user's coordinates. */
    public JetSample leaving(Frame frame) {
        Jet[] changed = variables.clone();
        for (int axis = 0; axis < dimension; axis++) {
            changed[axis] = variables[axis].affine(frame.unit(), -frame.enter(axis, 0) * frame.unit());
        }
        return new JetSample(changed, dimension, watch);
    }
}
