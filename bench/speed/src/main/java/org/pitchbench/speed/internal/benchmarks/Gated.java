package org.pitchbench.speed.internal.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A benchmark that the speed gate times. Each adds up to four seconds to the gate. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Gated {
    /** One value for each of its parameters, as {@code name=value}. */
    String[] value() default {};
}
