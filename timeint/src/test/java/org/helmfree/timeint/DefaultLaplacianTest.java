package org.helmfree.timeint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.helmfree.linalg.Vector;
import org.junit.jupiter.api.Test;

class DefaultLaplacianTest {
    private static State state(double value) {
        return new State(Vector.of(new double[] {value}));
    }

    /** One mode, for which Δu = 30·(t − u), behind the methods that the first release had. */
    @Test
    void anImplementerWithoutItGetsItFromItsResolvent() {
        InvocationHandler released = (proxy, method, arguments) -> switch (method.getName()) {
            case "step" -> 0.1;
            case "coefficient" -> 0.7;
            case "resolvent" -> resolvent((Double) arguments[0]);
            default -> InvocationHandler.invokeDefault(proxy, method, arguments);
        };
        Stepping context = (Stepping)
                Proxy.newProxyInstance(Stepping.class.getClassLoader(), new Class<?>[] {Stepping.class}, released);
        assertThat(context.laplacian(state(2), 0.5).coordinates().re(0)).isCloseTo(-45, within(1e-8));
    }

    private static Resolvent resolvent(double lambdaSquared) {
        return (f, time) -> state((lambdaSquared * f.coordinates().re(0) + 30 * time) / (lambdaSquared + 30));
    }
}
