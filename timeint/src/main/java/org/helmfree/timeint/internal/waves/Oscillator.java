package org.helmfree.timeint.internal.waves;

/** One mode, u″ + damping·u′ + stiffness·u = force, solved exactly for a force that is a polynomial on each piece. */
final class Oscillator {
    /**
     * The most that damping times a piece's half-length may be. Like {@link #FAST} it is empirical, and bounds the
     * cancellation in the power series, which grows as its exponential.
     */
    static final double MOST_DECAY = 3;

    /** With more than this phase in half a piece the response is a polynomial, and with less a power series. */
    private static final double FAST = 8;

    /** Enough terms for the power series at that phase. */
    private static final int MOST_TERMS = 72;

    private static final double ROUNDING = 1e-17;

    private final double stiffness;
    private final double damping;
    private final double[] series = new double[MOST_TERMS + 2];
    private int terms;
    private double start;
    private double half;
    private double free;
    private double freeRate;

    /** After a time t, exp(−damping·t/2) times sin(ωt)/ω and times cos(ωt), with ω² = stiffness − damping²/4. */
    private double odd;

    private double even;

    /** A mode that is not forced, from its value and rate at time 0. */
    Oscillator(double stiffness, double damping, double value, double rate) {
        this.stiffness = stiffness;
        this.damping = damping;
        this.free = value;
        this.freeRate = rate;
    }

    /** u at a time in the current piece. */
    double value(double time) {
        propagate(time - start);
        return (even + damping / 2 * odd) * free + odd * freeRate + forced(position(time));
    }

    /**
     * Begins the next piece, at the end of the current one.
     *
     * @param force the coefficients of the powers of x, which runs from −1 to 1 over the piece
     */
    void force(double from, double to, double[] force) {
        double value = value(from);
        double rate = -stiffness * odd * free + (even - damping / 2 * odd) * freeRate + forcedRate(position(from));
        start = from;
        half = (to - from) / 2;
        respond(force);
        free = value - forced(-1);
        freeRate = rate - forcedRate(-1);
    }

    private double position(double time) {
        return terms == 0 ? 0 : (time - start) / half - 1;
    }

    /** Finds a particular solution for the force, as a series in x. */
    private void respond(double[] force) {
        double scaledStiffness = stiffness * half * half;
        double scaledDamping = damping * half;
        double scale = half * half;
        if (Math.abs(scaledStiffness) > FAST * FAST) {
            terms = force.length;
            series[terms] = 0;
            series[terms + 1] = 0;
            for (int k = terms - 1; k >= 0; k--) {
                series[k] = (scale * force[k] - (k + 1) * (scaledDamping * series[k + 1] + (k + 2) * series[k + 2]))
                        / scaledStiffness;
            }
            return;
        }
        series[0] = 0;
        series[1] = 0;
        double largest = 0;
        int k = 0;
        while (k < MOST_TERMS
                && (k <= force.length || Math.abs(series[k]) + Math.abs(series[k + 1]) > ROUNDING * largest)) {
            double given = k < force.length ? scale * force[k] : 0;
            series[k + 2] = (given - scaledDamping * (k + 1) * series[k + 1] - scaledStiffness * series[k])
                    / ((k + 1) * (k + 2));
            largest = Math.max(largest, Math.abs(series[k + 2]));
            k++;
        }
        terms = k + 2;
    }

    private double forced(double x) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * x + series[k];
        }
        return sum;
    }

    private double forcedRate(double x) {
        double sum = 0;
        for (int k = terms - 1; k > 0; k--) {
            sum = sum * x + k * series[k];
        }
        return terms == 0 ? 0 : sum / half;
    }

    /** Sets the free motions, in forms that hold through critical damping and do not overflow under heavy damping. */
    private void propagate(double time) {
        double decay = damping / 2;
        double square = stiffness - decay * decay;
        double root = Math.sqrt(Math.abs(square));
        if (square >= 0) {
            double envelope = decay == 0 ? 1 : Math.exp(-decay * time);
            even = envelope * Math.cos(root * time);
            odd = envelope * (root == 0 ? time : Math.sin(root * time) / root);
        } else {
            double slow = Math.exp(-stiffness / (root + decay) * time);
            double loss = -Math.expm1(-2 * root * time);
            even = slow * (1 - loss / 2);
            odd = slow * loss / (2 * root);
        }
    }
}
