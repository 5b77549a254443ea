package org.helmfree.internal.plugins;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.helmfree.Equation;
import org.helmfree.ProblemException;
import org.helmfree.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the framework and an object of a loaded plugin. A call that throws, or gives null or NaN, ends in a
 * message that names the jar. The objects that the plugin hands out, a kernel say, are guarded in turn. During
 * a call the thread's context loader is the plugin's.
 */
final class Guard implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    private final Object target;
    private final String origin;
    private final String owner;

    private Guard(Object target, String origin, String owner) {
        this.target = target;
        this.origin = origin;
        this.owner = owner;
    }

    static Provider around(Provider provider, String origin) {
        return (Provider) new Guard(provider, origin, "the " + provider.kind().name() + " " + provider.name()).proxy();
    }

    /** A refusal that was raised under a plugin, with the plugin named. */
    static ProblemException naming(String origin, ProblemException refusal) {
        return refusal.fault().contains(origin)
                ? refusal
                : new ProblemException(
                        refusal.key(), refusal.fault() + " (in the plugin " + origin + ")", refusal.fix());
    }

    private Object proxy() {
        Set<Class<?>> faces = new LinkedHashSet<>();
        addInterfaces(target.getClass(), faces);
        return Proxy.newProxyInstance(target.getClass().getClassLoader(), faces.toArray(new Class<?>[0]), this);
    }

    private static void addInterfaces(@Nullable Class<?> type, Set<Class<?>> faces) {
        if (type == null) {
            return;
        }
        if (type.isInterface()
                && !type.isSealed()
                && Modifier.isPublic(type.getModifiers())
                && type.getModule().isExported(type.getPackageName())) {
            faces.add(type);
            return;
        }
        addInterfaces(type.getSuperclass(), faces);
        for (Class<?> face : type.getInterfaces()) {
            addInterfaces(face, faces);
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? NO_ARGUMENTS : given;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Proxy && Proxy.getInvocationHandler(arguments[i]) instanceof Guard guard) {
                arguments[i] = guard.target;
            }
        }
        // NaN that comes of NaN or infinity is not the plugin's fault.
        boolean sound = !NanCheck.any(arguments, NanCheck.Flaw.NOT_FINITE);
        Object result = call(method, arguments);
        boolean writes = method.getReturnType() == void.class;
        if (sound && NanCheck.any(writes ? arguments : result, NanCheck.Flaw.NAN)) {
            throw returned("NaN", method, arguments);
        }
        if (result == null && !writes && !method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)) {
            throw returned("null", method, arguments);
        }
        if (result == null || !sound) {
            return result;
        }
        if (result instanceof Optional<?> optional && optional.isPresent()) {
            return Optional.of(guarded(optional.get()));
        }
        return method.getReturnType().isInterface() ? guarded(result) : result;
    }

    private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
        ClassLoader callers = PluginClassLoader.swapContext(target.getClass().getClassLoader());
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException wrapper) {
            Throwable failure = wrapper.getTargetException();
            if (failure instanceof ProblemException refusal) {
                throw naming(origin, refusal);
            }
            boolean declared = false;
            for (Class<?> type : method.getExceptionTypes()) {
                declared |= type.isInstance(failure);
            }
            throw !declared && Blame.isPlugins(failure) ? Blame.thrown(origin, failure) : failure;
        } finally {
            PluginClassLoader.swapContext(callers);
        }
    }

    /** The parts of a problem, such as an operator, stay as they are: their plugin knows them again by their class. */
    private Object guarded(Object value) {
        if (!(value.getClass().getClassLoader() instanceof PluginClassLoader) || value instanceof Proxy) {
            return value;
        }
        Set<Class<?>> faces = new LinkedHashSet<>();
        addInterfaces(value.getClass(), faces);
        boolean framework = false;
        for (Class<?> face : faces) {
            if (face.getPackageName().equals(Equation.class.getPackageName())) {
                return value;
            }
            framework |= face.getName().startsWith("org.helmfree.");
        }
        return framework ? new Guard(value, origin, owner).proxy() : value;
    }

    private ProblemException returned(String what, Method method, Object[] arguments) {
        String call = method.getName() + "(" + NanCheck.describe(arguments) + ")";
        return Blame.fault(origin, "returned " + what + " from " + call + " of " + owner, Blame.mend(origin));
    }
}
