package org.helmfree.timeint.internal.space;

import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Shapes;

/** Problems on a cube, whose modes are found in weak form, so that they need no boundary method from another module. */
public final class Cubes {
    public static final Domain CUBE = Domain.of(Shapes.box(new double[3], new double[] {1, 1, 1}));

    private Cubes() {}
}
