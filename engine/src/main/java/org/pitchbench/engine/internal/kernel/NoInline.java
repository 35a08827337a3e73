package org.pitchbench.engine.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls that the JIT does not inline. JDK 17 has a budget for each compiled method, and boxes the vectors of a loop
 * that it inlines into a caller which has spent it. A handle that is read from an instance field is never inlined.
 */
public final class NoInline {
    private static final MethodHandle RUN = find(MethodHandles.lookup(), "run", void.class);

    private final MethodHandle neverInlined = RUN;
    private final Runnable stage;

    /** A stage of several small vector loops, which is compiled apart from its callers. */
    public NoInline(Runnable stage) {
        this.stage = stage;
    }

    /** Runs the stage. */
    public void call() {
        try {
            neverInlined.invokeExact(this);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    void run() {
        stage.run();
    }

    /** A method of the class that made the lookup. */
    static MethodHandle find(MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findVirtual(lookup.lookupClass(), name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernel is incomplete", e);
        }
    }

    /** What a handle threw, to throw again. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
    }
}
