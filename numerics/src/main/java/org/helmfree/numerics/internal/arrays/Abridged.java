package org.helmfree.numerics.internal.arrays;

import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Lists as text, kept short. */
public final class Abridged {
    private static final int MOST = 6;

    private Abridged() {}

    /** In brackets: all the items of a short list, and the first few and the last of a long one. */
    public static String list(int count, IntFunction<String> item) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < (count <= MOST ? count : MOST - 2); i++) {
            text.add(item.apply(i));
        }
        return (count <= MOST ? text : text.add("...").add(item.apply(count - 1))).toString();
    }
}
