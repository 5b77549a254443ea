package org.helmfree.internal.geometry.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.plane.Loop;
import org.jspecify.annotations.Nullable;

/** Cuts a plane domain into {@link Strip}s with a rising scan line. A strip ends only where its own walls do. */
public final class StripDecomposition {
    /** Heights that differ by less than this share of the size are one height. */
    private static final double SAME_HEIGHT = 1e-14;

    /** A chain that the scan line crosses and, if it is a left wall, the strip that is open to its right. */
    private static final class Wall implements Comparable<Wall> {
        private final MonotoneChain chain;
        private @Nullable Wall partner;
        private double since;

        Wall(MonotoneChain chain) {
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
    private final double shortEdge;

    private StripDecomposition(double blur, double shortEdge) {
        this.blur = blur;
        this.shortEdge = shortEdge;
    }

    /** The strips of an outline less its holes. Flat joints between edges shorter than {@code shortEdge} end none. */
    public static List<Strip> strips(List<? extends Body> loops, double shortEdge) {
        List<Wall> walls = new ArrayList<>();
        for (Body loop : loops) {
            for (MonotoneChain chain : MonotoneChain.of((Loop) loop)) {
                walls.add(new Wall(chain));
            }
        }
        walls.sort(null);
        StripDecomposition scan = new StripDecomposition(loops.get(0).bounds().blur(SAME_HEIGHT), shortEdge);
        scan.run(walls);
        return scan.strips;
    }

    private void run(List<Wall> walls) {
        double[] heights = new double[2 * walls.size()];
        for (int i = 0; i < walls.size(); i++) {
            heights[2 * i] = walls.get(i).chain.low();
            heights[2 * i + 1] = walls.get(i).chain.high();
        }
        Arrays.sort(heights);
        int waiting = 0;
        for (int i = 0; i < heights.length; i++) {
            boolean last = i + 1 == heights.length;
            if (!last && heights[i + 1] - heights[i] <= blur) {
                continue;
            }
            dropEnded(heights[i]);
            for (; waiting < walls.size() && walls.get(waiting).chain.low() <= heights[i]; waiting++) {
                if (walls.get(waiting).chain.high() > heights[i]) {
                    insert(walls.get(waiting), (heights[i] + heights[i + 1]) / 2);
                }
            }
            pair(heights[i]);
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
        left.chain.addJoints(left.since, y, shortEdge, joints);
        right.chain.addJoints(left.since, y, shortEdge, joints);
        joints.sort(null);
        double from = left.since;
        for (double to : joints) {
            if (to - from > blur) {
                strips.add(new Strip(left.chain, right.chain, from, to, shortEdge));
                from = to;
            }
        }
    }
}
