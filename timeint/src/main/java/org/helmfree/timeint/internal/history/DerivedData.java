package org.helmfree.timeint.internal.history;

import java.util.List;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.internal.data.FramedData;
import org.helmfree.internal.search.Enclosable;

/** Real data that are computed from other data, and unless they say otherwise have the same switches and peaks. */
public abstract class DerivedData implements Data, Enclosable {
    protected final Data data;

    protected DerivedData(Data data) {
        this.data = data;
    }

    /** The key of the problem file that data, or those that they derive from, came from. */
    static String keyOf(Data data) {
        return data instanceof DerivedData derived ? keyOf(derived.data) : FramedData.keyOf(data);
    }

    @Override
    public boolean dependsOnTime() {
        return data.dependsOnTime();
    }

    @Override
    public boolean dependsOnSpace() {
        return data.dependsOnSpace();
    }

    @Override
    public List<Data> switches() {
        return data.switches();
    }

    @Override
    public Optional<List<Data>> exponents() {
        return data.exponents();
    }

    @Override
    public boolean hasBounds() {
        return Enclosable.of(data).isPresent();
    }
}
