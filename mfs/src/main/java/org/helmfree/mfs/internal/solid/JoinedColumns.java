package org.helmfree.mfs.internal.solid;

import java.util.List;
import org.helmfree.linalg.Vector;
import org.helmfree.mfs.Kernel;
import org.helmfree.mfs.SpreadSources;
import org.jspecify.annotations.Nullable;

/** The columns of several parts, one after another. */
record JoinedColumns(List<SpreadSources> parts, int size) implements SpreadSources {
    JoinedColumns(List<SpreadSources> parts) {
        this(parts, parts.stream().mapToInt(SpreadSources::size).sum());
    }

    @Override
    public Vector row(Kernel kernel, double[] point, double @Nullable [] direction) {
        double[] re = new double[size];
        double[] im = kernel.isComplex() ? new double[size] : null;
        int column = 0;
        for (SpreadSources part : parts) {
            Vector own = part.row(kernel, point, direction);
            System.arraycopy(own.re(), 0, re, column, own.size());
            double[] ownIm = own.im();
            if (im != null && ownIm != null) {
                System.arraycopy(ownIm, 0, im, column, own.size());
            }
            column += own.size();
        }
        return Vector.of(re, im);
    }
}
