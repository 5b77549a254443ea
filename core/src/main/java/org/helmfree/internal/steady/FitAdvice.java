package org.helmfree.internal.steady;

import java.util.Locale;
import java.util.Optional;
import org.helmfree.FitReport;
import org.helmfree.internal.text.Notation;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;

/** Why a boundary fit may have fallen short. */
final class FitAdvice {
    /** A relative error, before amplification, that rounding alone can explain. */
    private static final double ROUNDING = 1e-12;

    private FitAdvice() {}

    private static String on(Task task, NarrowGap gap) {
        String width =
                String.format(Locale.ROOT, "%.1g", gap.width() * task.frame().unit());
        String place = Notation.format(task.frame().leave(gap.node()).get(0));
        return "the boundary fit falls short in the narrow " + (gap.outside() ? "notch or slot" : "neck or wedge")
                + " near " + place + ", less than about " + width + " wide"
                + (gap.outside() ? ", which leaves the sources no room" : "")
                + "; widen it, or ask for a looser tolerance";
    }

    static String of(Task task, Fitted fitted) {
        if (fitted.fit().isPinned()) {
            return "the pinned sources cannot fit the boundary data; raise their count, or leave sources out";
        }
        if (fitted.error() <= ROUNDING * fitted.amplification() * fitted.magnitude()) {
            return "the boundary fit has reached the limit of double precision; ask for a looser tolerance";
        }
        FitReport report = fitted.report();
        double[] blame = fitted.blame();
        Optional<NarrowGap> gap = NarrowGap.atWorst(task.domain(), fitted.fit().nodes(), report.checks(), blame);
        if (gap.isPresent()) {
            return on(task, gap.get());
        }

        int worst = 0;
        for (int i = 0; i < blame.length; i++) {
            worst = blame[i] > blame[worst] ? i : worst;
        }
        double[] place =
                task.frame().leave(report.checks().slice(worst, worst + 1)).get(0);
        return "the boundary fit falls short, most of all near " + Notation.format(place)
                + ": a sharp corner or edge, or rough data, may be the cause; move the output points away"
                + " from there, round the feature off, or ask for a looser tolerance";
    }
}
