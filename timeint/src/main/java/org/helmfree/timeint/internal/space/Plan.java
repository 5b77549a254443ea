package org.helmfree.timeint.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmfree.geometry.Domain;
import org.helmfree.solver.Task;

/**
 * The field spaces that lead up to the one that a task's data ask for. A space's cost grows as the cube of its size, so
 * the smaller ones add about a tenth to the time, and there is an answer to fall back on when time runs out.
 *
 * @param barrier what holds for the lowest eigenvalue in all of them
 * @param ahead the resolutions still to come, the next first
 */
record Plan(Barrier barrier, List<Resolution> ahead) {
    /** Beyond this many plane waves a space takes minutes to build. */
    private static final int MOST_WAVES = 3600;

    /** A space of this many and its successor take about a second, so nothing need come before them. */
    private static final int QUICK_WAVES = 450;

    /** Each space on the way has at least this many times the waves of the last, and ten times its cost. */
    private static final double STRIDE = 2.2;

    /** A trapped mode only decays, so waves see it whose wavenumber is this share of its rate. */
    private static final double TRAPPED_SHARE = 0.25;

    /**
     * For wavenumbers up to this one, or as near to it as leaves room for a finer space. If even that would fall short,
     * the answer is a sketch at best, and the spaces are small.
     */
    static Plan of(Task task, double wavenumber, double accuracy) {
        Domain domain = task.domain();
        Barrier barrier = Barrier.of(task);
        double needed = Math.max(wavenumber, TRAPPED_SHARE * barrier.above());
        Resolution wanted = new Resolution(Math.max(Bandwidth.lowest(domain), needed), accuracy);
        List<Resolution> ahead = new ArrayList<>();
        ahead.add(reaching(domain, wanted).orElseGet(() -> within(domain, wanted, MOST_WAVES / 4)));
        while (PlaneWaves.count(domain, ahead.get(ahead.size() > 1 ? 1 : 0)) > QUICK_WAVES) {
            Resolution rougher = ahead.get(0);
            while (STRIDE * PlaneWaves.count(domain, rougher) > PlaneWaves.count(domain, ahead.get(0))) {
                rougher = rougher.coarser(domain.dimension());
            }
            ahead.add(0, rougher);
        }
        return new Plan(barrier, ahead);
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
        while (PlaneWaves.count(domain, resolution.finer(domain, resolution.accuracy())) > most) {
            resolution = resolution.coarser(domain.dimension());
        }
        return resolution;
    }

    /** The successor of a resolution, with this accuracy or as near to it as fits; none if it would be too large. */
    static Optional<Resolution> after(Domain domain, Resolution resolution, double accuracy) {
        Resolution next = resolution.finer(domain, accuracy);
        while (PlaneWaves.count(domain, next) > MOST_WAVES) {
            if (next.accuracy() >= resolution.accuracy()) {
                return Optional.empty();
            }
            next = resolution.finer(domain, Math.min(resolution.accuracy(), 2 * next.accuracy()));
        }
        return Optional.of(next);
    }

    /** Builds the next space. */
    FieldSpace next(Task task) {
        return new Assembly(task, ahead.get(0), new Plan(barrier, ahead.subList(1, ahead.size()))).build();
    }

    /** Whether waves of a wavenumber see every mode that the walls may trap. */
    boolean seesTrapped(double wavenumber) {
        return barrier.verified() && wavenumber >= TRAPPED_SHARE * barrier.above();
    }
}
