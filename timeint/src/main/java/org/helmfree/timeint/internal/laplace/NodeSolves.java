package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.helmfree.Operator;
import org.helmfree.internal.resolvent.Resolvent;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/** Makes the Helmholtz solves of a rule, in parallel, each only as accurately as its weight demands. */
final class NodeSolves {
    // The constants here are empirical. They trade the size of the layouts against the risk of a second round.

    /** However small its weight, a solve should still look like the solution. */
    static final double LOOSEST = 1e-2;

    static final double TIGHTEST = 1e-14;

    /** The most nodes that are solved in turn, each learning from the last. It does not depend on the threads. */
    private static final int CHAIN = 5;

    /** How much huge weights that cancel still magnify an error that is smooth in s. */
    static final double SMOOTH_GAIN = 10;

    /** The share of a fit's error that rounding makes rough in s, so that the weights magnify it in full. */
    private static final double ROUGH_SHARE = 1e-5;

    /** The most unused shares of the error that pass down a chain: only neighbours are large at the same times. */
    private static final double MOST_SPARE = 2;

    private final Task task;
    private final Excitation excitation;
    private final InversionRule rule;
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
    NodeSolves(Excitation excitation, InversionRule rule, double absolute, double relative) {
        List<Load> loads = excitation.loads();
        this.task = excitation.task();
        this.excitation = excitation;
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

    /**
     * Solves at every node.
     *
     * @param earlier solves at the same nodes, whose layouts to start from; or none
     * @param keepGood whether they are for the same loads, so that those that are accurate enough may stay
     */
    List<Transform> run(List<Transform> earlier, boolean keepGood) {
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
                        : solve(node, before.resolvent().with(operator(node)), accuracies.get(node));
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
            Resolvent start = starts.next(operator(node), accuracy.tightest());
            solved[node] = solve(node, start, accuracy.times(1 + spare));
            double used = (1 + spare) / solved[node].slack();
            starts.learn(start, solved[node], accuracy.tightest(), used);
            spare = used < 1 + spare ? Math.min(MOST_SPARE, spare + 1 - used) : 0;
        }
    }

    /** Solves at the nodes that share a layout, which end with the leader. */
    private void solveRow(int leader, List<Transform> earlier, Transform[] solved) {
        double tolerance = Math.max(TIGHTEST, accuracies.get(leader).tightest() / noiseGain);
        Resolvent start = earlier.isEmpty()
                ? Resolvent.of(task, operator(leader), task.targets(), tolerance)
                : earlier.get(leader).resolvent().with(operator(leader));
        // The layout is refined for both ends of the row, and then kept as it is.
        int first = leader - rule.sharing() + 1;
        Resolvent fastest = refined(leader, start);
        Resolvent shared = refined(first, fastest.with(operator(first)));
        task.workers().forEach(rule.sharing(), back -> {
            solved[leader - back] = solve(leader - back, shared.with(operator(leader - back)), null);
        });
    }

    private Resolvent refined(int node, Resolvent start) {
        return Transform.solve(excitation, nodes.get(node), start, accuracies.get(node))
                .resolvent();
    }

    private Transform solve(int node, Resolvent start, @Nullable Accuracy accuracy) {
        Transform transform = Transform.solve(excitation, nodes.get(node), start, accuracy);
        task.progress("Helmholtz solves", done.incrementAndGet(), nodes.size());
        return transform;
    }

    private Operator.Helmholtz operator(int node) {
        return Transform.operator(task.equation(), nodes.get(node));
    }
}
