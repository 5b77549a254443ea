package org.helmfree.app.trial;

import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Where a specimen of about unit size is put: scaled by {@code size}, turned by {@code angle}, and moved to (x, y). */
record Pose(double size, double angle, double x, double y) {
    static Pose draw(SplittableRandom random) {
        double size = random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(-4, 4));
        double angle = random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI);
        double reach = random.nextBoolean() ? 0 : size * Math.pow(10, random.nextDouble(0, 2));
        return new Pose(size, angle, reach * random.nextDouble(-1, 1), reach * random.nextDouble(0, 1));
    }

    /** The constants by which a problem file's formulas reach the specimen's own coordinates, X and Y. */
    String constants() {
        String along = "(x - %s)/L".formatted(x);
        String across = "(y - %s)/L".formatted(y);
        if (angle == 0) {
            return "L = %s\nX = '%s'\nY = '%s'".formatted(size, along, across);
        }
        return "L = %s\nturn = %s\nX = 'cos(turn)*%3$s + sin(turn)*%4$s'\nY = 'cos(turn)*%4$s - sin(turn)*%3$s'"
                .formatted(size, angle, along, across);
    }

    /** How far the specimen is from the origin, in its own units. */
    double distance() {
        return Math.hypot(x, y) / size;
    }

    /** A point of the specimen, in TOML. */
    String point(double along, double across) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return "[%s, %s]".formatted(x + size * (cos * along - sin * across), y + size * (sin * along + cos * across));
    }

    /** Points given as x, y, x, y and so on, in TOML. */
    String points(double... coordinates) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < coordinates.length; i += 2) {
            list.add(point(coordinates[i], coordinates[i + 1]));
        }
        return list.toString();
    }

    String polygon(double... vertices) {
        return "shape = 'polygon'\nvertices = " + points(vertices);
    }

    /** A rectangle with a corner at the origin. Its edges are the bottom, right, top and left, in that order. */
    String rectangle(double width, double height) {
        return polygon(0, 0, width, 0, width, height, 0, height);
    }

    /** The unit disc, whose boundary is named "rim". */
    String disc() {
        return "shape = 'disc'\nname = 'rim'\nradius = 'L'\ncenter = " + point(0, 0);
    }
}
