package org.helmfree.app.trial;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tanh;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Data that samples would miss: narrow on a side, in the domain, in the initial state or in time. */
final class NarrowData {
    private static final double EULER = 0.5772156649015329;

    /** Probes keep 0.05 from the heated side, where the last of so many terms is below exp(-50). */
    private static final int TERMS = 700;

    /**
     * An even peak of unit width and unit area.
     *
     * @param formula with {@literal @} for its variable s
     * @param transform its Fourier transform
     * @param meanLog the integral of log|s| against it
     */
    private record Profile(String formula, DoubleUnaryOperator transform, double meanLog) {
        String at(String variable, double centre, double width) {
            return "(%s)/%s"
                    .formatted(formula.replace("@", "((%s - %s)/%s)".formatted(variable, centre, width)), width);
        }
    }

    private static final List<Profile> PROFILES = List.of(
            new Profile("if(abs(@) < 1, 0.5, 0)", k -> sin(k) / k, -1),
            new Profile("max(0, 1 - abs(@))", k -> pow(sin(k / 2) / (k / 2), 2), -1.5),
            new Profile("exp(-@^2)/sqrt(pi)", k -> exp(-k * k / 4), -EULER / 2 - log(2)),
            new Profile("8/(3*pi)/(1 + @^2)^3", k -> exp(-k) * (1 + k + k * k / 3), -4.0 / 3));

    private NarrowData() {}

    /** A narrow heater on the bottom of a plate whose top is held, alone or on an evenly heated side. */
    static Specimen heater(Dice dice, Pose pose) {
        double length = dice.between(1, 2);
        double centre = dice.between(0.25, length - 0.25);
        double width = dice.decades(-6, -3);
        Profile profile = PROFILES.get(dice.below(PROFILES.size()));
        int even = dice.below(2);
        DoubleBinaryOperator v = (x, y) -> {
            double sum = (even + 1 / length) * (1 - y);
            for (int n = 1; n <= TERMS; n++) {
                double k = n * PI / length;
                double decay = (exp(-k * y) - exp(k * (y - 2))) / (1 + exp(-2 * k));
                sum += 2 / (n * PI) * profile.transform.applyAsDouble(k * width) * cos(k * centre) * cos(k * x) * decay;
            }
            return sum;
        };
        // The same series under the heater, with its slow part summed in closed form.
        double peak = even + 1 / length;
        peak -= (profile.meanLog + log(PI * width / length * 2 * sin(PI * centre / length))) / PI;
        for (int n = 1; n <= TERMS; n++) {
            peak += 2 / (n * PI) * pow(cos(n * PI * centre / length), 2) * (tanh(n * PI / length) - 1);
        }
        double heat = 1 + even * length;
        Truth truth = Truth.of(dice.inRectangle(length, 1), v, 0, peak)
                .flux("edge1", heat)
                .flux("edge3", -heat)
                .integral(heat / 2, length);
        String physics = Toml.steady(0, 0)
                + Toml.on("edge1", 0, 1, even + " + " + profile.at("X", centre, width))
                + Toml.on("edge3", 1, 0, 0)
                + Toml.INSULATED;
        return new Specimen("heater", pose.rectangle(length, 1), physics, width, truth);
    }

    /** The field of a dipole just outside a disc, given on the rim, where it is a narrow peak of height 1. */
    static Specimen hotRim(Dice dice, Pose pose) {
        double width = dice.decades(-5, -2);
        double angle = dice.between(0, 2 * PI);
        double cos = cos(angle);
        double sin = sin(angle);
        DoubleBinaryOperator v = (x, y) -> {
            double depth = 1 + width - cos * x - sin * y;
            return width * depth / (depth * depth + pow(cos * y - sin * x, 2));
        };
        String depth = "(%s - %s*X - %s*Y)".formatted(1 + width, cos, sin);
        String peak = "%s*%s/(%2$s^2 + (%s*Y - %s*X)^2)".formatted(width, depth, cos, sin);
        Truth truth = Truth.of(dice.inDisc(), v, 0, 1).integral(PI * width / (1 + width), PI);
        return new Specimen("peak on a rim", pose.disc(), Toml.steady(0, 0) + Toml.on("rim", 1, 0, peak), width, truth);
    }

