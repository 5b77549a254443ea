package org.helmfree.io.internal.output.picture;

import java.util.List;

/** The colours of figures, as ARGB. */
final class Colours {
    static final int PAPER = 0xffffffff;
    static final int INK = 0xff1d2733;
    static final int MUTED = 0xff66717e;
    static final int RULE = 0xffe4e8ed;
    static final int DOMAIN = 0xffedf2f8;
    static final int OBSTACLE = 0xffc5cbd3;

    /** For things that must be told apart; neighbours differ in lightness as well as in hue. */
    static final List<Integer> SERIES =
            List.of(0xff1f66b3, 0xffe07b1a, 0xff1a9670, 0xffc2375a, 0xff7d55c7, 0xff8a6234, 0xff36aed6, 0xff9aa021);

    private Colours() {}

    static int series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The opaque colour that lies a share of the way from one to another. */
    static int mix(int from, int to, double share) {
        int mixed = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = (from >> shift) & 0xff;
            mixed |= (int) Math.round(start + share * (((to >> shift) & 0xff) - start)) << shift;
        }
        return mixed;
    }

    static int translucent(int colour, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (colour & 0xffffff);
    }
}
