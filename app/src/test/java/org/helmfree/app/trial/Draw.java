package org.helmfree.app.trial;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** One problem of the trial: a specimen in a pose, as u = level + rise·v, with a tolerance and some outputs. */
final class Draw {
    /** The share of a number that a few roundings change. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private static final double[] LEVELS = {0, 0, 293, 1e4};
    private static final double[] OFFSETS = {293, -273.15, 1e4, 1e6};

    /** The true value of an output, and how far that may itself be off. */
    record Known(double value, double doubt) {
        /** The error that a result has for certain. */
        double errorOf(double result) {
            return Double.isFinite(result) ? Math.max(0, Math.abs(result - value) - doubt) : Double.POSITIVE_INFINITY;
        }
    }

    final int seed;
    final Kind kind;
    final Specimen specimen;
    final double tolerance;
    final int probes;

    /** The parts whose fluxes are asked for. */
    final List<String> parts;

    final boolean integrated;
    private final Truth truth;
    private final Pose pose;
    private final double level;
    private final double rise;

    Draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Dice dice = new Dice(random.split());
        this.seed = seed;
        kind = Kind.values()[seed % Kind.values().length];
        pose = Pose.draw(random);
        specimen = kind.draw(dice, pose);
        truth = specimen.truth();
        level = (kind == Kind.OFFSET ? OFFSETS : LEVELS)[random.nextInt(LEVELS.length)];
        int decade = random.nextInt(-1, 3) - (int) Math.ceil(Math.log10(truth.largest()));
        rise = Double.parseDouble((random.nextInt(4) == 0 ? "-1e" : "1e") + decade);
        probes = 1 + random.nextInt(truth.values.length);
        // Half ask for values alone, since a flux or an integral makes the solver look at more of the body.
        int outputs = random.nextInt(6);
        parts = outputs < 3
                ? List.of()
                : truth.fluxes.keySet().stream().limit(3).toList();
        integrated = !Double.isNaN(truth.integral) && (outputs == 5 || (outputs >= 3 && parts.isEmpty()));
        int digits = (int) Math.min(8, Math.log10(largest() / value(0).doubt()) - 0.5);
        tolerance = Double.parseDouble("1e-" + random.nextInt(2, Math.max(2, digits) + 1));
    }

    /** The true largest |u|. */
    double largest() {
        return Math.max(Math.abs(level + rise * truth.low), Math.abs(level + rise * truth.high));
    }

    Known value(int probe) {
        return new Known(level + rise * truth.values[probe], Math.abs(rise) * truth.valueDoubt + blur(truth.largest()));
    }

    /** In the plane a flux does not depend on the size of the body. */
    Known flux(String part) {
        double flux = truth.fluxes.getOrDefault(part, Double.NaN);
        return new Known(rise * flux, Math.abs(rise) * truth.fluxDoubt + blur(Math.max(1, Math.abs(flux))));
    }

    Known integral() {
        double scale = pose.size() * pose.size();
        double doubt = Math.abs(rise) * truth.integralDoubt
                + truth.area * (blur(truth.largest()) + ROUNDING * (1 + pose.distance()) * Math.abs(level));
        return new Known(scale * (level * truth.area + rise * truth.integral), scale * doubt);
    }

    /** How far the rounded numbers of the problem file can move a result that has some size in terms of v. */
    private double blur(double size) {
        double moved = (1 + pose.distance()) / specimen.finest();
        return ROUNDING * (Math.abs(level) * truth.growth + Math.abs(rise) * size * moved);
    }

    String problemFile() {
        String fluxes = parts.stream().map(part -> "'" + part + "'").collect(Collectors.joining(", "));
        return """
                title = 'Draw %d: %s'
                [constants]
                %s
                level = %s
                rise = %s
                V = '(u - level)/rise'
                [domain]
                %s
                %s[solver]
                tolerance = %s
                [output]
                points = %s
                %s%s""".formatted(
                        seed,
                        specimen.family(),
                        pose.constants(),
                        level,
                        rise,
                        specimen.domain(),
                        specimen.physics(),
                        tolerance,
                        pose.points(Arrays.copyOf(truth.probes, 2 * probes)),
                        parts.isEmpty() ? "" : "flux = [" + fluxes + "]\n",
                        integrated ? "integral = true\n" : "");
    }
}
