package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.helmfree.Data;
import org.helmfree.Equation;
import org.helmfree.Sample;
import org.helmfree.geometry.Points;
import org.helmfree.internal.boundary.HeldConditions;
import org.helmfree.internal.data.Witness;
import org.helmfree.internal.derived.Seeds;
import org.helmfree.solver.Task;

/** What a solution keeps of the caller's lambdas: copies of the conditions, and witnesses of the data inside. */
final class HeldData {
    /** A reaction is read at this u. Any that is not special would do. */
    private static final double SOME_VALUE = 0.37;

    private final HeldConditions conditions;
    private final List<Witness> inside = new ArrayList<>();
    private final Seeds seeds;
    private boolean unreadable;

    HeldData(Task task, Seeds seeds, List<Double> times, double relativeError) {
        this.seeds = seeds;
        Equation equation = task.equation();
        conditions = new HeldConditions(
                task.boundary(), equation.evolves() ? List.copyOf(new TreeSet<>(times)) : List.of(0.0), relativeError);
        watch(task.initial(), task, 0);
        watch(task.velocity(), task, 0);
        double last = task.times().isEmpty() ? 0 : task.times().get(task.times().size() - 1);
        for (double time : last > 0 ? new double[] {last, SOME_VALUE * last} : new double[1]) {
            watch(equation.sourceTerm(), task, time);
            watch(equation.reactionTerm(), task, time);
        }
        if (!inside.isEmpty()) {
            seeds.hold();
        }
    }

    private void watch(Data data, Task task, double time) {
        if (Witness.isNeeded(data)) {
            Points points = task.interiorSamples();
            double[] solution = new double[points.size()];
            Arrays.fill(solution, SOME_VALUE);
            try {
                inside.add(new Witness(data, Sample.of(points).withTime(time).withSolution(solution)));
            } catch (RuntimeException undefined) {
                // A lambda may refuse a place, a time or a u that the solve never gave it.
                unreadable = true;
            }
        }
    }

    /** Whether solving the problem again would solve the same problem, as far as can be told. */
    boolean isUnchanged() {
        return !unreadable && inside.stream().allMatch(Witness::holds) && conditions.areUnchanged();
    }

    /** Call before an integral is computed. */
    void beforeIntegral() {
        if (!inside.stream().allMatch(Witness::holds)) {
            seeds.forgoInside();
        }
        if (!conditions.areSearchable()) {
            seeds.forgoWalls();
        }
    }

    /** Call before a flux is computed. It throws if that would read a lambda which has changed. */
    void beforeFlux() {
        if (!conditions.areReadable()) {
            throw Witness.changed("a boundary condition", "name the flux in the problem's Outputs");
        }
        beforeIntegral();
    }
}
