package org.pitchbench.speed.internal.jmh;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pitchbench.speed.internal.benchmarks.Subject;
import org.pitchbench.speed.internal.benchmarks.Topic;

/** How a case is shown, as its benchmark's annotations say. */
public record Label(Topic topic, String subject, String size) {
    public static Label of(Case each) {
        Method method = method(each.benchmark());
        return new Label(
                Objects.requireNonNull(
                        method.getDeclaringClass().getAnnotation(Topic.class), method + " has no @Topic"),
                each.variant()
                        .orElseGet(() -> Objects.requireNonNull(
                                        method.getAnnotation(Subject.class), method + " has no @Subject")
                                .value()),
                each.parameters().entrySet().stream()
                        .filter(parameter -> !parameter.getKey().equals(Case.VARIANT))
                        .map(Map.Entry::getValue)
                        .collect(Collectors.joining(", "))
                        .replaceAll("(?<=\\d)x(?=\\d)", " × "));
    }

    static Method method(String benchmark) {
        int dot = benchmark.lastIndexOf('.');
        try {
            return Arrays.stream(Class.forName(benchmark.substring(0, dot), false, Label.class.getClassLoader())
                            .getMethods())
                    .filter(method -> method.getName().equals(benchmark.substring(dot + 1)))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return topic.title() + ": " + subject + (size.isEmpty() ? "" : ", " + size);
    }
}
