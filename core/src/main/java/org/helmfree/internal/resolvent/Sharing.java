package org.helmfree.internal.resolvent;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.helmfree.Operator;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;

/**
 * The part that one solve takes in a preparation: it either leaves its factored layouts for later solves, or draws on
 * those that were left. Thread-safe.
 */
public final class Sharing {
    /** A task that may take such a part. */
    public interface Owner {
        Sharing sharing();

        /** Whether it names no method. */
        boolean isAutomatic();

        /** Works on the prepared problem, within this solve's limits. What it makes is bound to none afterwards. */
        <T> T onPrepared(Function<Task, T> work);
    }

    /** A layout serves one operator, and either the automatic mode or the methods that the user named. */
    public record Key(Operator operator, boolean automatic) {
        static Key of(Task task, Operator operator) {
            return new Key(operator, task instanceof Owner owner && owner.isAutomatic());
        }
    }

    /** That of a separate solve. */
    public static final Sharing NONE = new Sharing(false, Map.of());

    /** Prepared layouts aim at this share of the tolerance, so that most data need no finer one. Empirical. */
    private static final double MARGIN = 0.1;

    /** A solve in time drops each node's factors as it goes, so keeping them all may take only this share of the heap. */
    private static final double HEAP_SHARE = 0.25;

    private final boolean prepares;
    private final Map<Key, LayoutLadder> ladders;
    private final Map<Boolean, Boolean> seen = new HashMap<>();
    private final Map<Rung, Optional<BoundaryFit>> reused = new HashMap<>();
    private boolean drawn;
    private boolean closed;

    private record Rung(Key key, int level) {}

    private Sharing(boolean prepares, Map<Key, LayoutLadder> ladders) {
        this.prepares = prepares;
        this.ladders = new HashMap<>(ladders);
    }

    /** For the solve that prepares. */
    public static Sharing leaving() {
        return new Sharing(true, Map.of());
    }

    /** For a later one. */
    public static Sharing drawingOn(Map<Key, LayoutLadder> ladders) {
        return new Sharing(false, ladders);
    }

    static Sharing of(Task task) {
        return task instanceof Owner owner ? owner.sharing() : NONE;
    }

    /** Whether a task's layouts will be given other data than its own, so that they must not count on these. */
    public static boolean prepares(Task task) {
        return of(task).prepares;
    }

    /** Whether it holds no layouts. */
    synchronized boolean isEmpty() {
        return ladders.isEmpty();
    }

    /** Whether a prepared layout was used. */
    public synchronized boolean wasDrawnOn() {
        return drawn;
    }

    /** The solve is over. Its solution keeps its task, so a later solve lets go of every layout. */
    public synchronized void finish() {
        reused.clear();
        if (!prepares) {
            ladders.clear();
        }
    }

    /** Hands over the layouts that were left, and takes no more. */
    public synchronized Map<Key, LayoutLadder> close() {
        Map<Key, LayoutLadder> left = Map.copyOf(ladders);
        closed = true;
        ladders.clear();
        return left;
    }

    /** The layout to start from. */
    BoundaryFit first(Task task, Operator operator, Targets targets, double tolerance) {
        Optional<BoundaryFit> shared = prepares || isEmpty() || !targets.equals(task.targets())
                ? Optional.empty()
                : SharedFit.first(task, operator, tolerance);
        return shared.isPresent() ? shared.get() : task.fit(operator, targets, aim(tolerance));
    }

    /** The error that a layout should aim at, to meet this one. */
    double aim(double error) {
        return prepares ? MARGIN * error : error;
    }

    /** Takes note of the latest layout on which an operator was inverted. */
    void used(Task task, Operator operator, BoundaryFit fit) {
        if (prepares
                && fit instanceof ReusableFit reusable
                && reusable.targets().equals(task.targets())) {
            double room = task.equation().evolves()
                    ? HEAP_SHARE * Runtime.getRuntime().maxMemory()
                    : Double.POSITIVE_INFINITY;
            leave(Key.of(task, operator), new LayoutLadder(operator, reusable), room);
        }
    }

    /** All are kept or none, so that what is kept does not depend on the threads. */
    private synchronized void leave(Key key, LayoutLadder ladder, double room) {
        if (!closed) {
            ladders.put(key, ladder);
        }
        if (ladders.values().stream().mapToDouble(LayoutLadder::bytes).sum() > room) {
            close();
        }
    }

    /** A prepared layout, reading this task's data, if there is one so fine and it can be trusted with them. */
    Optional<BoundaryFit> rung(Task task, Operator operator, int level) {
        Key key = Key.of(task, operator);
        Rung rung = new Rung(key, level);
        LayoutLadder ladder;
        synchronized (this) {
            ladder = ladders.get(key);
            if (ladder == null || reused.containsKey(rung)) {
                return reused.getOrDefault(rung, Optional.empty());
            }
            if (!seen.computeIfAbsent(key.automatic(), mode -> ladder.sees(task))) {
                return Optional.empty();
            }
        }
        Optional<BoundaryFit> fit = ladder.rung(task, level).flatMap(shared -> shared.reuse(task));
        synchronized (this) {
            drawn |= fit.isPresent();
            reused.put(rung, fit);
        }
        return fit;
    }
}
