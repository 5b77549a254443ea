package org.helmfree.internal.resolvent;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.helmfree.Operator;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryNodes;
import org.helmfree.solver.BoundaryValues;
import org.helmfree.solver.Fitted;
import org.helmfree.solver.Task;

/**
 * Ever finer factored layouts for one operator. The first is that of the prepared problem. The others are made when
 * some data first need them, but are refined for fixed test data, so that no answer depends on which data came before.
 * Thread-safe.
 */
public final class LayoutHierarchy {
    // These constants are empirical. They trade the cost of a tier against the share of data that need their own
    // layout.

    /** The test data of each further tier turn through so many radians across the domain, beyond the equation's own. */
    private static final double[] PHASES = {4, 16};

    /** Each further tier aims at this share of the error of the one before. */
    private static final double GAIN = 0.3;

    /** A tier has at most this many times the unknowns of the one before, or so few that it costs little anyway. */
    private static final double GROWTH = 1.6;

    private static final int CHEAP = 600;

    /** How long a solve waits for another to finish a tier before it looks at its own limits again. */
    private static final long WAIT_NANOS = 2_000_000;

    private final Operator operator;
    private final List<ReusableFit> tiers = new CopyOnWriteArrayList<>();
    private final ReentrantLock making = new ReentrantLock();

    /** The number of test data that have been fitted. Some need no finer layout, and add no tier. */
    private volatile int tests;

    LayoutHierarchy(Operator operator, ReusableFit first) {
        this.operator = operator;
        tiers.add(first);
    }

    /** About what the first tier takes: complex factors, and as much again for the rows at its checks. */
    double bytes() {
        return 4.0
                * Double.BYTES
                * tiers.get(0).nodes().size()
                * tiers.get(0).basis().size();
    }

    boolean sees(Task task) {
        return tiers.get(0).sees(task);
    }

    /** A tier, counted from 0, or none if the hierarchy is shorter. A task that is stopped leaves no part of one. */
    Optional<ReusableFit> tier(Task task, int level) {
        while (tests < PHASES.length && tiers.size() <= level) {
            task.checkpoint();
            if (!making.tryLock()) {
                LockSupport.parkNanos(WAIT_NANOS);
                continue;
            }
            try {
                int test = tests + 1;
                if (test <= PHASES.length && tiers.size() <= level) {
                    ((Sharing.Owner) task)
                            .onPrepared(prepared -> finer(prepared, test))
                            .ifPresent(tiers::add);
                    tests = test;
                }
            } finally {
                making.unlock();
            }
        }
        return level < tiers.size() ? Optional.of(tiers.get(level)) : Optional.empty();
    }

    private Optional<ReusableFit> finer(Task task, int test) {
        ReusableFit last = tiers.get(tiers.size() - 1);
        Optional<BoundaryFit> start = last.reuse(task);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        double most = Math.max(CHEAP, GROWTH * last.basis().size());
        double relative = tiers.get(0).tolerance() * Math.pow(GAIN, test - 1);
        double waves = task.equation().evolves()
                ? 0
                : Math.sqrt(Math.max(0, operator.k2().re()));
        double wavenumber = Math.hypot(waves, PHASES[test - 1] / task.domain().size());
        BoundaryValues values = nodes -> testData(nodes, wavenumber);
        Fitted first = start.get().solve(values);
        Fitted latest = first;
        StallDetector stall = new StallDetector();
        while (latest.error() > relative * latest.magnitude()
                && !stall.after(
                        latest.error(), latest.magnitude(), latest.fit().basis().size())) {
            Optional<BoundaryFit> next = within(most, latest, relative * latest.magnitude());
            if (next.isEmpty()) {
                break;
            }
            latest = next.get().solve(values);
        }
        return latest.error() < first.error() && latest.fit() instanceof ReusableFit made
                ? Optional.of(made)
                : Optional.empty();
    }

    /** The refinement towards a target or, if that has too many unknowns, one that gains half or a quarter of the digits. */
    private static Optional<BoundaryFit> within(double most, Fitted fitted, double target) {
        for (int parts = 1; parts <= 4; parts *= 2) {
            Optional<BoundaryFit> next = fitted.refine(fitted.error() * Math.pow(target / fitted.error(), 1.0 / parts));
            if (next.isEmpty() || next.get().basis().size() <= most) {
                return next;
            }
        }
        return Optional.empty();
    }

    /**
     * The trace of three plane waves in no special directions, on another level under each condition. They do not solve
     * the equation, so corners feel them.
     */
    private static Vector testData(BoundaryNodes nodes, double wavenumber) {
        double[] turns = {0.4, 1.5, 2.6};
        double[] values = new double[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            double[] point = nodes.points().get(i);
            values[i] = Math.sin(nodes.conditions()[i]);
            for (double turn : turns) {
                double along = Math.cos(turn) * point[0] + Math.sin(turn) * point[1];
                along = point.length == 2 ? along : Math.cos(turn - 1) * along + Math.sin(turn - 1) * point[2];
                values[i] += Math.cos(wavenumber * along + 2 * turn);
            }
            values[i] *= nodes.a().abs(i) + wavenumber * nodes.b().abs(i);
        }
        return Vector.of(values);
    }
}
