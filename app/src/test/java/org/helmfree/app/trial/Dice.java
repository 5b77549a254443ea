package org.helmfree.app.trial;

import java.util.SplittableRandom;

/** The random numbers of one specimen, cut to three digits so that its problem file can be read. */
record Dice(SplittableRandom random) {
    private static final int PROBES = 4;

    double between(double low, double high) {
        return Math.rint(1000 * random.nextDouble(low, high)) / 1000;
    }

    /** Between two powers of ten, evenly in the exponent. */
    double decades(int low, int high) {
        return Double.parseDouble(between(1, 10) + "e" + random.nextInt(low, high));
    }

    int below(int count) {
        return random.nextInt(count);
    }

    /** Probes in a rectangle with a corner at the origin, clear of its sides. */
    double[] inRectangle(double width, double height) {
        double[] probes = new double[2 * PROBES];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = between(0.05, 0.95) * (i % 2 == 0 ? width : height);
        }
        return probes;
    }

    /** Probes between two radii and two angles. */
    double[] inSector(double inner, double outer, double from, double to) {
        double[] probes = new double[2 * PROBES];
        for (int i = 0; i < probes.length; i += 2) {
            double radius = inner + between(0.05, 0.95) * (outer - inner);
            double angle = from + between(0.01, 0.99) * (to - from);
            probes[i] = radius * Math.cos(angle);
            probes[i + 1] = radius * Math.sin(angle);
        }
        return probes;
    }

    double[] inDisc() {
        return inSector(0, 1, 0, 2 * Math.PI);
    }
}
