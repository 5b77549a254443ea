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
    private final Map<Key, LayoutHierarchy> hierarchies;
    private final Map<Boolean, Boolean> seen = new HashMap<>();
    private final Map<Tier, Optional<BoundaryFit>> reused = new HashMap<>();
    private boolean drawn;
    private boolean closed;

    private record Tier(Key key, int level) {}

    private Sharing(boolean prepares, Map<Key, LayoutHierarchy> hierarchies) {
        this.prepares = prepares;
        this.hierarchies = new HashMap<>(hierarchies);
    }

    /** For the solve that prepares. */
    public static Sharing leaving() {
        return new Sharing(true, Map.of());
    }

    /** For a later one. */
    public static Sharing drawingOn(Map<Key, LayoutHierarchy> hierarchies) {
        return new Sharing(false, hierarchies);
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
        return hierarchies.isEmpty();
    }

    /** Whether a prepared layout was used. */
    public synchronized boolean wasDrawnOn() {
        return drawn;
    }

    /** The solve is over. Its solution keeps its task, so a later solve lets go of every layout. */
    public synchronized void finish() {
        reused.clear();
        if (!prepares) {
            hierarchies.clear();
        }
    }

    /** Hands over the layouts that were left, and takes no more. */
    public synchronized Map<Key, LayoutHierarchy> close() {
        Map<Key, LayoutHierarchy> left = Map.copyOf(hierarchies);
        closed = true;
        hierarchies.clear();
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
            leave(Key.of(task, operator), new LayoutHierarchy(operator, reusable), room);
        }
    }

    /** All are kept or none, so that what is kept does not depend on the threads. */
    private synchronized void leave(Key key, LayoutHierarchy hierarchy, double room) {
        if (!closed) {
            hierarchies.put(key, hierarchy);
        }
        if (hierarchies.values().stream().mapToDouble(LayoutHierarchy::bytes).sum() > room) {
            close();
        }
    }

    /** A prepared layout, reading this task's data, if there is one so fine and it can be trusted with them. */
    Optional<BoundaryFit> tier(Task task, Operator operator, int level) {
        Key key = Key.of(task, operator);
        Tier tier = new Tier(key, level);
        LayoutHierarchy hierarchy;
        synchronized (this) {
            hierarchy = hierarchies.get(key);
            if (hierarchy == null || reused.containsKey(tier)) {
                return reused.getOrDefault(tier, Optional.empty());
            }
            if (!seen.computeIfAbsent(key.automatic(), mode -> hierarchy.sees(task))) {
                return Optional.empty();
            }
        }
        Optional<BoundaryFit> fit = hierarchy.tier(task, level).flatMap(shared -> shared.reuse(task));
        synchronized (this) {
            drawn |= fit.isPresent();
            reused.put(tier, fit);
        }
        return fit;
    }
}
