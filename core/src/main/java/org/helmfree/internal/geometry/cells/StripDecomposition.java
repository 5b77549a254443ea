package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.plane.Loop;
import org.jspecify.annotations.Nullable;

/** Cuts a plane domain into {@link Strip}s with a rising scan line. A strip ends only where its own walls do. */
public final class StripDecomposition {
    /** Heights that differ by less than this share of the size are one height. */
    private static final double SAME_HEIGHT = 1e-14;

    /** A chain that the scan line crosses and, if it is a left wall, the strip that is open to its right. */
    private static final class Wall implements Comparable<Wall> {
        private final Chain chain;
        private @Nullable Wall partner;
        private double since;

        Wall(Chain chain) {
            this.chain = chain;
        }

        @Override
        public int compareTo(Wall other) {
            return Double.compare(chain.low(), other.chain.low());
        }
    }

    private final List<Strip> strips = new ArrayList<>();
    private final List<Wall> crossed = new ArrayList<>();
    private final double[] scratch = new double[4];
    private final double blur;
    private final double skip;

    private StripDecomposition(double blur, double skip) {
        this.blur = blur;
        this.skip = skip;
    }

    /** The strips of an outline less its holes. Flat joints between edges shorter than {@code skip} end none. */
    public static List<Strip> strips(List<? extends Body> loops, double skip) {
        List<Wall> walls = new ArrayList<>();
        for (Body loop : loops) {
            for (Chain chain : Chain.of((Loop) loop)) {
                walls.add(new Wall(chain));
            }
        }
        walls.sort(null);
        Bounds bounds = loops.get(0).bounds();
        StripDecomposition sweep = new StripDecomposition(bounds.blur(SAME_HEIGHT), skip);
        sweep.run(walls);
        return sweep.strips;
    }

    private void run(List<Wall> walls) {
        double[] levels = new double[2 * walls.size()];
        for (int i = 0; i < walls.size(); i++) {
            levels[2 * i] = walls.get(i).chain.low();
            levels[2 * i + 1] = walls.get(i).chain.high();
        }
        Arrays.sort(levels);
        int waiting = 0;
        for (int i = 0; i < levels.length; i++) {
            boolean last = i + 1 == levels.length;
            if (!last && levels[i + 1] - levels[i] <= blur) {
                continue;
            }
            dropEnded(levels[i]);
            for (; waiting < walls.size() && walls.get(waiting).chain.low() <= levels[i]; waiting++) {
                if (walls.get(waiting).chain.high() > levels[i]) {
                    insert(walls.get(waiting), (levels[i] + levels[i + 1]) / 2);
                }
            }
            pair(levels[i]);
        }
    }

    private void dropEnded(double y) {
        int kept = 0;
        for (Wall wall : crossed) {
            if (wall.chain.high() > y) {
                crossed.set(kept++, wall);
            } else {
                close(wall, y);
            }
        }
        crossed.subList(kept, crossed.size()).clear();
    }

    private void insert(Wall wall, double y) {
        double x = wall.chain.x(y, scratch);
        int low = 0;
        int high = crossed.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (crossed.get(middle).chain.x(y, scratch) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        crossed.add(low, wall);
    }

    private void pair(double y) {
        for (int i = 0; i + 1 < crossed.size(); i += 2) {
            Wall left = crossed.get(i);
            Wall right = crossed.get(i + 1);
            close(right, y);
            if (!right.equals(left.partner)) {
                close(left, y);
                left.partner = right;
                left.since = y;
            }
        }
    }

    private void close(Wall left, double y) {
        Wall right = left.partner;
        if (right == null) {
            return;
        }
        left.partner = null;
        List<Double> joints = new ArrayList<>(List.of(y));
        left.chain.addJoints(left.since, y, skip, joints);
        right.chain.addJoints(left.since, y, skip, joints);
        joints.sort(null);
        double from = left.since;
        for (double to : joints) {
            if (to - from > blur) {
                strips.add(new Strip(left.chain, right.chain, from, to, skip));
                from = to;
            }
        }
    }
}
