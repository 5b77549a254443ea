package org.helmfree.timeint.internal.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.linalg.Matrix;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.helmfree.timeint.internal.history.Probes;
import org.helmfree.timeint.internal.space.Dynamics;
import org.helmfree.timeint.internal.space.ModalSpace;
import org.helmfree.timeint.internal.space.SolutionChecks;

/**
 * A bound on the resonances that a modal space misses. A mode at resonance may grow without limit from the faintest
 * force, while two spaces that both have its frequency wrong, or lack it, agree that nothing happens.
 *
 * <p>The uncertainty of a mode's frequency is taken to be its distance from that in the space before. If that shifts
 * its phase by more than a radian, the mode may be at any resonance within the uncertainty. The modes on which the two
 * spaces disagree stand together for all the higher ones: by Parseval's theorem none of those gets more force than
 * their sum.
 */
final class MissedResonances {
    // Both are empirical. They trade the size of the next space against the sharpness of the bound.

    /** Two spaces agree on a mode if its frequencies in them differ by less than this fraction. */
    private static final double AGREEMENT = 0.1;

    /** A space aims at this share of a resonance's wavenumber, since its waves reach further and a finer one follows. */
    private static final double SHORT_OF = 0.75;

    private static final String ADVICE = "the source or the boundary values may drive a resonance whose waves are too"
            + " short to be resolved; add damping, or ask for earlier times or a larger tolerance";

    private final Dynamics wave;
    private final List<WaveForcing> forcings;
    private final List<List<ExcitationSpectrum>> spectra = new ArrayList<>();

    MissedResonances(Task task, List<WaveForcing> forcings) {
        this.forcings = forcings;
        wave = Dynamics.of(task);
        for (WaveForcing forcing : forcings) {
            spectra.add(
                    forcing.shapes().isEmpty()
                            ? List.of()
                            : ExcitationSpectrum.of(task, forcing.signal(), wave.damping()));
        }
    }

    /** The root mean square that the missed resonances may reach, with the wavenumber of the strongest. */
    SolutionChecks.Omission missed(ModalSpace space, ModalSpace coarser) {
        double sum = 0;
        ExcitationSpectrum.Peak strongest = new ExcitationSpectrum.Peak(0, 0);
        for (int d = 0; d < forcings.size(); d++) {
            List<ExcitationSpectrum> each = spectra.get(d);
            if (each.stream().allMatch(ExcitationSpectrum::isNone)) {
                continue;
            }
            Matrix forces = forcings.get(d).forces(space, wave.laplacianFactor());
            boolean onWall = forcings.get(d).condition() != Probes.INSIDE;
            for (int m = 0; m < each.size(); m++) {
                double misfit =
                        onWall ? 0 : space.misfit(forcings.get(d).shapes().get(m));
                ExcitationSpectrum.Peak peak = missed(space, coarser, forces.column(m), misfit, each.get(m), onWall);
                sum += peak.height();
                strongest = peak.height() > strongest.height() ? peak : strongest;
            }
        }
        return new SolutionChecks.Omission(sum, SHORT_OF * strongest.frequency() / wave.speed(), Optional.of(ADVICE));
    }

    /** For one shape, given its force on each mode and the root mean square of its part beyond the modes. */
    private ExcitationSpectrum.Peak missed(
            ModalSpace space,
            ModalSpace coarser,
            Vector forces,
            double misfit,
            ExcitationSpectrum spectrum,
            boolean onWall) {
        double matched = 0;
        int first = 0;
        for (; first < Math.min(space.size(), coarser.size()) - 1; first++) {
            double frequency = frequency(space, first);
            double uncertainty = Math.abs(frequency - frequency(coarser, first));
            if (uncertainty > AGREEMENT * Math.max(frequency, wave.speed() * coarser.wavenumber())) {
                break;
            }
            if (uncertainty * wave.ringTime() > 1) {
                double gain = spectrum.strongest(frequency - uncertainty, frequency + uncertainty, 1)
                        .height();
                matched = Math.hypot(matched, forces.re(first) * gain);
            }
        }
        double cutOff = Math.min(frequency(space, first), frequency(coarser, first));
        double rest = misfit;
        for (int i = first; i < space.size(); i++) {
            // A wall's force grows with the frequency and has no sum, so the steady field's coordinates are summed.
            double frequency = Math.max(cutOff, frequency(space, i));
            rest = Math.hypot(rest, forces.re(i) * (onWall ? cutOff / (frequency * frequency) : 1));
        }
        ExcitationSpectrum.Peak beyond =
                spectrum.strongest((1 - AGREEMENT) * cutOff, Double.POSITIVE_INFINITY, onWall ? 0 : 1);
        return new ExcitationSpectrum.Peak(beyond.frequency(), Math.hypot(matched, rest * beyond.height()));
    }

    private double frequency(ModalSpace space, int mode) {
        return wave.speed() * Math.sqrt(Math.max(0, space.eigenvalues()[mode]));
    }
}
