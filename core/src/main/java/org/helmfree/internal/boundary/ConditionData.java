package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.FramedData;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;

/** One of a, b and g for every condition: reads, at each node, that of the condition which holds there. */
final class ConditionData implements PlacedNodes.Values {
    /** The three data of a condition a·u + b·∂u/∂n = value. */
    enum Member {
        A,
        B,
        VALUE;

        Data of(Condition condition) {
            return this == A ? condition.a() : this == B ? condition.b() : condition.value();
        }

        /** Where a problem file gives it for the condition with this index. */
        String key(Condition condition, int index) {
            String type = condition.type();
            return ConditionSelector.key(index) + "."
                    + (type.equals("robin") ? "robin." + name().toLowerCase(Locale.ROOT) : type);
        }
    }

    private final List<Data> data = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final List<Complex> constants = new ArrayList<>();
    private final UserCoordinates coordinates;
    private boolean complex;

    ConditionData(ConditionSelector selector, Member member, UserCoordinates coordinates) {
        this.coordinates = coordinates;
        for (int i = 0; i < selector.size(); i++) {
            data.add(member.of(selector.get(i)));
            keys.add(member.key(selector.get(i), i));
            complex |= data.get(i).isComplex();
            Optional<Complex> constant = data.get(i).constant();
            if (constant.isPresent()) {
                constants.add(constant.get());
            }
        }
    }

    /** One condition's, read in the frame. */
    Data framed(int condition) {
        return FramedData.of(data.get(condition), coordinates.frame(), 1, keys.get(condition));
    }

    /** The values at framed points. A counting sort groups the nodes, so that each condition is read in one batch. */
    @Override
    public Vector at(Points points, Points normals, int[] conditions, double time) {
        if (constants.size() == data.size()) {
            return constantsAt(conditions);
        }
        if (isOneCondition(conditions) && data.get(conditions[0]).constant().isEmpty()) {
            Data only = data.get(conditions[0]);
            Sample sample = coordinates.sample(points, normals);
            Vector values =
                    ConditionSelector.finite(only, time == 0 ? sample : sample.withTime(time), keys.get(conditions[0]));
            double[] im = complex && !values.isComplex() ? new double[conditions.length] : values.im();
            return Vector.of(values.re(), complex ? im : null);
        }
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
                Sample sample = coordinates.sample(points.select(nodes), normals.select(nodes));
                values = ConditionSelector.finite(data.get(condition), sample.withTime(time), keys.get(condition));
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

    private static boolean isOneCondition(int[] conditions) {
        boolean one = conditions.length > 0;
        for (int condition : conditions) {
            one &= condition == conditions[0];
        }
        return one;
    }

    private Vector constantsAt(int[] conditions) {
        double[] re = new double[conditions.length];
        double[] im = complex ? new double[conditions.length] : null;
        for (int i = 0; i < re.length; i++) {
            re[i] = constants.get(conditions[i]).re();
            if (im != null) {
                im[i] = constants.get(conditions[i]).im();
            }
        }
        return Vector.of(re, im);
    }
}
