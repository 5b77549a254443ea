package org.helmfree.internal.checks;

import java.util.Locale;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Methods;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.TimeIntegrator;

/** A time scheme converges at its stated order, and solves a whole problem. */
final class SchemeChecks {
    private static final int FEWEST_STEPS = 16;
    private static final int MOST_STEPS = 512;

    /** Below this error, rounding hides the order. */
    private static final double FLOOR = 1e-9;

    /** How far short of the stated order the measured one may fall. */
    private static final double SLACK = 0.25;

    private SchemeChecks() {}

    static void run(TimeIntegrator scheme, Trial trial) {
        boolean diffusion = scheme.solves(new Equation.Diffusion(1, Data.ZERO, Data.ZERO));
        boolean wave = scheme.solves(new Equation.Wave(1, 0, Data.ZERO));
        trial.require("it solves diffusion or waves", diffusion || wave);
        if (scheme instanceof SteppingScheme stepping) {
            for (SingleModeProblem.Form form : SingleModeProblem.Form.values()) {
                boolean reacts = form == SingleModeProblem.Form.REACTION;
                if (form == SingleModeProblem.Form.WAVE ? wave : diffusion && (!reacts || scheme.takesReaction())) {
                    order(stepping, form, trial);
                }
            }
        }
        Methods methods = Methods.AUTOMATIC.scheme(trial.choice(2));
        if (diffusion) {
            KnownAnswers.diffusion(trial, methods);
        } else if (wave) {
            KnownAnswers.wave(trial, methods);
        }
    }

    private static void order(SteppingScheme scheme, SingleModeProblem.Form form, Trial trial) {
        Settings settings = trial.settings(2);
        double coarse;
        double fine = error(scheme, settings, form, FEWEST_STEPS, trial);
        int steps = FEWEST_STEPS;
        do {
            steps *= 2;
            coarse = fine;
            fine = error(scheme, settings, form, steps, trial);
        } while (steps < MOST_STEPS && fine > FLOOR);
        double measured = Math.log(coarse / fine) / Math.log(2);
        int stated = scheme.order(settings);
        boolean holds = coarse <= FLOOR || (stated > 0 && measured >= stated - SLACK);
        String detail = String.format(Locale.ROOT, "stated %d, measured %.2f", stated, measured);
        String property = "it converges at its stated order for " + form.name().toLowerCase(Locale.ROOT);
        trial.note(holds ? 0 : 2, new Checks.Finding(property, holds, detail));
    }

    private static double error(
            SteppingScheme scheme, Settings settings, SingleModeProblem.Form form, int steps, Trial trial) {
        SingleModeProblem mode = new SingleModeProblem(form, steps);
        scheme.run(mode, settings);
        trial.require("it hands over one state for each step", mode.taken() == steps, mode.taken() + " for " + steps);
        return mode.error();
    }
}
