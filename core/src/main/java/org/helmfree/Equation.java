package org.helmfree;

import java.util.Optional;
import org.helmfree.geometry.Frame;
import org.helmfree.internal.text.Notation;

/**
 * What holds inside the domain. Its {@code toString} is the equation as understood.
 *
 * <p>Solvers and schemes learn of an equation by the questions here, and not by its class. The defaults describe one
 * that only a plugin's own solver knows.
 */
public interface Equation {
    /** Whether a problem with this equation has an initial state and times. */
    default boolean evolves() {
        return timeOrder() > 0;
    }

    /**
     * 1 if it is {@code u_t = a·Δu + source + reaction}, 2 if it is {@code u_tt + damping·u_t = a·Δu + source}, and
     * otherwise 0. The built-in time schemes take any equation that answers 1 or 2.
     */
    default int timeOrder() {
        return 0;
    }

    /** With a {@link #timeOrder}, the factor a of Δu: the diffusivity, or the square of the speed. */
    default double laplacianFactor() {
        return 1;
    }

    /** With a {@link #timeOrder} of 2, the factor of u_t. */
    default double dampingRate() {
        return 0;
    }

    /** The term that does not depend on u. */
    default Data sourceTerm() {
        return Data.ZERO;
    }

    /** With a {@link #timeOrder} of 1, the term that is a function of u. */
    default Data reactionTerm() {
        return Data.ZERO;
    }

    /** The left side, if it is {@code operator(u) = source}. */
    default Optional<Operator> steadyOperator() {
        return Optional.empty();
    }

    /** How many of the lowest eigenvalues it asks for, if it is {@code −Δu = λu}, and otherwise 0. */
    default int modeCount() {
        return 0;
    }

    /**
     * The same equation in a frame: its coefficients in the frame's unit of length, and its data
     * {@linkplain Frame#enter(Data, double, String) read at the frame's points}. If there is none, the problem is
     * solved in the user's own coordinates, as {@link Frame#IDENTITY}. Only a plugin's own solver can then
     * take it: an equation with a {@link #timeOrder}, a {@link #steadyOperator} or a {@link #modeCount} must have one.
     */
    default Optional<Equation> inFrame(Frame frame) {
        return Optional.empty();
    }

    /** The same equation with another {@link #sourceTerm}, if it can have one. */
    default Optional<Equation> withSource(Data source) {
        return Optional.empty();
    }

    /** The same equation with another incident field, if it can have one. */
    default Optional<Equation> withIncident(Data field) {
        return Optional.empty();
    }

    private static String plus(Data term) {
        return term.isZero() ? "" : " + (" + term + ")";
    }

    private static void require(boolean holds, String key, double value, String rule) {
        if (!holds || !Double.isFinite(value)) {
            throw new ProblemException("equation." + key, key + " is " + Notation.format(value), "make it " + rule);
        }
    }

    /**
     * {@code operator(u) = source}.
     *
     * @param operator the left side
     * @param source the right side
     * @param incident in an exterior domain, the field that would be there without the holes
     */
    record Steady(Operator operator, Data source, Data incident) implements Equation {
        /** With no source and no incident field. */
        public Steady(Operator operator) {
            this(operator, Data.ZERO, Data.ZERO);
        }

        @Override
        public Data sourceTerm() {
            return source;
        }

        @Override
        public Optional<Operator> steadyOperator() {
            return Optional.of(operator);
        }

        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return Optional.of(new Steady(
                    operator.inUnitsOf(frame.unit()),
                    frame.enter(source, frame.unit() * frame.unit(), "equation.source"),
                    frame.enter(incident, 1, "equation.incident")));
        }

        @Override
        public Optional<Equation> withSource(Data other) {
            return Optional.of(new Steady(operator, other, incident));
        }

        @Override
        public Optional<Equation> withIncident(Data field) {
            return Optional.of(new Steady(operator, source, field));
        }

        @Override
        public String toString() {
            return operator + " = " + source + (incident.isZero() ? "" : ", with the incident field " + incident);
        }
    }

    /**
     * {@code u_t = diffusivity·Δu + source + reaction}.
     *
     * @param diffusivity positive
     * @param source a function of place and time
     * @param reaction a function of place, time and u
     */
    record Diffusion(double diffusivity, Data source, Data reaction) implements Equation {
        /** Checks the coefficient. */
        public Diffusion {
            require(diffusivity > 0, "diffusivity", diffusivity, "positive");
        }

        @Override
        public int timeOrder() {
            return 1;
        }

        @Override
        public double laplacianFactor() {
            return diffusivity;
        }

        @Override
        public Data sourceTerm() {
            return source;
        }

        @Override
        public Data reactionTerm() {
            return reaction;
        }

        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return Optional.of(new Diffusion(
                    diffusivity / (frame.unit() * frame.unit()),
                    frame.enter(source, 1, "equation.source"),
                    frame.enter(reaction, 1, "equation.reaction")));
        }

        @Override
        public Optional<Equation> withSource(Data other) {
            return Optional.of(new Diffusion(diffusivity, other, reaction));
        }

        @Override
        public String toString() {
            return "u_t = " + Notation.format(diffusivity) + "·Δu" + plus(source) + plus(reaction);
        }
    }

    /**
     * {@code u_tt + damping·u_t = speed²·Δu + source}.
     *
     * @param speed positive
     * @param damping zero or positive
     * @param source a function of place and time
     */
    record Wave(double speed, double damping, Data source) implements Equation {
        /** Checks the coefficients. */
        public Wave {
            require(speed > 0, "speed", speed, "positive");
            require(damping >= 0, "damping", damping, "zero or positive");
        }

        @Override
        public int timeOrder() {
            return 2;
        }

        @Override
        public double laplacianFactor() {
            return speed * speed;
        }

        @Override
        public double dampingRate() {
            return damping;
        }

        @Override
        public Data sourceTerm() {
            return source;
        }

        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return Optional.of(new Wave(speed / frame.unit(), damping, frame.enter(source, 1, "equation.source")));
        }

        @Override
        public Optional<Equation> withSource(Data other) {
            return Optional.of(new Wave(speed, damping, other));
        }

        @Override
        public String toString() {
            String drag = damping == 0 ? "" : " + " + Notation.format(damping) + "·u_t";
            return "u_tt" + drag + " = " + (speed == 1 ? "" : Notation.format(speed) + "²·") + "Δu" + plus(source);
        }
    }

    /**
     * {@code −Δu = λu}.
     *
     * @param count how many of the lowest eigenvalues are wanted, repeated ones repeated
     */
    record Modes(int count) implements Equation {
        /** Checks the count. */
        public Modes {
            require(count > 0, "count", count, "at least 1");
        }

        @Override
        public int modeCount() {
            return count;
        }

        @Override
        public Optional<Equation> inFrame(Frame frame) {
            return Optional.of(this);
        }

        @Override
        public String toString() {
            return "−Δu = λu, the lowest " + count;
        }
    }
}
