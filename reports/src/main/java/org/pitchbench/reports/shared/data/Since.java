package org.pitchbench.reports.shared.data;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that came with a later version of the stored run. In an earlier run it is read as empty: an empty
 * list, map or text, NaN, false, or its record's {@code NONE}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Since {
    int value();
}
