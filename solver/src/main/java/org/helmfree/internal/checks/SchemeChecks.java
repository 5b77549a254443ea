package org.helmfree.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Methods;
import org.helmfree.Problem;
import org.helmfree.ProblemException;
import org.helmfree.internal.plugins.Blame;
import org.helmfree.spi.Checks;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;
import org.helmfree.timeint.SteppingScheme;
import org.helmfree.timeint.TimeIntegrator;

/** A time scheme converges at its stated order, and solves a whole problem: the most demanding that it takes. */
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
        if (scheme instanceof InversionScheme inversion && !InversionChecks.run(inversion, wave, trial)) {
            return;
        }
        Methods methods = Methods.AUTOMATIC.scheme(trial.choice(2));
        List<String> objections = new ArrayList<>();
        List<KnownEvolution> taken = new ArrayList<>();
        for (SingleModeProblem.Form form : SingleModeProblem.Form.values()) {
            boolean reacts = form == SingleModeProblem.Form.REACTION;
            if (form == SingleModeProblem.Form.WAVE ? wave : diffusion && (!reacts || scheme.takesReaction())) {
                KnownEvolution.all(form).stream()
                        .filter(known -> takes(known.problem().methods(methods), trial, objections))
                        .findFirst()
                        .ifPresent(taken::add);
            }
        }
        boolean converges = true;
        if (scheme instanceof SteppingScheme stepping) {
            for (KnownEvolution known : taken) {
                converges &= order(stepping, known.traits(), trial);
            }
        }
        if (!objections.isEmpty()) {
            String property = taken.isEmpty()
                    ? "it is NOT TESTED on a problem, since it objects to all " + objections.size() + " known ones"
                    : "it is tested only on problems that it takes";
            String tested = taken.isEmpty() ? "" : taken.get(0) + "; elsewhere ";
            trial.note(0, new Checks.Finding(property, true, tested + objections.get(0)));
        }
        // A scheme that does not converge would only use up the time limit.
        if (!taken.isEmpty() && converges) {
            KnownEvolution known = taken.get(0);
            KnownAnswers.compare(
                    trial, known.problem().methods(methods), known.exact(), known.probes(), "for " + known);
        }
    }

    /** Whether the scheme that a problem names takes it; if not, its objection joins the list. */
    private static boolean takes(Problem problem, Trial trial, List<String> objections) {
        try {
            trial.solver().check(problem);
            return true;
        } catch (ProblemException refusal) {
            if (Blame.isFailure(refusal) || !refusal.key().equals("time.scheme")) {
                throw refusal;
            }
            objections.add(refusal.fault());
            return false;
        }
    }

    private static boolean order(SteppingScheme scheme, KnownEvolution.Traits traits, Trial trial) {
        Settings settings = trial.settings(2);
        double coarse;
        double fine = error(scheme, settings, traits, FEWEST_STEPS, trial);
        int steps = FEWEST_STEPS;
        do {
            steps *= 2;
            coarse = fine;
            fine = error(scheme, settings, traits, steps, trial);
        } while (steps < MOST_STEPS && fine > FLOOR);
        double measured = Math.log(coarse / fine) / Math.log(2);
        int stated = scheme.order(settings);
        boolean holds = coarse <= FLOOR || (stated > 0 && measured >= stated - SLACK);
        String detail = String.format(Locale.ROOT, "stated %d, measured %.2f", stated, measured);
        String property =
                "it converges at its stated order for " + traits.form().name().toLowerCase(Locale.ROOT);
        trial.note(holds ? 0 : 2, new Checks.Finding(property, holds, detail));
        return holds;
    }

    private static double error(
            SteppingScheme scheme, Settings settings, KnownEvolution.Traits traits, int steps, Trial trial) {
        SingleModeProblem mode = new SingleModeProblem(traits, steps);
        scheme.run(mode, settings);
        trial.require("it hands over one state for each step", mode.taken() == steps, mode.taken() + " for " + steps);
        return mode.error();
    }
}
