package org.helmfree.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmfree.Choice;
import org.helmfree.geometry.Points;
import org.jspecify.annotations.Nullable;

/** Compares what a {@link Choice} may hold, arrays and points included. */
public final class ByValue {
    private ByValue() {}

    public static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Choice choice && other instanceof Choice second) {
            return choice.name().equals(second.name()) && same(choice.values(), second.values());
        }
        if (one instanceof Points points && other instanceof Points second) {
            boolean same = points.dimension() == second.dimension();
            for (int axis = 0; same && axis < points.dimension(); axis++) {
                same = Arrays.equals(points.axis(axis), second.axis(axis));
            }
            return same;
        }
        if (one instanceof Map<?, ?> map && other instanceof Map<?, ?> second) {
            boolean same = map.size() == second.size();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                same = same && same(entry.getValue(), second.get(entry.getKey()));
            }
            return same;
        }
        if (one instanceof List<?> list && other instanceof List<?> second) {
            boolean same = list.size() == second.size();
            for (int i = 0; same && i < list.size(); i++) {
                same = same(list.get(i), second.get(i));
            }
            return same;
        }
        return Objects.deepEquals(one, other);
    }
}
