package org.helmfree.guice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.helmfree.Helmfree;
import org.helmfree.Problem;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Settings;
import org.helmfree.spi.ShapeProvider;
import org.junit.jupiter.api.Test;

class HelmfreeModuleTest {
    public static final class Coin implements ShapeProvider {
        @Override
        public String name() {
            return "coin";
        }

        @Override
        public String help() {
            return "a unit disc";
        }

        @Override
        public Shape create(Settings settings) {
            return Shapes.disc(1);
        }
    }

    @Test
    void injectsOneWorkingSolver() {
        Injector injector = Guice.createInjector(new HelmfreeModule());
        Helmfree solver = injector.getInstance(Helmfree.class);

        Problem problem = Problem.laplace(Shapes.disc(1)).dirichlet(p -> p.x() * p.y());
        assertThat(solver.solve(problem).steady().value(0.5, 0.4)).isCloseTo(0.2, within(1e-6));
        assertThat(injector.getInstance(Helmfree.class)).isSameAs(solver);
    }

    @Test
    void addsTheProvidersThatTheHostBinds() {
        Injector injector = Guice.createInjector(
                new HelmfreeModule(),
                binder -> HelmfreeModule.addProvider(binder).to(Coin.class));

        assertThat(injector.getInstance(Helmfree.class).registry().named("shape", "coin", ""))
                .isInstanceOf(Coin.class);
    }

    @Test
    void mayBeInstalledTwice() {
        Module library = binder -> {
            binder.install(new HelmfreeModule());
            HelmfreeModule.addProvider(binder).to(Coin.class);
        };

        assertThat(coin(new HelmfreeModule(), library)).isInstanceOf(Coin.class);
        assertThat(coin(new HelmfreeModule(), Modules.override(library).with(new HelmfreeModule())))
                .isInstanceOf(Coin.class);
    }

    @Test
    void theHostsOwnSolverWinsInAnyOrder() {
        Coin coin = new Coin();
        Helmfree own = Helmfree.create().with(coin);

        assertThat(coin(new HelmfreeModule(), new HelmfreeModule(own))).isSameAs(coin);
        assertThat(coin(new HelmfreeModule(own), new HelmfreeModule(), new HelmfreeModule(own)))
                .isSameAs(coin);
    }

    @Test
    void refusesToChooseBetweenTwoSolvers() {
        assertThatThrownBy(() -> Guice.createInjector(
                        new HelmfreeModule(Helmfree.create()), new HelmfreeModule(Helmfree.create())))
                .isInstanceOf(CreationException.class)
                .hasMessageContaining("bound multiple times");
    }

    private static Provider coin(Module... modules) {
        return Guice.createInjector(modules)
                .getInstance(Helmfree.class)
                .registry()
                .named("shape", "coin", "");
    }
}
