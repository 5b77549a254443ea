package org.helmfree.internal.geometry.domain;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.geometry.Places;

/** Puts shapes together as a domain, and refuses holes that stray or meet. */
public final class DomainAssembly {
    private final BodyDomain domain;
    private final double gap;

    private DomainAssembly(BodyDomain domain) {
        this.domain = domain;
        gap = domain.bounds().blur(Body.TOUCHING);
    }

    /** The first shape less the others or, if {@code exterior}, all space less them all. */
    public static BodyDomain of(List<Shape> shapes, boolean exterior) {
        if (shapes.isEmpty()) {
            throw new ProblemException("domain", "an exterior domain has no holes", "add one as [[domain.holes]]");
        }
        List<Body> bodies = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Shape shape : shapes) {
            bodies.add(BodyDomain.of(shape).bodies().get(0));
            labels.add(BodyDomain.of(shape).label(0));
        }
        BodyDomain domain = new BodyDomain(bodies, labels, exterior);
        new DomainAssembly(domain).check();
        return domain;
    }

    private void check() {
        List<Body> bodies = domain.bodies();
        for (int i = 0; i < bodies.size(); i++) {
            checkKind(i);
        }
        IdentityHashMap<Body, Integer> earlier = new IdentityHashMap<>();
        for (int i = domain.isExterior() ? 0 : 1; i < bodies.size(); i++) {
            if (!domain.isExterior()) {
                checkInside(i);
            }
            for (Body near : domain.holeTree().meeting(bodies.get(i).bounds().widened(gap))) {
                Integer other = earlier.get(near);
                if (other != null) {
                    checkApart(i, other);
                }
            }
            earlier.put(bodies.get(i), i);
        }
    }

    private void checkKind(int index) {
        int dimension = domain.bodies().get(index).dimension();
        if (dimension != domain.dimension()) {
            throw refuse(
                    index,
                    "is a " + dimension + "D shape in a " + domain.dimension() + "D domain",
                    "use shapes of one dimension: a disc goes in the plane, a ball in space");
        }
        String label = domain.label(index);
        boolean isPart = !domain.isExterior()
                && !label.isEmpty()
                && domain.bodies().get(0).partNames().contains(label);
        if ((PartNames.isRole(label) && !label.equals(domain.role(index))) || isPart) {
            throw PartNames.taken(key(index) + ".name", label);
        }
    }

    private void checkInside(int index) {
        Body outline = domain.bodies().get(0);
        Body hole = domain.bodies().get(index);
        Optional<double[]> meeting = hole.meeting(outline, gap);
        if (meeting.isPresent()) {
            throw refuse(
                    index,
                    "touches or crosses the outline at " + place(meeting.get()),
                    "keep the hole inside, or draw the notch as part of the outline");
        }
        if (!encloses(outline, hole)) {
            String fault = encloses(hole, outline) ? "surrounds the outline" : "lies outside the outline";
            throw refuse(
                    index,
                    fault + ": it passes through " + place(hole.anyPoint()),
                    "check the hole's position and size, and their units");
        }
    }

    private void checkApart(int index, int other) {
        Body hole = domain.bodies().get(index);
        Body neighbour = domain.bodies().get(other);
        Optional<double[]> meeting = hole.meeting(neighbour, gap);
        if (meeting.isPresent()) {
            throw refuse(
                    index,
                    "touches or overlaps " + title(other) + " at " + place(meeting.get()),
                    "move the holes apart, or draw them as one");
        }
        boolean inside = encloses(neighbour, hole);
        if (inside || encloses(hole, neighbour)) {
            throw refuse(
                    index,
                    "overlaps " + title(other) + ": one lies inside the other, at "
                            + place((inside ? hole : neighbour).anyPoint()),
                    "remove the inner hole, or move it");
        }
    }

    /** For bodies whose boundaries do not meet. */
    private boolean encloses(Body outer, Body inner) {
        double[] point = inner.anyPoint();
        return outer.signedDistance(point[0], point[1], point.length == 3 ? point[2] : 0, gap) < 0;
    }

    private String place(double[] point) {
        return Places.format(point, domain.size());
    }

    private String title(int index) {
        return domain.role(index) + (domain.label(index).isEmpty() ? "" : " (" + domain.label(index) + ")");
    }

    private String key(int index) {
        return domain.isHole(index) ? "domain.holes[" + (domain.isExterior() ? index : index - 1) + "]" : "domain";
    }

    private ProblemException refuse(int index, String fault, String fix) {
        return new ProblemException(key(index), title(index) + " " + fault, fix);
    }
}
