package org.pitchbench.speed.shared.longfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.speed.internal.support.TimeRatio;

/** Subjects timed side by side: each once a round, in random order. Times are in ms per second of audio. */
final class Rounds {
    private static final String UNIT = "ms per second of audio";

    private final String group;
    private final String size;
    private final Map<String, double[]> times = new LinkedHashMap<>();

    Rounds(String group, String size, Map<String, DoubleSupplier> subjects, int rounds, Runnable step) {
        this.group = group;
        this.size = size;
        subjects.keySet().forEach(subject -> times.put(subject, new double[rounds]));
        List<Map.Entry<String, DoubleSupplier>> order = new ArrayList<>(subjects.entrySet());
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(order);
            for (Map.Entry<String, DoubleSupplier> subject : order) {
                of(subject.getKey())[round] = subject.getValue().getAsDouble();
                step.run();
            }
        }
    }

    private double[] of(String subject) {
        return Objects.requireNonNull(times.get(subject));
    }

    List<Speed.Timing> timings() {
        return times.keySet().stream()
                .map(subject -> new Speed.Timing(
                        group, subject, size, StatUtils.geometricMean(of(subject)), Double.NaN, UNIT, Double.NaN))
                .toList();
    }

    Speed.Ratio ratio(String subject, String against, double target) {
        TimeRatio ratio = TimeRatio.paired(of(against), of(subject));
        return new Speed.Ratio(group, subject, against, size, ratio.value(), ratio.interval(), target);
    }
}
