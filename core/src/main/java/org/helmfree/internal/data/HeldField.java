package org.helmfree.internal.data;

import java.util.HashMap;
import java.util.Map;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.topology.Vector3;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * A lambda that is part of a solution: an initial state or an incident field. Its values at the task's samples, and so
 * at the probes, are kept. Elsewhere it must be called again, which is refused once it has changed.
 */
public final class HeldField implements Field {
    private final DataField live;
    private final String name;
    private final Points samples;
    private final Vector values;
    private final Witness witness;
    private @Nullable Map<Vector3, Integer> indices;

    private HeldField(DataField live, Task task, String name) {
        this.live = live;
        this.name = name;
        this.samples = task.samples();
        this.values = live.data().evaluate(Sample.of(samples));
        // The last samples are spread over the domain, and those before them are probes.
        int from = Math.max(0, samples.size() - 2 * task.interiorSamples().size());
        this.witness = new Witness(live.data(), Sample.of(samples.slice(from, samples.size())));
    }

    /** The field as it is now, if it could change, and otherwise the field itself. */
    public static Field of(DataField field, Task task, String name) {
        return Witness.isNeeded(field.data()) ? new HeldField(field, task, name) : field;
    }

    /** Throws if the lambda has changed. */
    public void requireUnchanged() {
        if (!witness.holds()) {
            throw Witness.changed(name, "read values only at the problem's probes");
        }
    }

    @Override
    public Vector evaluate(Points points, @Nullable Points directions) {
        Map<Vector3, Integer> known = directions == null && points.size() <= samples.size() ? indices() : Map.of();
        int[] rows = new int[points.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = known.getOrDefault(Vector3.at(points, i), -1);
            if (rows[i] < 0 || !Double.isFinite(values.abs(rows[i]))) {
                requireUnchanged();
                return live.evaluate(points, directions);
            }
        }
        return values.select(rows);
    }

    private synchronized Map<Vector3, Integer> indices() {
        if (indices == null) {
            indices = new HashMap<>();
            for (int i = 0; i < samples.size(); i++) {
                indices.put(Vector3.at(samples, i), i);
            }
        }
        return indices;
    }
}
