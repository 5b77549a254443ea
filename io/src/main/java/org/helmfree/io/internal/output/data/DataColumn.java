package org.helmfree.io.internal.output.data;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.io.internal.output.ComplexPart;
import org.helmfree.io.internal.output.Readings;
import org.helmfree.linalg.Vector;

/** One real quantity at every point, under the name that all data files give it; NaN outside the domain. */
@SuppressWarnings("ArrayRecordComponent") // A view of shared numbers, which is never compared.
record DataColumn(String name, double[] values) {
    /** u and its derivatives, each as one column or, if complex, as two. */
    static List<DataColumn> of(Vector values, List<Vector> gradient, boolean complex) {
        List<DataColumn> columns = new ArrayList<>(of("u", values, complex));
        for (int axis = 0; axis < gradient.size(); axis++) {
            columns.addAll(of("du_d" + Readings.AXES.get(axis), gradient.get(axis), complex));
        }
        return columns;
    }

    static List<DataColumn> of(String name, Vector values, boolean complex) {
        DataColumn real = new DataColumn(name, values.re());
        return complex
                ? List.of(real, new DataColumn(name + "_imag", ComplexPart.IMAGINARY.from(values)))
                : List.of(real);
    }
}
