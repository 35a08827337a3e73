package org.pitchbench.speed.internal.jmh;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A case that is set up and can be called at will. JMH's runner cannot take turns with another JVM's. */
public final class Operation {
    private static final String BLACKHOLE_PASSWORD =
            "Today's password is swordfish. I understand instantiating Blackholes directly is dangerous.";

    /** Past the count at which the JIT optimises a method, or for a long operation, past that of its inner ones. */
    private static final int WARM_UP_CALLS = 16_000;

    private static final long WARM_UP_CPU_NANOS = 600_000_000;

    private final Blackhole sink = new Blackhole(BLACKHOLE_PASSWORD);
    private final Method method;
    private final Object state;
    private final Object[] arguments;

    public Operation(Case each) throws ReflectiveOperationException {
        method = Label.method(each.benchmark());
        state = method.getDeclaringClass().getConstructor().newInstance();
        for (Map.Entry<String, String> parameter : each.parameters().entrySet()) {
            set(state.getClass().getField(parameter.getKey()), parameter.getValue());
        }
        for (Method other : state.getClass().getMethods()) {
            if (other.isAnnotationPresent(Setup.class)) {
                other.invoke(state);
            }
        }
        arguments = method.getParameterCount() == 0 ? new Object[0] : new Object[] {sink};
    }

    public void run() throws ReflectiveOperationException {
        sink.consume(method.invoke(state, arguments));
    }

    /** By calls and processor time, not the clock, so that a busy machine cannot cut it short. */
    public Operation warmUp() throws ReflectiveOperationException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long end = threads.getCurrentThreadCpuTime() + WARM_UP_CPU_NANOS;
        for (int call = 0; call < WARM_UP_CALLS && threads.getCurrentThreadCpuTime() < end; call++) {
            run();
        }
        return this;
    }

    private void set(Field field, String value) throws IllegalAccessException {
        if (field.getType() == int.class) {
            field.setInt(state, Integer.parseInt(value));
        } else if (field.getType() == double.class) {
            field.setDouble(state, Double.parseDouble(value));
        } else {
            field.set(state, value);
        }
    }
}
