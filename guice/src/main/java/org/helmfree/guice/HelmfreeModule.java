package org.helmfree.guice;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.name.Names;
import java.util.Optional;
import java.util.Set;
import org.helmfree.Helmfree;
import org.helmfree.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@link Helmfree} as a singleton, with any providers that the host's modules add by {@link #addProvider}.
 *
 * <p>An injector may install it any number of times. One that was given a solver wins over those that were not; two
 * different solvers are an error.
 */
public final class HelmfreeModule implements Module {
    private static final Key<Set<Provider>> PROVIDERS = Key.get(new TypeLiteral<Set<Provider>>() {});
    private static final Key<Helmfree> GIVEN = Key.get(Helmfree.class, Names.named("the solver of a HelmfreeModule"));

    private final Helmfree base;
    private final boolean given;

    /** With the solver's defaults. */
    public HelmfreeModule() {
        base = Helmfree.create();
        given = false;
    }

    /** With a solver that the host has set up: its executor, its threads, its plugins. */
    public HelmfreeModule(Helmfree base) {
        this.base = base;
        given = true;
    }

    /** Adds a provider that Guice builds: {@code addProvider(binder()).to(MyShape.class)}. */
    public static LinkedBindingBuilder<Provider> addProvider(Binder binder) {
        return Multibinder.newSetBinder(binder, Provider.class).addBinding();
    }

    @Override
    public void configure(Binder binder) {
        Multibinder.newSetBinder(binder, Provider.class);
        OptionalBinder<Helmfree> choice = OptionalBinder.newOptionalBinder(binder, GIVEN);
        if (given) {
            choice.setBinding().toInstance(base);
        }
        binder.bind(Helmfree.class).toProvider(new Assembly(binder, base)).in(Scopes.SINGLETON);
    }

    /** All are equal, so that Guice takes the bindings of several modules for one. */
    private static final class Assembly implements com.google.inject.Provider<Helmfree> {
        private final com.google.inject.Provider<Optional<Helmfree>> given;
        private final com.google.inject.Provider<Set<Provider>> added;
        private final Helmfree otherwise;

        Assembly(Binder binder, Helmfree otherwise) {
            given = binder.getProvider(GIVEN.ofType(new TypeLiteral<Optional<Helmfree>>() {}));
            added = binder.getProvider(PROVIDERS);
            this.otherwise = otherwise;
        }

        @Override
        public Helmfree get() {
            return given.get().orElse(otherwise).with(added.get().toArray(new Provider[0]));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Assembly;
        }

        @Override
        public int hashCode() {
            return Assembly.class.hashCode();
        }
    }
}
