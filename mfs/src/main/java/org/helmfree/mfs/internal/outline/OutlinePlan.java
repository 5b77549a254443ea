package org.helmfree.mfs.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The resolution of one closed outline. Its ladders cut it into walls; a joint without a ladder is passed over.
 *
 * @param outline the outline
 * @param spacing between the sources that stand off its walls
 * @param ladders in order along it
 */
record OutlinePlan(Outline outline, Spacing spacing, List<CornerDipoles> ladders) {
    /**
     * The stretch from one ladder to the next, or the whole of an outline that has none.
     *
     * @param from the distance at which it starts
     * @param to the distance at which it ends
     * @param first the ladder at its start
     * @param last the ladder at its end
     */
    record Wall(
            double from,
            double to,
            @Nullable CornerDipoles first,
            @Nullable CornerDipoles last) {}

    List<Wall> walls() {
        ArcLengthLoop loop = outline.loop();
        if (ladders.isEmpty()) {
            return List.of(new Wall(0, loop.length(), null, null));
        }
        List<Wall> walls = new ArrayList<>();
        for (int i = 0; i < ladders.size(); i++) {
            CornerDipoles first = ladders.get(i);
            CornerDipoles last = ladders.get((i + 1) % ladders.size());
            int end = last.joint().arc() + (i + 1 == ladders.size() ? loop.arcs() : 0);
            walls.add(new Wall(loop.start(first.joint().arc()), loop.start(end), first, last));
        }
        return walls;
    }
}
