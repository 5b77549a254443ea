package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.solver.Task;

/**
 * The modal spaces that lead up to the one that a task's data need. A space's cost grows as the cube of its size, so
 * the smaller ones add about a tenth to the time, and there is an answer to fall back on when time runs out.
 *
 * @param trappedBound what holds for the lowest eigenvalue in all of them
 * @param ahead the resolutions still to come, the next first
 */
record SpaceSequence(TrappedModeBound trappedBound, List<Resolution> ahead) {
    // These constants are empirical. They bound the time that a solve takes.

    /** Beyond this many plane waves a space takes minutes to build. */
    private static final int MOST_WAVES = 3600;

    /** A space of this many and its successor take about a second, so nothing need come before them. */
    private static final int QUICK_WAVES = 450;

    /** Each space on the way has at least this many times the waves of the last, and ten times its cost. */
    private static final double STRIDE = 2.2;

    /** A trapped mode does not oscillate, so a wavenumber of this fraction of its rate is enough to show it. */
    private static final double TRAPPED_SHARE = 0.25;

    /**
     * For wavenumbers up to this one, or as near to it as leaves room for a finer space. If even that would fall short,
     * the tolerance cannot be met, and the spaces are kept small.
     */
    static SpaceSequence of(Task task, double wavenumber, double accuracy) {
        Domain domain = task.domain();
        TrappedModeBound trappedBound = TrappedModeBound.of(task);
        double needed = Math.max(wavenumber, TRAPPED_SHARE * trappedBound.above());
        Resolution wanted = new Resolution(Math.max(Bandwidth.lowest(domain), needed), accuracy);
        List<Resolution> ahead = new ArrayList<>();
        ahead.add(reaching(domain, wanted).orElseGet(() -> within(domain, wanted, MOST_WAVES / 4)));
        while (FourierBasis.count(domain, ahead.get(ahead.size() > 1 ? 1 : 0)) > QUICK_WAVES) {
            Resolution rougher = ahead.get(0);
            while (STRIDE * FourierBasis.count(domain, rougher) > FourierBasis.count(domain, ahead.get(0))) {
                rougher = rougher.coarser(domain.dimension());
            }
            ahead.add(0, rougher);
        }
        return new SpaceSequence(trappedBound, ahead);
    }

    /** The nearest resolution that has a successor, if that successor reaches its wavenumber. */
    static Optional<Resolution> reaching(Domain domain, Resolution wanted) {
        Resolution largest = within(domain, wanted, MOST_WAVES);
        boolean reaches = largest.finer(domain, largest.accuracy()).wavenumber() >= wanted.wavenumber();
        return reaches ? Optional.of(largest) : Optional.empty();
    }

    /** The nearest resolution whose successor has at most so many waves. */
    private static Resolution within(Domain domain, Resolution wanted, int most) {
        Resolution resolution = wanted;
        while (FourierBasis.count(domain, resolution.finer(domain, resolution.accuracy())) > most) {
            resolution = resolution.coarser(domain.dimension());
        }
        return resolution;
    }

    /** The successor of a resolution, with this accuracy or as near to it as fits; none if it would be too large. */
    static Optional<Resolution> after(Domain domain, Resolution resolution, double accuracy) {
        Resolution next = resolution.finer(domain, accuracy);
        while (FourierBasis.count(domain, next) > MOST_WAVES) {
            if (next.accuracy() >= resolution.accuracy()) {
                return Optional.empty();
            }
            next = resolution.finer(domain, Math.min(resolution.accuracy(), 2 * next.accuracy()));
        }
        return Optional.of(next);
    }

    /** Builds the next space. */
    ModalSpace next(Task task) {
        return new ModalSpaceBuilder(
                        task, ahead.get(0), new SpaceSequence(trappedBound, ahead.subList(1, ahead.size())))
                .build();
    }

    /** Whether a space of this wavenumber shows every trapped mode. */
    boolean resolvesTrapped(double wavenumber) {
        return trappedBound.verified() && wavenumber >= TRAPPED_SHARE * trappedBound.above();
    }
}
