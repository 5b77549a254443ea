package org.helmfree.internal.providers;

import java.util.List;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Provider;

/** What a built-in provider says of itself. */
public abstract class BuiltInProvider implements Provider {
    /** The priority of a provider that is used only when it is named. */
    protected static final int NAMED_ONLY = 0;

    private final String name;
    private final int priority;
    private final String help;
    private final List<Parameter<?>> parameters;

    protected BuiltInProvider(String name, int priority, String help, Parameter<?>... parameters) {
        this.name = name;
        this.priority = priority;
        this.help = help;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final int priority() {
        return priority;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
