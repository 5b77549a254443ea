package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.helmfree.Operator;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.Task;

/** Makes the Helmholtz solves of a rule, in parallel, each only as accurately as its weight demands. */
final class Sweep {
    /** However small its weight, a solve should still look like the solution. */
    static final double LOOSEST = 1e-2;

    static final double TIGHTEST = 1e-14;

    /** The most nodes that are solved in turn, each learning from the last. The threads have no say in it. */
    private static final int CHAIN = 5;

    /** How much huge weights that cancel still magnify an error that is smooth in s. */
    static final double SMOOTH_GAIN = 10;

    /** The share of a fit's error that rounding makes rough in s, so that the weights magnify it in full. */
    private static final double ROUGH_SHARE = 1e-5;

    /** Shares pass only between neighbours, whose weights are large at the same times. */
    private static final double MOST_SPARE = 2;

    private final Task task;
    private final Medium medium;
    private final List<Load> loads;
    private final Rule rule;
    private final List<Complex> nodes;
    private final List<Accuracy> accuracies = new ArrayList<>();
    private final double noiseGain;
    private final AtomicInteger done = new AtomicInteger();

    /**
     * Shares out the error that all the boundary fits together may cause.
     *
     * @param absolute in the units of u
     * @param relative to the size of the fits; the larger of the two holds
     */
    Sweep(Task task, List<Load> loads, Rule rule, double absolute, double relative) {
        this.task = task;
        this.medium = Medium.of(task.equation());
        this.loads = loads;
        this.rule = rule;
        this.nodes = rule.nodes();
        double[][] shares = rule.weights().importance();
        double heaviest = 0;
        for (double[] ofNode : shares) {
            for (int m = 0; m < ofNode.length; m++) {
                heaviest = Math.max(heaviest, ofNode[m]);
                ofNode[m] = rule.sharing() > 1 ? 1 : 1 / Math.max(ofNode[m], TIGHTEST);
            }
        }
        this.noiseGain = Math.max(1, ROUGH_SHARE * heaviest / SMOOTH_GAIN);
        double total = rule.sharing() > 1
                ? SMOOTH_GAIN * loads.size()
                : Math.max(1, rule.weights().worstSum(shares));
        for (double[] ofNode : shares) {
            Accuracy accuracy = new Accuracy(Vector.zeros(ofNode.length), Vector.zeros(ofNode.length));
            for (int m = 0; m < ofNode.length; m++) {
                double share = ofNode[m] / total;
                accuracy.absolute().re()[m] = absolute * share;
                accuracy.relative().re()[m] = Math.max(
                        TIGHTEST,
                        Math.min(LOOSEST, relative * share / loads.get(m).share()));
            }
            accuracies.add(accuracy);
        }
    }

    /** Solves at every node. */
    List<Transform> solve() {
        return run(List.of(), false);
    }

    /** Solves at every node again, for other loads, starting from the layouts found before. */
    List<Transform> solveAgain(List<Transform> earlier) {
        return run(earlier, false);
    }

    /** Solves again at the nodes that are not accurate enough. */
    List<Transform> improve(List<Transform> earlier) {
        return run(earlier, true);
    }

    private List<Transform> run(List<Transform> earlier, boolean keepGood) {
        Transform[] solved = new Transform[nodes.size()];
        int count = nodes.size();
        int sharing = rule.sharing();
        // The nodes with the largest s take longest, so they go first.
        if (sharing > 1) {
            task.workers().forEach(count / sharing, row -> solveRow(count - 1 - row * sharing, earlier, solved));
        } else if (earlier.isEmpty()) {
            int chains = Math.max(2, (count + CHAIN - 1) / CHAIN);
            task.workers().forEach(chains, chain -> {
                solveChain(count * (chains - chain - 1) / chains, count * (chains - chain) / chains, solved);
            });
        } else {
            task.workers().forEach(count, job -> {
                int node = count - 1 - job;
                Transform before = earlier.get(node);
                solved[node] = keepGood && accuracies.get(node).isMetBy(before)
                        ? before
                        : solve(node, before.layout().with(operator(node)), accuracies.get(node));
            });
        }
        return Arrays.asList(solved);
    }

    private void solveChain(int from, int to, Transform[] solved) {
        LayoutWarmStart starts = new LayoutWarmStart(task);
        // What a solve leaves of its share of the error lets the next get by with a near miss.
        double spare = 0;
        for (int node = to - 1; node >= from; node--) {
            Accuracy accuracy = accuracies.get(node);
            BoundaryFit start = starts.next(operator(node), accuracy.tightest());
            solved[node] = solve(node, start, accuracy.times(1 + spare));
            double used = (1 + spare) / solved[node].slack();
            starts.learn(start, solved[node], accuracy.tightest(), used);
            spare = used < 1 + spare ? Math.min(MOST_SPARE, spare + 1 - used) : 0;
        }
    }

    /** Solves at the nodes that share a layout, which end with the leader. */
    private void solveRow(int leader, List<Transform> earlier, Transform[] solved) {
        double tolerance = Math.max(TIGHTEST, accuracies.get(leader).tightest() / noiseGain);
        BoundaryFit start = earlier.isEmpty()
                ? task.fit(operator(leader), task.targets(), tolerance)
                : earlier.get(leader).layout().with(operator(leader));
        BoundaryFit shared = sharedLayout(leader, leader - rule.sharing() + 1, start);
        task.workers().forEach(rule.sharing(), back -> {
            solved[leader - back] = solve(leader - back, shared.with(operator(leader - back)), Accuracy.ANY);
        });
    }

    /** A layout refined for both ends of a row of nodes. */
    private BoundaryFit sharedLayout(int last, int first, BoundaryFit start) {
        Transform fastest = Transform.solve(task, loads, nodes.get(last), start, accuracies.get(last));
        BoundaryFit layout = fastest.layout().with(operator(first));
        return Transform.solve(task, loads, nodes.get(first), layout, accuracies.get(first))
                .layout();
    }

    private Transform solve(int node, BoundaryFit start, Accuracy accuracy) {
        Transform transform = Transform.solve(task, loads, nodes.get(node), start, accuracy);
        task.progress("Helmholtz solves", done.incrementAndGet(), nodes.size());
        return transform;
    }

    private Operator.Helmholtz operator(int node) {
        return medium.operator(nodes.get(node));
    }
}
