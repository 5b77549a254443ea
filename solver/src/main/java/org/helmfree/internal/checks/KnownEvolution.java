package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Place;
import org.helmfree.Problem;
import org.helmfree.geometry.Points;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.internal.checks.SingleModeProblem.Form;
import org.helmfree.specialfunctions.Bessel;

/**
 * One of a family of problems with the solution level + T(t)·φ(x), among which a scheme that objects to much still
 * finds one to take. Here −Δφ = k²φ, and the factor of Δu is 1/k².
 *
 * @param traits what a scheme's steps must cope with
 * @param body the domain
 * @param wall the type of the boundary condition
 */
record KnownEvolution(Traits traits, Body body, Wall wall) {

    /** How the boundary values go with time. */
    enum Values {
        MOVING,
        CONSTANT,
        ZERO
    }

    /** The domain, of radius or half-width 1. */
    enum Body {
        DISC,
        SQUARE,
        BALL,
        CUBE
    }

    /** The type of the boundary condition. */
    enum Wall {
        DIRICHLET,
        NEUMANN,
        ROBIN
    }

    /**
     * What a problem has, apart from its domain.
     *
     * @param form the equation
     * @param values the boundary values
     * @param sourced whether there is a source, which changes in time
     * @param damping a wave's, or 0
     * @param velocity a wave's at time 0, or 0
     */
    record Traits(Form form, Values values, boolean sourced, double damping, double velocity) {

        /** The constant that u is measured from. */
        double level() {
            return values == Values.CONSTANT ? 0.5 : 0;
        }

        /** The T that starts at 1 and has T′ = −stiffness·T or, for a wave, T″ + damping·T′ = −stiffness·T. */
        double free(double stiffness, double t) {
            if (form != Form.WAVE) {
                return Math.exp(-stiffness * t);
            }
            double omega = Math.sqrt(stiffness - damping * damping / 4);
            return Math.exp(-damping * t / 2)
                    * (Math.cos(omega * t) + (velocity + damping / 2) / omega * Math.sin(omega * t));
        }
    }

    /** The first roots of J₀ and J₁, and the first positive root of tan k = k. */
    private static final double J0_ROOT = 2.404825557695773;

    private static final double J1_ROOT = 3.8317059702075125;
    private static final double TAN_ROOT = 4.493409457909064;

    /** The source is this multiple of T·φ. */
    private static final double FEED = 0.5;

    /** The whole family for an equation, from the most demanding to the least. */
    static List<KnownEvolution> all(Form form) {
        double[][] motions = form == Form.WAVE ? new double[][] {{0.4, 1}, {0, 1}, {0.4, 0}, {0, 0}} : new double[1][2];
        List<KnownEvolution> all = new ArrayList<>();
        for (Values values : Values.values()) {
            for (boolean sourced : new boolean[] {true, false}) {
                for (double[] motion : motions) {
                    all.addAll(with(new Traits(form, values, sourced, motion[0], motion[1])));
                }
            }
        }
        return all;
    }

    private static List<KnownEvolution> with(Traits traits) {
        List<KnownEvolution> all = new ArrayList<>();
        for (Body body : Body.values()) {
            for (Wall wall : Wall.values()) {
                // A constant level has no flux, so it would be a problem with zero values.
                if (wall != Wall.NEUMANN || traits.values != Values.CONSTANT) {
                    all.add(new KnownEvolution(traits, body, wall));
                }
            }
        }
        return all;
    }

    private int dimension() {
        return body == Body.DISC || body == Body.SQUARE ? 2 : 3;
    }

    private boolean isRound() {
        return body == Body.DISC || body == Body.BALL;
    }

    private Shape shape() {
        return switch (body) {
            case DISC -> Shapes.disc(1);
            case SQUARE -> Shapes.rectangle(-1, -1, 1, 1);
            case BALL -> Shapes.ball(1);
            case CUBE -> Shapes.box(new double[] {-1, -1, -1}, new double[] {1, 1, 1});
        };
    }

    /** The wavenumber, along the radius or along each axis, with which φ meets the condition with no value. */
    private double wavenumber() {
        return switch (wall) {
            case DIRICHLET -> body == Body.DISC ? J0_ROOT : body == Body.BALL ? Math.PI : Math.PI / 2;
            case NEUMANN -> body == Body.DISC ? J1_ROOT : body == Body.BALL ? TAN_ROOT : Math.PI;
            case ROBIN -> 1;
        };
    }

    /** The a of a·u + ∂u/∂n that φ meets with the wavenumber 1. */
    private double robin() {
        return body == Body.DISC ? Bessel.j1(1) / Bessel.j0(1) : body == Body.BALL ? 1 - 1 / Math.tan(1) : Math.tan(1);
    }

    private double pattern(Place p) {
        if (traits.values == Values.MOVING) {
            return Math.cos(p.x());
        }
        double k = wavenumber();
        if (!isRound()) {
            return Math.cos(k * p.x()) * Math.cos(k * p.y()) * Math.cos(k * p.z());
        }
        double phase = k * Math.sqrt(p.x() * p.x() + p.y() * p.y() + p.z() * p.z());
        return body == Body.DISC ? Bessel.j0(phase) : phase == 0 ? 1 : Math.sin(phase) / phase;
    }

    private double factor(double t) {
        return traits.free((traits.form == Form.REACTION ? 2 : 1) - (traits.sourced ? FEED : 0), t);
    }

    Data exact() {
        return Data.of(p -> traits.level() + factor(p.t()) * pattern(p));
    }

    Points probes() {
        return Points.of(
                Arrays.copyOf(new double[] {0.1, 0.2}, dimension()),
                Arrays.copyOf(new double[] {-0.5, 0.4}, dimension()));
    }

    Problem problem() {
        Problem problem = Problem.of(shape(), equation())
                .boundary(condition())
                .initial(Data.steady(p -> traits.level() + pattern(p)))
                .at(KnownAnswers.TIME);
        return traits.velocity == 0 ? problem : problem.velocity(Data.steady(p -> traits.velocity * pattern(p)));
    }

    private Equation equation() {
        double k2 = traits.values == Values.MOVING ? 1 : Math.pow(wavenumber(), 2) * (isRound() ? 1 : dimension());
        Data source = traits.sourced ? Data.of(p -> FEED * factor(p.t()) * pattern(p)) : Data.ZERO;
        return switch (traits.form) {
            case DIFFUSION -> new Equation.Diffusion(1 / k2, source, Data.ZERO);
            case REACTION -> new Equation.Diffusion(1 / k2, source, Data.of(p -> traits.level() - p.u()));
            case WAVE -> new Equation.Wave(1 / Math.sqrt(k2), traits.damping, source);
        };
    }

    private Condition condition() {
        double a = wall == Wall.DIRICHLET ? 1 : wall == Wall.ROBIN ? robin() : 0;
        double b = wall == Wall.DIRICHLET ? 0 : 1;
        Data value = traits.values == Values.MOVING
                ? Data.of(p -> factor(p.t()) * (a * Math.cos(p.x()) - b * Math.sin(p.x()) * p.nx()))
                : Data.of(a * traits.level());
        return switch (wall) {
            case DIRICHLET -> Condition.dirichlet(value);
            case NEUMANN -> Condition.neumann(value);
            case ROBIN -> Condition.robin(Data.of(a), Data.of(b), value);
        };
    }

    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT,
                        "%s in a %s with %s %s values and %s source",
                        traits.form,
                        body,
                        traits.values,
                        wall,
                        traits.sourced ? "a" : "no")
                .toLowerCase(Locale.ROOT);
    }
}
