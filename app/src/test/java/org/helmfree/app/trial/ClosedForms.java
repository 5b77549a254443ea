package org.helmfree.app.trial;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Bottlenecks, nearly insulated bodies and weak reactions whose solutions are closed forms or series. */
final class ClosedForms {
    /** The fin's flux has terms that fall as 1/n³. With their tail summed as an integral, so many leave 1e-12. */
    private static final int FIN_TERMS = 10_000;

    private ClosedForms() {}

    /** The gap between a disc and a hole that nearly touches it. A Möbius map makes the circles concentric. */
    static Specimen gap(Dice dice, Pose pose) {
        double gap = dice.decades(-3, -1);
        double radius = dice.between(0.2, 0.45);
        double near = 1 - gap - 2 * radius;
        double far = 1 - gap;
        double pole = (1 + near * far - sqrt((1 - near * near) * (1 - far * far))) / (near + far);
        DoubleBinaryOperator logRadius = (x, y) -> log(hypot(x - pole, y) / hypot(1 - pole * x, pole * y));
        double inner = logRadius.applyAsDouble(far, 0);
        double[] probes = dice.inSector(0.1, 1, PI / 2, 3 * PI / 2);
        probes[2] = 1 - gap / 2;
        probes[3] = 0;
        Truth truth = Truth.of(probes, (x, y) -> logRadius.applyAsDouble(x, y) / inner, 0, 1)
                .flux("rim", 2 * PI / inner)
                .flux("pin", -2 * PI / inner);
        String hole = "\n[[domain.holes]]\nshape = 'disc'\nname = 'pin'\nradius = '%s*L'\ncenter = %s"
                .formatted(radius, pose.point(far - radius, 0));
        String physics = Toml.steady(0, 0) + Toml.on("rim", 1, 0, 0) + Toml.on("pin", 1, 0, 1);
        return new Specimen("gap between circles", pose.disc() + hole, physics, gap, truth);
    }

    /** A thin ring with a cut, heated at one end of the cut and held at the other: v is the angle. */
    static Specimen splitRing(Dice dice, Pose pose) {
        double inner = dice.between(0.6, 0.96);
        double cut = dice.decades(-2, 0);
        double end = 2 * PI - cut;
        String domain = """
                shape = 'path'
                start = %s
                segments = [{ line = %s }, { arc = %s, through = %s }, { line = %s }, { arc = %1$s, through = %s }]""".formatted(
                        pose.point(inner, 0),
                        pose.point(1, 0),
                        pose.point(cos(end), sin(end)),
                        pose.point(-1, 0),
                        pose.point(inner * cos(end), inner * sin(end)),
                        pose.point(-inner, 0));
        double area = end * (1 - inner * inner) / 2;
        Truth truth = Truth.of(dice.inSector(inner, 1, 0, end), (x, y) -> PI + atan2(-y, -x), 0, end)
                .flux("edge1", log(inner))
                .flux("edge3", -log(inner))
                .integral(area * end / 2, area);
        String physics = Toml.steady(0, 0)
                + Toml.on("edge1", 1, 0, 0)
                + Toml.on("edge3", 0, 1, "1/hypot(X, Y)")
                + Toml.INSULATED;
        return new Specimen("split ring", domain, physics, 1 - inner, truth);
    }

    /** A heated disc, held on a short arc: the mean time that a Brownian particle takes to escape through it. */
    static Specimen escape(Dice dice, Pose pose) {
        double half = dice.decades(-6, -1);
        Complex end = new Complex(cos(half), sin(half));
        DoubleBinaryOperator v = (x, y) -> {
            Complex z = new Complex(x, y);
            Complex root = Complex.ONE
                    .subtract(z.multiply(end))
                    .sqrt()
                    .multiply(Complex.ONE.subtract(z.divide(end)).sqrt());
            return (1 - x * x - y * y) / 4 + log(root.add(1).subtract(z).abs() / (2 * sin(half / 2)));
        };
        Truth truth = Truth.of(dice.inDisc(), v, 0, v.applyAsDouble(-1, 0)).flux("rim", -PI);
        String physics = Toml.steady(0, -1) + Toml.heldWhere("abs(atan2(Y, X)) < " + half) + Toml.INSULATED;
        return new Specimen("disc held on an arc", pose.disc(), physics, half, truth);
    }

