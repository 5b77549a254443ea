package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Points;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.geometry.Nodes;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.topology.Partition;
import org.helmfree.linalg.Vector;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.BoundaryNodes;

/** A boundary in the frame, with its conditions placed. */
final class PlacedBoundary implements Boundary, Partition.Owner {
    /** A longer arc takes a composite rule, with at most this many Gauss nodes in each piece. */
    private static final int MOST_NODES = 32;

    /** Curved arcs take this many more nodes than their length asks for. */
    private static final int FOR_CURVES = 8;

    /** Coefficients that vary are checked at this many nodes to the domain's size. */
    private static final double CHECK_DENSITY = 12;

    private final List<List<Arc>> loops;
    private final List<List<Face>> shells;
    private final ConditionSelector selector;
    private final UserCoordinates coordinates;
    private final List<Data> values = new ArrayList<>();
    private final ConditionData a;
    private final ConditionData b;
    private final ConditionData g;

    private final boolean pureNeumann;
    private final Partition partition = new Partition(this);
    private volatile IdentityHashMap<Object, HeldPiece> held = new IdentityHashMap<>(0);

    /** Takes which of the conditions hold anywhere. */
    PlacedBoundary(
            List<List<Arc>> loops,
            List<List<Face>> shells,
            ConditionSelector selector,
            UserCoordinates coordinates,
            boolean[] used) {
        this.loops = loops;
        this.shells = shells;
        this.selector = selector;
        this.coordinates = coordinates;
        a = new ConditionData(selector, ConditionData.Member.A, coordinates);
        b = new ConditionData(selector, ConditionData.Member.B, coordinates);
        g = new ConditionData(selector, ConditionData.Member.VALUE, coordinates);
        boolean involvesValue = false;
        boolean mustSample = false;
        for (int i = 0; i < used.length; i++) {
            Condition condition = selector.get(i);
            values.add(used[i] ? g.framed(i) : Data.ZERO);
            boolean varies = condition.a().constant().isEmpty();
            involvesValue |= used[i] && !varies && !condition.a().isZero();
            mustSample |= used[i]
                    && (varies || (condition.a().isZero() && !condition.type().equals("neumann")));
        }
        // Sampling also refuses a Robin condition whose a and b are both zero.
        double density = CHECK_DENSITY * coordinates.frame().unit() / coordinates.size();
        pureNeumann = !((mustSample && nodes(density).a().maxAbs() > 0) || involvesValue);
    }

    /** The copies of the conditions that are lambdas, by arc or face. There are none until the solve is over. */
    IdentityHashMap<Object, HeldPiece> held() {
        return held;
    }

    void hold(IdentityHashMap<Object, HeldPiece> copies) {
        held = copies;
    }

    @Override
    public Partition partition() {
        return partition;
    }

    @Override
    public List<List<Arc>> loops() {
        return loops;
    }

    @Override
    public List<List<Face>> shells() {
        return shells;
    }

    @Override
    public List<Data> values() {
        return List.copyOf(values);
    }

    @Override
    public List<Data> coefficients(int condition) {
        return List.of(a.framed(condition), b.framed(condition));
    }

    @Override
    public Optional<Data> test(int condition) {
        return selector.get(condition)
                .region()
                .map(test -> FramedData.of(test, coordinates.frame(), 1, ConditionSelector.key(condition) + ".where"));
    }

    @Override
    public List<Integer> candidates(Face face) {
        return selector.possible(face.names());
    }

    @Override
    public boolean isPureNeumann() {
        return pureNeumann;
    }

    /** A point on the very line between two tests may pass both or neither; it gets a neighbour's condition. */
    @Override
    public int[] conditionsAt(Face face, Points points, Points normals) {
        int[] chosen = selector.at(face.names(), coordinates.sample(points, normals), false);
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i] < 0) {
                double[] beside = points.get(i);
                for (int axis = 0; axis < 3; axis++) {
                    double[] normal = normals.get(i);
                    beside[axis] += CurveBreaks.SAME * (axis + 1) * (1 - normal[axis] * normal[axis]);
                }
                chosen[i] = selector.at(
                                face.names(), coordinates.sample(Points.of(beside), normals.slice(i, i + 1)), true)[0];
            }
        }
        return chosen;
    }

    @Override
    public BoundaryNodes nodes(Points points, Points normals, double[] weights, int[] conditions) {
        Vector ofValue = a.at(points, normals, conditions, 0);
        Vector ofSlope = b.at(points, normals, conditions, 0)
                .times(1 / coordinates.frame().unit());
        for (int i = 0; i < conditions.length; i++) {
            if (ofValue.re(i) == 0 && ofSlope.re(i) == 0 && ofValue.im(i) == 0 && ofSlope.im(i) == 0) {
                throw new ProblemException(
                        ConditionSelector.key(conditions[i]) + ".robin",
                        "a and b are both zero at " + coordinates.format(points.get(i)) + ", which leaves no condition",
                        "make at least one of them other than zero");
            }
        }
        return new PlacedNodes(points, normals, weights, conditions, ofValue, ofSlope, g);
    }

    @Override
    public BoundaryNodes nodes(double density) {
        NodeList all = new NodeList();
        for (List<Arc> loop : loops) {
            for (Arc arc : loop) {
                addArc(arc, density, all);
            }
        }
        for (List<Face> shell : shells) {
            for (Face face : shell) {
                FacePoints rule = new FacePoints(face.patch(), Patches.rule(face.patch(), density, 2));
                all.add(
                        rule.points(),
                        rule.normals(),
                        rule.weights(),
                        conditionsAt(face, rule.points(), rule.normals()));
            }
        }
        return nodes(
                Points.join(all.points),
                Points.join(all.normals),
                Arrays.copyOf(all.weights, all.size),
                Arrays.copyOf(all.conditions, all.size));
    }

    private static void addArc(Arc arc, double density, NodeList all) {
        int count =
                Nodes.count(density * Curves.length(arc.curve())) + (arc.curve().isStraight() ? 0 : FOR_CURVES);
        int pieces = (count + MOST_NODES - 1) / MOST_NODES;
        GaussRule rule = GaussRule.of((count + pieces - 1) / pieces);
        double[] ts = new double[pieces * rule.size()];
        for (int i = 0; i < ts.length; i++) {
            int piece = i / rule.size();
            ts[i] = (piece + rule.node(i % rule.size())) / pieces;
        }
        ArcPoints points = new ArcPoints(arc.curve(), ts);
        double[] weights = new double[ts.length];
        for (int i = 0; i < ts.length; i++) {
            weights[i] = rule.weight(i % rule.size()) * points.speed(i) / pieces;
        }
        int[] conditions = new int[ts.length];
        Arrays.fill(conditions, arc.condition());
        all.add(points.points(), points.normals(), weights, conditions);
    }

    /** The nodes of several arcs or faces, one after another. */
    private static final class NodeList {
        private final List<Points> points = new ArrayList<>();
        private final List<Points> normals = new ArrayList<>();
        private double[] weights = new double[0];
        private int[] conditions = new int[0];
        private int size;

        void add(Points more, Points theirNormals, double[] theirWeights, int[] theirConditions) {
            points.add(more);
            normals.add(theirNormals);
            if (size + more.size() > weights.length) {
                weights = Arrays.copyOf(weights, 2 * size + more.size());
                conditions = Arrays.copyOf(conditions, weights.length);
            }
            System.arraycopy(theirWeights, 0, weights, size, more.size());
            System.arraycopy(theirConditions, 0, conditions, size, more.size());
            size += more.size();
        }
    }
}
