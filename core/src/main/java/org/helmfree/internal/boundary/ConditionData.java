package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** One of a, b and g for every condition: reads, at each node, that of the condition which holds there. */
final class ConditionData {
    static final List<String> MEMBERS = List.of("a", "b", "value");

    private final List<Data> data = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final UserPlaces places;
    private boolean complex;

    /** Takes {@code a}, {@code b} or {@code value}. */
    ConditionData(List<Condition> conditions, String member, UserPlaces places) {
        this.places = places;
        for (Condition condition : conditions) {
            Data one = of(condition, member);
            keys.add(key(condition, data.size(), member));
            data.add(one);
            complex |= one.isComplex();
        }
    }

    static Data of(Condition condition, String member) {
        return switch (member) {
            case "a" -> condition.a();
            case "b" -> condition.b();
            default -> condition.value();
        };
    }

    /** Where a problem file gives a member of the condition with this index. */
    static String key(Condition condition, int index, String member) {
        return Selection.key(index) + "." + (condition.type().equals("robin") ? "robin." + member : condition.type());
    }

    String key(int condition) {
        return keys.get(condition);
    }

    /** The values at framed points. */
    Vector at(Points points, Points normals, int[] conditions, double time) {
        int[] first = new int[data.size() + 1];
        for (int condition : conditions) {
            first[condition + 1]++;
        }
        for (int i = 0; i < data.size(); i++) {
            first[i + 1] += first[i];
        }
        int[] order = new int[conditions.length];
        int[] next = first.clone();
        for (int i = 0; i < conditions.length; i++) {
            order[next[conditions[i]]++] = i;
        }
        double[] re = new double[conditions.length];
        double[] im = complex ? new double[conditions.length] : null;
        for (int condition = 0; condition < data.size(); condition++) {
            int[] nodes = Arrays.copyOfRange(order, first[condition], first[condition + 1]);
            Optional<Complex> constant = data.get(condition).constant();
            Vector values = null;
            if (nodes.length > 0 && constant.isEmpty()) {
                Sample sample = places.sample(points.select(nodes), normals.select(nodes));
                values = Selection.finite(data.get(condition), sample.withTime(time), key(condition));
            }
            for (int i = 0; i < nodes.length; i++) {
                re[nodes[i]] = values == null ? constant.orElseThrow().re() : values.re(i);
                if (im != null) {
                    im[nodes[i]] = values == null ? constant.orElseThrow().im() : values.im(i);
                }
            }
        }
        return Vector.of(re, im);
    }
}