    /** A fin of height 2, held at its root and cooled on two sides: a series in cos μy, where μ·tan μ is the film. */
    static Specimen fin(Dice dice, Pose pose) {
        double length = dice.between(1, 4);
        double film = dice.decades(-1, 1);
        double[] roots = new double[FIN_TERMS];
        double[] weights = new double[FIN_TERMS];
        double flux = 2 * film * film / (pow(PI, 3) * pow(FIN_TERMS - 0.5, 2));
        double integral = 0;
        for (int n = 0; n < FIN_TERMS; n++) {
            double excess = Math.atan(sqrt(film)) / (n + 1);
            for (int newton = 0; newton < 8; newton++) {
                double mu = n * PI + excess;
                excess -= (excess - atan2(film, mu)) / (1 + film / (film * film + mu * mu));
            }
            roots[n] = n * PI + excess;
            weights[n] = 2 * sin(roots[n]) / (roots[n] + sin(excess) * cos(excess));
            double share = 2 * weights[n] * sin(roots[n]) * tanh(roots[n] * length);
            flux += share;
            integral += share / (roots[n] * roots[n]);
        }
        DoubleBinaryOperator v = (x, y) -> {
            double sum = 0;
            for (int n = 0; n < FIN_TERMS; n++) {
                double mu = roots[n];
                double decay = (exp(-mu * x) + exp(mu * (x - 2 * length))) / (1 + exp(-2 * mu * length));
                sum += weights[n] * cos(mu * (y - 1)) * decay;
            }
            return sum;
        };
        Truth truth = Truth.of(dice.inRectangle(length, 2), v, v.applyAsDouble(length, 0), 1)
                .flux("edge4", flux)
                .flux("edge1", -flux / 2)
                .integral(integral, 2 * length);
        String physics = Toml.steady(0, 0)
                + Toml.on("edge4", 1, 0, 1)
                + Toml.on("edge1", film, 1, 0)
                + Toml.on("edge3", film, 1, 0)
                + Toml.INSULATED;
        return new Specimen("fin", pose.rectangle(length, 2), physics, 1, truth);
    }

    /** A heated disc that loses its heat through a very poor film. */
    static Specimen laggedDisc(Dice dice, Pose pose) {
        double film = dice.decades(-7, -2);
        int order = 1 + dice.below(6);
        double ripple = 1 / (film + order);
        DoubleBinaryOperator v = (x, y) ->
                (1 - x * x - y * y) / 4 + 0.5 / film + ripple * pow(hypot(x, y), order) * cos(order * atan2(y, x));
        Truth truth = Truth.of(dice.inDisc(), v, 0.5 / film - ripple, 0.5 / film + ripple)
                .flux("rim", -PI)
                .integral(PI / 8 + PI / (2 * film), PI);
        String physics = Toml.steady(0, -1) + Toml.on("rim", film, 1, "cos(%s*atan2(Y, X))".formatted(order));
        return new Specimen("lagged disc", pose.disc(), physics, film, truth);
    }

    /** An insulated plate, heated on one side, whose level is set by a tiny negative k² alone. */
    static Specimen weakSink(Dice dice, Pose pose) {
        double width = dice.between(1, 3);
        double rate = dice.decades(-8, -2);
        double slow = sqrt(rate);
        double fast = sqrt(rate + PI * PI);
        DoubleBinaryOperator v = (x, y) -> cosh(slow * x) / (slow * sinh(slow * width))
                + cos(PI * y) * cosh(fast * x) / (fast * sinh(fast * width));
        Truth truth = Truth.of(dice.inRectangle(width, 1), v, v.applyAsDouble(0, 1), v.applyAsDouble(width, 0))
                .flux("edge2", 1)
                .integral(1 / rate, width);
        String physics = Toml.steady(-rate, 0) + Toml.on("edge2", 0, 1, "1 + cos(pi*Y)") + Toml.INSULATED;
        return new Specimen("weak sink", pose.rectangle(width, 1), physics, 1, truth);
    }

    /** An insulated plate that a weak reaction drains over a long time. */
    static Specimen slowDecay(Dice dice, Pose pose) {
        double width = dice.between(1, 3);
        double rate = dice.decades(-5, -1);
        double time = dice.between(0.02, 1) / rate;
        double mean = exp(-rate * time);
        double ripple = mean * exp(-pow(PI / width, 2) * time) / 2;
        Truth truth = Truth.of(
                        dice.inRectangle(width, 1),
                        (x, y) -> mean + ripple * cos(PI * x / width),
                        Math.min(0.5, mean - ripple),
                        1.5)
                .integral(mean * width, width);
        String physics = Toml.diffusion("reaction", -rate + "*V", "1 + cos(pi*X/%s)/2".formatted(width), time);
        return new Specimen("slow decay", pose.rectangle(width, 1), physics + Toml.INSULATED, 1, truth);
    }

    /** A small uniform disturbance that grows along the logistic curve. */
    static Specimen logistic(Dice dice, Pose pose) {
        double seed = dice.decades(-5, -1);
        double time = dice.between(-1, 3) - log(seed);
        double v = 1 / (1 + (1 / seed - 1) * exp(-time));
        Truth truth = Truth.of(dice.inDisc(), (x, y) -> v, seed, v).integral(PI * v, PI);
        truth.growth = 1 / seed;
        String physics = Toml.diffusion("reaction", "V*(1 - V)", seed, time) + Toml.INSULATED;
        return new Specimen("logistic growth", pose.disc(), physics, 1, truth);
    }
}
