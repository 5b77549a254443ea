package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helmfree.Condition;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Frame;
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
    /** The most nodes in one Gauss panel along an arc. */
    private static final int PANEL = 32;

    /** Curved pieces take this many more nodes than their length asks for. */
    private static final int FOR_CURVES = 8;

    /** Coefficients that vary are checked at this density of nodes. */
    private static final double SURVEY = 12;

    private final List<List<Arc>> loops;
    private final List<List<Face>> shells;
    private final Selection selection;
    private final UserPlaces places;
    private final List<Data> values = new ArrayList<>();
    private final ConditionData a;
    private final ConditionData b;
    private final ConditionData g;
    private final Frame frame;
    private final double unit;
    private final boolean pureNeumann;
    private final Partition partition = new Partition(this);

    /** Takes which of the conditions hold anywhere. */
    PlacedBoundary(Boundaries placed, List<Condition> conditions, boolean[] used, Frame frame) {
        loops = placed.loops();
        shells = placed.shells();
        selection = placed.selection();
        places = placed.places();
        this.frame = frame;
        unit = frame.unit();
        a = new ConditionData(conditions, "a", places);
        b = new ConditionData(conditions, "b", places);
        g = new ConditionData(conditions, "value", places);
        boolean pinned = false;
        boolean survey = false;
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            values.add(used[i] ? FramedData.of(condition.value(), frame, 1, g.key(i)) : Data.ZERO);
            boolean varies = condition.a().constant().isEmpty();
            pinned |= used[i] && !varies && !condition.a().isZero();
            survey |= used[i]
                    && (varies || (condition.a().isZero() && !condition.type().equals("neumann")));
        }
        pureNeumann = !((survey && nodes(SURVEY * unit / placed.size()).a().maxAbs() > 0) || pinned);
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
        return List.of(
                FramedData.of(selection.get(condition).a(), frame, 1, a.key(condition)),
                FramedData.of(selection.get(condition).b(), frame, 1, b.key(condition)));
    }

    @Override
    public Optional<Data> test(int condition) {
        return selection
                .get(condition)
                .region()
                .map(test -> FramedData.of(test, frame, 1, Selection.key(condition) + ".where"));
    }

    @Override
    public List<Integer> candidates(Face face) {
        return selection.possible(face.names());
    }

    @Override
    public boolean isPureNeumann() {
        return pureNeumann;
    }

    /** A point on the very line between two tests may pass both or neither; it gets a neighbour's condition. */
    @Override
    public int[] conditionsAt(Face face, Points points, Points normals) {
        int[] chosen = selection.at(face.names(), places.sample(points, normals), false);
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i] < 0) {
                double[] beside = points.get(i);
                for (int axis = 0; axis < 3; axis++) {
                    double[] normal = normals.get(i);
                    beside[axis] += Breaks.SAME * (axis + 1) * (1 - normal[axis] * normal[axis]);
                }
                chosen[i] =
                        selection.at(face.names(), places.sample(Points.of(beside), normals.slice(i, i + 1)), true)[0];
            }
        }
        return chosen;
    }

    @Override
    public BoundaryNodes nodes(Points points, Points normals, double[] weights, int[] conditions) {
        Vector ofValue = a.at(points, normals, conditions, 0);
        Vector ofSlope = b.at(points, normals, conditions, 0).times(1 / unit);
        for (int i = 0; i < conditions.length; i++) {
            if (ofValue.re(i) == 0 && ofSlope.re(i) == 0 && ofValue.im(i) == 0 && ofSlope.im(i) == 0) {
                throw new ProblemException(
                        Selection.key(conditions[i]) + ".robin",
                        "a and b are both zero at " + places.format(points.get(i)) + ", which leaves no condition",
                        "make at least one of them other than zero");
            }
        }
        return new PlacedNodes(points, normals, weights, conditions, ofValue, ofSlope, g);
    }

    @Override
    public BoundaryNodes nodes(double density) {
        Pieces pieces = new Pieces();
        for (List<Arc> loop : loops) {
            for (Arc arc : loop) {
                addArc(arc, density, pieces);
            }
        }
        for (List<Face> shell : shells) {
            for (Face face : shell) {
                FacePoints rule = new FacePoints(face.patch(), Patches.rule(face.patch(), density, 2));
                pieces.add(
                        rule.points(),
                        rule.normals(),
                        rule.weights(),
                        conditionsAt(face, rule.points(), rule.normals()));
            }
        }
        return nodes(
                Points.join(pieces.points),
                Points.join(pieces.normals),
                Arrays.copyOf(pieces.weights, pieces.size),
                Arrays.copyOf(pieces.conditions, pieces.size));
    }

    private static void addArc(Arc arc, double density, Pieces pieces) {
        int count =
                Nodes.count(density * Curves.length(arc.curve())) + (arc.curve().isStraight() ? 0 : FOR_CURVES);
        int panels = (count + PANEL - 1) / PANEL;
        GaussRule rule = GaussRule.of((count + panels - 1) / panels);
        double[] ts = new double[panels * rule.size()];
        for (int i = 0; i < ts.length; i++) {
            int panel = i / rule.size();
            ts[i] = (panel + rule.node(i % rule.size())) / panels;
        }
        ArcPoints points = new ArcPoints(arc.curve(), ts);
        double[] weights = new double[ts.length];
        for (int i = 0; i < ts.length; i++) {
            weights[i] = rule.weight(i % rule.size()) * points.speed(i) / panels;
        }
        int[] conditions = new int[ts.length];
        Arrays.fill(conditions, arc.condition());
        pieces.add(points.points(), points.normals(), weights, conditions);
    }

    /** The nodes of several pieces, one after another. */
    private static final class Pieces {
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
