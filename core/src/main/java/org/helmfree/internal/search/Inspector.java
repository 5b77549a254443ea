package org.helmfree.internal.search;

import org.helmfree.Data;

/** Says what may hide in the cells of one chart. */
interface Inspector {
    ComplexJet inspect(Chart chart, Cell cell);

    /** See {@link Enclosable#depth}; it need only hold near the cell. */
    Data depth(int id, Chart chart, Cell cell);

    /** By the data's own bounds. With {@code signs}, the data count only as above zero or not. */
    record Bounding(Enclosable data, boolean signs) implements Inspector {
        /** The id of the change of sign, which no operation has. */
        private static final int SIGN = -1;

        @Override
        public ComplexJet inspect(Chart chart, Cell cell) {
            ComplexJet jet = data.enclose(chart.over(cell));
            return signs ? ComplexJet.real(jet.re().isPositive(SIGN)) : jet;
        }

        @Override
        public Data depth(int id, Chart chart, Cell cell) {
            return data.depth(id);
        }
    }
}
