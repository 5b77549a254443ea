package org.helmfree.solver;

import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.spi.Kind;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Settings;

/** Solves Δu + k2·u = f and ignores the boundary. Experimental. */
public interface ParticularMethod extends Provider {
    /** This kind. */
    Kind<ParticularMethod> KIND = new Kind<>("particular-method", ParticularMethod.class);

    /**
     * Whether it reads the source outside the domain.
     *
     * @deprecated nothing asks: a method that cannot read a source declines it in {@link #expand}
     */
    @Deprecated
    default boolean readsOutside() {
        return false;
    }

    /**
     * Approximates a source, read at time 0.
     *
     * @param tolerance the residual to aim at, relative to the source's size
     * @return none if the method does not suit this source, so that the automatic mode tries the next
     */
    Optional<Expansion> expand(Task task, Settings settings, Data source, double tolerance);

    /**
     * A space for sources that are known only by their values, such as the previous time step.
     *
     * @param bandwidth the highest wavenumber that it should resolve, unless the settings pin its size
     * @return none if the method has no such space
     */
    default Optional<SourceSpace> space(Task task, Settings settings, double bandwidth) {
        return Optional.empty();
    }

    @Override
    default Kind<?> kind() {
        return KIND;
    }
}
