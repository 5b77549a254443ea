package org.helmfree.numerics.internal.arrays;

import java.util.Arrays;

/** Turns a mark for each item into a selection. */
public final class Masks {
    private Masks() {}

    /** The indices that are marked. */
    public static int[] indices(boolean[] marks) {
        int[] indices = new int[marks.length];
        int count = 0;
        for (int i = 0; i < marks.length; i++) {
            if (marks[i]) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }
}
