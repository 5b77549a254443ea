package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.space.Audit;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.FieldSpace;

/**
 * A bound on the resonances that a field space misses. A mode at resonance may grow without limit from the faintest
 * force, while two spaces that both have its frequency wrong, or lack it, agree that nothing happens.
 *
 * <p>A mode's frequency is taken to be in doubt by its distance from that in the space before. If that shifts its phase
 * by more than a radian, the mode may be at any resonance within the doubt. The modes that the two spaces do not place
 * alike stand together for all the higher ones: by Parseval's theorem none of those gets more force than their sum.
 */
final class Resonances {
    /** Two spaces place a mode alike if its frequencies in them differ by less than this share. */
    private static final double PLACED = 0.1;

    /** A space aims at this share of a resonance's wavenumber, since its waves reach further and a finer one follows. */
    private static final double SHORT_OF = 0.75;

    private static final String ADVICE = "the source or the boundary values may drive a resonance whose waves are too"
            + " short to be resolved; add damping, or ask for earlier times or a larger tolerance";

    private final Dynamics wave;
    private final List<Drive> drives;
    private final List<List<BuildUp>> buildUps = new ArrayList<>();

    Resonances(Task task, List<Drive> drives) {
        this.drives = drives;
        wave = Dynamics.of(task);
        for (Drive drive : drives) {
            buildUps.add(drive.shapes().isEmpty() ? List.of() : BuildUp.of(task, drive.signal(), wave.damping()));
        }
    }

    /** The root mean square that the missed resonances may reach, with the wavenumber of the strongest. */
    Audit.Omission missed(FieldSpace space, FieldSpace coarser) {
        double sum = 0;
        BuildUp.Peak strongest = new BuildUp.Peak(0, 0);
        for (int d = 0; d < drives.size(); d++) {
            List<BuildUp> each = buildUps.get(d);
            if (each.stream().allMatch(BuildUp::isNone)) {
                continue;
            }
            Matrix forces = drives.get(d).forces(space, wave.laplacianFactor());
            boolean onWall = drives.get(d).condition() != Probes.INSIDE;
            for (int m = 0; m < each.size(); m++) {
                double unseen = onWall ? 0 : space.misfit(drives.get(d).shapes().get(m));
                BuildUp.Peak peak = missed(space, coarser, forces.column(m), unseen, each.get(m), onWall);
                sum += peak.height();
                strongest = peak.height() > strongest.height() ? peak : strongest;
            }
        }
        return new Audit.Omission(sum, SHORT_OF * strongest.frequency() / wave.speed(), Optional.of(ADVICE));
    }

    /** For one shape, given its force on each mode and the root mean square of what no mode holds of it. */
    private BuildUp.Peak missed(
            FieldSpace space, FieldSpace coarser, Vector forces, double unseen, BuildUp buildUp, boolean onWall) {
        double placed = 0;
        int first = 0;
        for (; first < Math.min(space.size(), coarser.size()) - 1; first++) {
            double frequency = frequency(space, first);
            double doubt = Math.abs(frequency - frequency(coarser, first));
            if (doubt > PLACED * Math.max(frequency, wave.speed() * coarser.wavenumber())) {
                break;
            }
            if (doubt * wave.ringTime() > 1) {
                double gain = buildUp.strongest(frequency - doubt, frequency + doubt, 1)
                        .height();
                placed = Math.hypot(placed, forces.re(first) * gain);
            }
        }
        double cutOff = Math.min(frequency(space, first), frequency(coarser, first));
        double rest = unseen;
        for (int i = first; i < space.size(); i++) {
            // A wall's force grows with the frequency and has no sum, so the steady field's coordinates are summed.
            double frequency = Math.max(cutOff, frequency(space, i));
            rest = Math.hypot(rest, forces.re(i) * (onWall ? cutOff / (frequency * frequency) : 1));
        }
        BuildUp.Peak beyond = buildUp.strongest((1 - PLACED) * cutOff, Double.POSITIVE_INFINITY, onWall ? 0 : 1);
        return new BuildUp.Peak(beyond.frequency(), Math.hypot(placed, rest * beyond.height()));
    }

    private double frequency(FieldSpace space, int mode) {
        return wave.speed() * Math.sqrt(Math.max(0, space.eigenvalues()[mode]));
    }
}
