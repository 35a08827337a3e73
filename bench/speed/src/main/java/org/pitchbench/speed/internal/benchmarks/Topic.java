package org.pitchbench.speed.internal.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a class of benchmarks measures. They share a table and a figure. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Topic {
    String title();

    /** What JMH's score, an average time, stands for. */
    String unit();

    /** The ratios to draw, at every size that both sides ran. */
    Versus[] ratios() default {};

    /** How many times as fast one subject is as another. */
    @interface Versus {
        /** Empty for every subject that has no entry of its own against the same rival. */
        String subject() default "";

        String against();

        /** The least that is aimed for. */
        double target() default Double.NaN;

        /** The size that the target is for, as shown; empty for all. */
        String at() default "";
    }
}
