package org.pitchbench.speed.internal.longfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Timer;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reports.shared.data.Speed;

/** Steady processor time on one long file, beside that of Praat, RAPT and any other outside program that is named. */
public final class PeerTimes {
    public static final List<String> PEERS = List.of("praat", "rapt");

    /** How many times as fast a variant aims to be as a peer. */
    private static final Map<String, Map<String, Double>> TARGETS = Map.of(
            "praat", Map.of("fused", 3.0, "warp", 4.0, "boersma", 5.0, "boersma:preset=praat", 4.0, "gci", 0.5),
            "rapt", Map.of("fused", 5.0, "salience", 2.0),
            "swiftf0", Map.of("salience", 3.0));

    private static final String GROUP = "Processor time";

    private PeerTimes() {}

    public static Speed measure(
            TrackerRegistry registry, List<String> variants, LongRecording recording, int roundCount, Runnable step) {
        List<Tracker> trackers = Stream.concat(variants.stream(), PEERS.stream())
                .distinct()
                .map(registry::tracker)
                .toList();
        try (TempFolder scratch = new TempFolder()) {
            Path wav = WavWriter.writeUnclipped(scratch.file("long.wav"), recording.audio());
            Map<String, DoubleSupplier> subjects = new LinkedHashMap<>();
            for (Tracker tracker : trackers) {
                DoubleSupplier cpu =
                        explained(tracker, recording, () -> tracker.backend().cpuTimer(wav, recording.settings()));
                subjects.put(tracker.name(), () -> explained(tracker, recording, cpu::getAsDouble));
            }
            Timer<String> timer = Timer.turns(subjects, roundCount, step);
            List<Speed.Ratio> ratios = new ArrayList<>();
            List<String> peers = trackers.stream()
                    .filter(tracker -> tracker.backend().estimator().isEmpty())
                    .map(Tracker::name)
                    .toList();
            for (String peer : peers) {
                subjects.keySet().stream()
                        .filter(name -> !peers.contains(name))
                        .map(name -> recording.ratio(
                                GROUP,
                                timer,
                                name,
                                peer,
                                TARGETS.getOrDefault(peer, Map.of()).getOrDefault(name, Double.NaN)))
                        .forEach(ratios::add);
            }
            return new Speed(
                    subjects.keySet().stream()
                            .map(name -> recording.timing(GROUP, timer, name))
                            .toList(),
                    ratios);
        }
    }

    private static <T> T explained(Tracker tracker, LongRecording recording, Supplier<T> work) {
        try {
            return work.get();
        } catch (TrackerFailure e) {
            throw new InputException(
                    recording.name(), tracker.name() + " " + e.getMessage(), "Try another corpus or range", e);
        }
    }
}
