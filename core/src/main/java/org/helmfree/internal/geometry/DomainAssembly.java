package org.helmfree.internal.geometry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Shape;

/** Puts shapes together as a domain, and refuses holes that stray or meet. */
public final class DomainAssembly {
    /** Boundaries nearer than this share of the domain's size touch. */
    public static final double TOUCHING = 1e-11;

    private final BodyDomain region;
    private final double gap;

    private DomainAssembly(BodyDomain region) {
        this.region = region;
        gap = region.bounds().blur(TOUCHING);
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
        BodyDomain region = new BodyDomain(bodies, labels, exterior);
        new DomainAssembly(region).check();
        return region;
    }

    private void check() {
        List<Body> bodies = region.bodies();
        for (int i = 0; i < bodies.size(); i++) {
            checkKind(i);
        }
        IdentityHashMap<Body, Integer> earlier = new IdentityHashMap<>();
        for (int i = region.isExterior() ? 0 : 1; i < bodies.size(); i++) {
            if (!region.isExterior()) {
                checkInside(i);
            }
            for (Body near : region.holeTree().meeting(bodies.get(i).bounds().widened(gap))) {
                Integer other = earlier.get(near);
                if (other != null) {
                    checkApart(i, other);
                }
            }
            earlier.put(bodies.get(i), i);
        }
    }

    private void checkKind(int index) {
        int dimension = region.bodies().get(index).dimension();
        if (dimension != region.dimension()) {
            throw refuse(
                    index,
                    "is a " + dimension + "D shape in a " + region.dimension() + "D domain",
                    "use shapes of one dimension: a disc goes in the plane, a ball in space");
        }
        String label = region.label(index);
        boolean taken = label.equals("outer") || label.equals("holes") || PartNames.isNumbered(label, "hole");
        boolean isPart = !region.isExterior()
                && !label.isEmpty()
                && region.bodies().get(0).partNames().contains(label);
        if ((taken && !label.equals(region.role(index))) || isPart) {
            throw new ProblemException(
                    key(index) + ".name", "\"" + label + "\" already names another part", "choose another name");
        }
    }

    private void checkInside(int index) {
        Body outline = region.bodies().get(0);
        Body hole = region.bodies().get(index);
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
        Body hole = region.bodies().get(index);
        Body neighbour = region.bodies().get(other);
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
        return Places.format(point, region.size());
    }

    private String title(int index) {
        return region.role(index) + (region.label(index).isEmpty() ? "" : " (" + region.label(index) + ")");
    }

    private String key(int index) {
        return region.isHole(index) ? "domain.holes[" + (region.isExterior() ? index : index - 1) + "]" : "domain";
    }

    private ProblemException refuse(int index, String fault, String fix) {
        return new ProblemException(key(index), title(index) + " " + fault, fix);
    }
}
