package org.helmfree.internal.geometry.space;

import java.util.function.DoubleBinaryOperator;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Norms;
import org.helmfree.internal.text.Notation;

/** A surface at a given radius in each direction from the origin. */
final class StarSurface implements Patch {
    private static final Ellipsoid SPHERE = new Ellipsoid(1, 1, 1);

    /** Central differences of order six with this step give slopes to about twelve digits. */
    private static final double STEP = 1e-3;

    private static final double[] STENCIL = {3.0 / 4, -3.0 / 20, 1.0 / 60};

    /** Radii that should agree may differ by this share. */
    private static final double CLOSED = 1e-6;

    private static final int SURVEY = 24;

    private final DoubleBinaryOperator radius;

    StarSurface(DoubleBinaryOperator radius) {
        this.radius = radius;
        for (int i = 0; i <= SURVEY; i++) {
            double angle = Math.PI * i / SURVEY;
            requireSame(angle, -Math.PI, Math.PI);
            requireSame(0, 0, 2 * angle - Math.PI);
            requireSame(Math.PI, 0, 2 * angle - Math.PI);
        }
    }

    private void requireSame(double theta, double phi, double otherPhi) {
        double one = radiusAt(theta, phi);
        double other = radiusAt(theta, otherPhi);
        if (Math.abs(one - other) > CLOSED * one) {
            throw new ProblemException(
                    "radius",
                    "the surface does not close: at theta = " + Notation.format(theta) + " the radius is "
                            + Notation.format(one) + " for phi = " + Notation.format(phi) + " and "
                            + Notation.format(other) + " for phi = " + Notation.format(otherPhi),
                    "make it periodic in phi, and multiply terms in phi by a power of sin(theta)");
        }
    }

    /** Angles past a pole or the seam are carried round. */
    private double radiusAt(double anyTheta, double anyPhi) {
        boolean overPole = anyTheta < 0 || anyTheta > Math.PI;
        double theta = anyTheta > Math.PI ? 2 * Math.PI - anyTheta : Math.abs(anyTheta);
        double phi = overPole ? anyPhi + Math.PI : anyPhi;
        phi -= Math.abs(phi) > Math.PI ? 2 * Math.PI * Math.rint(phi / (2 * Math.PI)) : 0;
        double r = radius.applyAsDouble(theta, phi);
        if (!(r > 0 && Double.isFinite(r))) {
            throw new ProblemException(
                    "radius",
                    "the radius is " + (Double.isFinite(r) ? Notation.format(r) : "not finite") + " at theta = "
                            + Notation.format(theta) + " and phi = " + Notation.format(phi),
                    "make it positive and finite in every direction");
        }
        return r;
    }

    @Override
    public void at(double u, double v, double[] out) {
        double theta = Math.PI * u;
        double phi = 2 * Math.PI * v;
        double r = radiusAt(theta, phi);
        double slopeU = 0;
        double slopeV = 0;
        for (int i = 0; i < STENCIL.length; i++) {
            double step = (i + 1) * STEP;
            slopeU += STENCIL[i] * (radiusAt(theta + step, phi) - radiusAt(theta - step, phi)) * Math.PI / STEP;
            slopeV += STENCIL[i] * (radiusAt(theta, phi + step) - radiusAt(theta, phi - step)) * 2 * Math.PI / STEP;
        }
        SPHERE.at(u, v, out);
        for (int axis = 0; axis < 3; axis++) {
            out[3 + axis] = r * out[3 + axis] + slopeU * out[axis];
            out[6 + axis] = r * out[6 + axis] + slopeV * out[axis];
            out[axis] *= r;
        }
    }

    @Override
    public Topology topology() {
        return Topology.SPHERE;
    }

    /** How far a point is beyond the surface, along its ray. */
    double beyond(double x, double y, double z) {
        return Norms.of(x, y, z) - radiusAt(Math.atan2(Norms.of(x, y), z), Math.atan2(y, x));
    }
}
