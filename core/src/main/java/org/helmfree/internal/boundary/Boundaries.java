package org.helmfree.internal.boundary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.helmfree.Condition;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.geometry.domain.BodyDomain;
import org.helmfree.internal.geometry.plane.Curves;
import org.helmfree.internal.geometry.plane.Edge;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.geometry.space.Patches;
import org.helmfree.internal.geometry.space.Shell;
import org.helmfree.internal.search.Enclosable;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Boundary;
import org.helmfree.solver.Boundary.Arc;
import org.helmfree.solver.Boundary.Face;

/** Places a problem's conditions on its domain. */
public final class Boundaries {
    /** Data without bounds are sampled for breaks at this many points to the domain's size. Empirical. */
    private static final int SAMPLES = 48;

    private static final int FEWEST_SAMPLES = 8;

    /** Two pieces are compared at these parameters, and may lie as far apart as rounding moves a cut in the frame. */
    private static final double[] COMPARED = {0, 0.382, 1};

    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final BodyDomain user;
    private final Frame frame;
    private final ConditionSelector selector;
    private final UserCoordinates coordinates;
    private final boolean[] used;
    private final List<List<Arc>> loops = new ArrayList<>();
    private final List<List<Face>> shells = new ArrayList<>();

    private Boundaries(BodyDomain user, Frame frame, List<Condition> conditions) {
        this.user = user;
        this.frame = frame;
        selector = new ConditionSelector(conditions, user.size());
        coordinates = new UserCoordinates(user, frame);
        used = new boolean[conditions.size()];
    }

    /**
     * The boundary in the frame. The data are read at the user's coordinates, and b is divided by the frame's unit.
     *
     * @throws ProblemException if a stretch has two conditions or none, or a condition selects nothing
     */
    public static Boundary resolve(Domain userDomain, Frame frame, List<Condition> conditions) {
        BodyDomain user = BodyDomain.of(userDomain);
        requireKnownParts(user, conditions);
        Boundaries placed = new Boundaries(user, frame, conditions);
        for (int i = 0; i < user.bodies().size(); i++) {
            Body framed = user.bodies().get(i).in(frame);
            if (framed instanceof Loop loop) {
                placed.loops.add(placed.arcs(i, loop));
            } else {
                placed.shells.add(placed.faces(i, (Shell) framed));
            }
        }
        placed.selector.requireUsed(placed.used);
        return new PlacedBoundary(
                List.copyOf(placed.loops),
                List.copyOf(placed.shells),
                placed.selector,
                placed.coordinates,
                placed.used);
    }

    /**
     * Whether two boundaries of one domain, under the same tests, are cut into the same pieces with the same conditions.
     * A test that can only be sampled may have moved inside a face since it was read, so it makes two solids differ.
     */
    public static boolean cutAlike(Boundary one, Boundary other) {
        List<Arc> arcs = joined(one.loops());
        List<Arc> otherArcs = joined(other.loops());
        List<Face> faces = joined(one.shells());
        List<Face> otherFaces = joined(other.shells());
        boolean alike = one.isPureNeumann() == other.isPureNeumann()
                && arcs.size() == otherArcs.size()
                && faces.size() == otherFaces.size();
        for (int i = 0; alike && i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            alike = arc.condition() == otherArcs.get(i).condition();
            for (double t : COMPARED) {
                alike &= coincide(
                        Curves.point(arc.curve(), t),
                        Curves.point(otherArcs.get(i).curve(), t));
            }
        }
        for (int i = 0; alike && i < faces.size(); i++) {
            for (double u : COMPARED) {
                for (double v : COMPARED) {
                    alike &= coincide(
                            Patches.at(faces.get(i).patch(), u, v),
                            Patches.at(otherFaces.get(i).patch(), u, v));
                }
            }
        }
        for (int i = 0; !faces.isEmpty() && i < one.values().size(); i++) {
            alike &= one.test(i).map(test -> Enclosable.of(test).isPresent()).orElse(true);
        }
        return alike;
    }

    private static <T> List<T> joined(List<List<T>> lists) {
        List<T> all = new ArrayList<>();
        lists.forEach(all::addAll);
        return all;
    }

    private static boolean coincide(double[] one, double[] other) {
        return Vector.of(one).minus(Vector.of(other)).maxAbs() <= ROUNDING;
    }

    private static void requireKnownParts(BodyDomain user, List<Condition> conditions) {
        Set<String> known = null;
        for (int i = 0; i < conditions.size(); i++) {
            for (String part : conditions.get(i).parts()) {
                known = known == null ? new HashSet<>(user.partNames()) : known;
                if (!known.contains(ConditionSelector.normal(part))) {
                    throw PartNames.unknown(ConditionSelector.key(i) + ".on", part, user.partNames());
                }
            }
        }
    }

    private List<Arc> arcs(int body, Loop loop) {
        List<Arc> arcs = new ArrayList<>();
        List<Edge> edges = loop.edges();
        boolean hole = user.isHole(body);
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(hole ? edges.size() - 1 - i : i);
            Curve curve = hole ? Curves.part(edge.curve(), 1, 0) : edge.curve();
            double extent = curve.isStraight()
                    ? Curves.length(curve)
                    : 2 * loop.bounds().diagonal();
            int intervals = FEWEST_SAMPLES + (int) (SAMPLES * extent * frame.unit() / user.size());
            List<String> names = user.names(body, edge.names());
            arcs.addAll(new EdgeCutter(selector, coordinates, curve, names, loop.isSmooth(), intervals).arcs());
        }
        for (Arc arc : arcs) {
            used[arc.condition()] = true;
        }
        return List.copyOf(arcs);
    }

    private List<Face> faces(int body, Shell shell) {
        List<Face> faces = new ArrayList<>();
        List<Patch> patches = shell.patches();
        for (int i = 0; i < patches.size(); i++) {
            List<String> names = user.names(body, shell.names(i));
            Patch patch = user.isHole(body) ? Patches.flipped(patches.get(i)) : patches.get(i);
            for (Patch piece : new FaceCutter(selector, coordinates, patch, names).pieces(used)) {
                faces.add(new Face(piece, names));
            }
        }
        return List.copyOf(faces);
    }
}