    /** A small round source in a disc. Outside itself it gives Green's function, by the mean value theorem. */
    static Specimen spot(Dice dice, Pose pose) {
        double width = dice.decades(-5, -2);
        double centre = dice.between(0.1, 0.7);
        String squared = "((X - %s)^2 + Y^2)/%s^2".formatted(centre, width);
        boolean flat = dice.below(2) == 0;
        String source = (flat ? "-if(%s < 1, 1, 0)" : "-exp(-%s)").formatted(squared) + "/(pi*" + width + "^2)";
        double meanLog = log(width) - (flat ? 0.5 : EULER / 2);
        double meanSquare = width * width / (flat ? 2 : 1);
        Truth truth = Truth.of(
                        dice.inSector(0.1, 1, 0.8, 2 * PI - 0.8),
                        (x, y) -> log(hypot(1 - centre * x, centre * y) / hypot(x - centre, y)) / (2 * PI),
                        0,
                        (log(1 - centre * centre) - meanLog) / (2 * PI))
                .flux("rim", -1)
                .integral((1 - centre * centre - meanSquare) / 4, PI);
        return new Specimen(
                "small source", pose.disc(), Toml.steady(0, source) + Toml.on("rim", 1, 0, 0), width, truth);
    }

    /** A short pulse of heat in an insulated plate, with a flat or a Gaussian course in time. */
    static Specimen pulse(Dice dice, Pose pose) {
        double length = dice.between(1, 3);
        double width = dice.decades(-6, -2);
        double when = dice.between(0.1, 1);
        double time = when + dice.between(0.1, 0.5);
        double rate = pow(PI / length, 2);
        boolean flat = dice.below(2) == 0;
        double spread = flat ? Math.sinh(rate * width) / (rate * width) : exp(pow(rate * width, 2) / 4);
        double ripple = spread * exp(-rate * (time - when));
        String source = "(1 + cos(pi*X/%s))*%s"
                .formatted(length, PROFILES.get(flat ? 0 : 2).at("t", when, width));
        Truth truth = Truth.of(dice.inRectangle(length, 1), (x, y) -> 1 + ripple * cos(PI * x / length), 0, 2)
                .integral(length, length);
        String physics = Toml.diffusion("source", source, 0, time) + Toml.INSULATED;
        return new Specimen("pulse", pose.rectangle(length, 1), physics, width, truth);
    }

    /** A small Gaussian of heat that spreads in an insulated square. Its integral is conserved. */
    static Specimen hotSpot(Dice dice, Pose pose) {
        double width = dice.decades(-4, -2);
        double x0 = dice.between(0.2, 0.8);
        double y0 = dice.between(0.2, 0.8);
        double time = dice.between(0.01, 0.2);
        double age = time + width * width / 4;
        DoubleBinaryOperator v = (x, y) -> heatKernel(x, x0, age) * heatKernel(y, y0, age);
        double[] probes = dice.inRectangle(1, 1);
        Truth truth = Truth.of(probes, v, 0, 1 / (PI * width * width)).integral(1, 1);
        String initial = "exp(-((X - %s)^2 + (Y - %s)^2)/%s^2)/(pi*%3$s^2)".formatted(x0, y0, width);
        String physics = Toml.diffusion("source", "0", initial, time) + Toml.INSULATED;
        return new Specimen("hot spot", pose.rectangle(1, 1), physics, width, truth);
    }

    /** On the unit interval with insulated ends. */
    private static double heatKernel(double x, double from, double age) {
        double sum = 1;
        for (int n = 1; n <= TERMS; n++) {
            sum += 2 * cos(n * PI * x) * cos(n * PI * from) * exp(-pow(n * PI, 2) * age);
        }
        return sum;
    }
}
