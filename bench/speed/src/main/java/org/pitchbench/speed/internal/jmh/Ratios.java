package org.pitchbench.speed.internal.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.speed.internal.benchmarks.Topic;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;

/** Draws the ratios that each topic declares, wherever both sides were timed. */
final class Ratios {
    private Ratios() {}

    /** {@code times} holds each fork's iterations, with the forks in the order of their rounds. */
    static List<Speed.Ratio> of(Map<Label, double[][]> times) {
        List<Speed.Ratio> ratios = new ArrayList<>();
        Set<List<Label>> drawn = new HashSet<>();
        for (Topic topic : times.keySet().stream().map(Label::topic).distinct().toList()) {
            for (Versus versus : topic.ratios()) {
                times.forEach((label, own) -> {
                    Label rival = new Label(topic, versus.against(), label.size());
                    double[][] theirs = times.get(rival);
                    if (theirs != null
                            && label.topic().equals(topic)
                            && !label.equals(rival)
                            && (versus.subject().isEmpty() || versus.subject().equals(label.subject()))
                            && drawn.add(List.of(label, rival))) {
                        ratios.add(ratio(label, versus, between(theirs, own)));
                    }
                });
            }
        }
        return ratios;
    }

    /** Both sides of each ratio among these cases that has a target. */
    static Set<Label> withTargets(List<Label> labels) {
        Set<Label> sides = new HashSet<>();
        for (Label label : labels) {
            for (Versus versus : label.topic().ratios()) {
                Label rival = new Label(label.topic(), versus.against(), label.size());
                if (versus.subject().equals(label.subject())
                        && labels.contains(rival)
                        && !Double.isNaN(target(versus, label))) {
                    sides.addAll(List.of(label, rival));
                }
            }
        }
        return sides;
    }

    private static double target(Versus versus, Label label) {
        return versus.at().isEmpty() || versus.at().equals(label.size()) ? versus.target() : Double.NaN;
    }

    /** A fork's iterations share its compiled code and its spell of the machine, so they count as one where they can. */
    private static Timing between(double[][] theirs, double[][] own) {
        return own.length == 1 || theirs.length == 1
                ? Timing.unpaired(theirs[0], own[0])
                : Timing.paired(forkMeans(theirs), forkMeans(own));
    }

    private static double[] forkMeans(double[][] forks) {
        return Arrays.stream(forks).mapToDouble(StatUtils::geometricMean).toArray();
    }

    private static Speed.Ratio ratio(Label label, Versus versus, Timing ratio) {
        return new Speed.Ratio(
                label.topic().title(),
                label.subject(),
                versus.against(),
                label.size(),
                ratio.value(),
                ratio.interval(),
                target(versus, label));
    }
}
