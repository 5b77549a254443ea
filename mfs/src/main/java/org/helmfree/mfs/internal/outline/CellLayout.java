package org.helmfree.mfs.internal.outline;

import org.helmfree.mfs.Sites;
import org.helmfree.mfs.internal.reuse.ReusableLayout;

/** A layout whose nodes and checks are those of an outline's cells. */
abstract class CellLayout implements ReusableLayout {
    abstract OutlineCells allCells();

    @Override
    public final Sites nodes() {
        return allCells().nodes;
    }

    @Override
    public final Sites checks() {
        return allCells().checks;
    }

    @Override
    public final int cells() {
        return allCells().cells.size();
    }

    @Override
    public final double length(int cell) {
        return allCells().cells.get(cell).length();
    }

    @Override
    public final double targetWeight(int cell) {
        return allCells().cells.get(cell).targetWeight();
    }

    @Override
    public final double ripple(int cell) {
        return allCells().ripples.get(cell);
    }
}
