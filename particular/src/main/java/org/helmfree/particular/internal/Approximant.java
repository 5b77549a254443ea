package org.helmfree.particular.internal;

import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.linalg.Vector;
import org.helmfree.solver.Field;

/** An approximation f of a source, whose particular solution is known for every k2. */
public interface Approximant {
    /** The sum of any number of fields, without nesting them. */
    static Field sum(List<Field> fields) {
        return (points, directions) -> {
            Vector sum = Vector.zeros(points.size());
            for (Field field : fields) {
                sum = sum.plus(field.evaluate(points, directions));
            }
            return sum;
        };
    }

    /** A u with Δu + k2·u equal to f. */
    Field solve(Complex k2);

    /** One line on its form and size. */
    String describe();
}
