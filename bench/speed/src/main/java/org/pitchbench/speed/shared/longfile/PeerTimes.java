package org.pitchbench.speed.shared.longfile;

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
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reports.shared.data.Speed;

/** Steady processor time on one long file, beside Praat's and RAPT's. */
public final class PeerTimes {
    public static final List<String> PEERS = List.of("praat", "rapt");

    /** How many times as fast a variant aims to be as a peer. */
    private static final Map<List<String>, Double> TARGETS = Map.of(
            List.of("fused", "praat"),
            3.0,
            List.of("fused", "rapt"),
            4.0,
            List.of("salience", "rapt"),
            1.0,
            List.of("warp", "praat"),
            4.0,
            List.of("boersma:preset=praat", "praat"),
            4.0,
            List.of("gci", "praat"),
            0.5);

    private PeerTimes() {}

    public static Speed measure(
            TrackerRegistry registry, List<String> variants, LongRecording recording, int roundCount, Runnable step) {
        List<Tracker> trackers = Stream.concat(variants.stream(), PEERS.stream())
                .map(registry::tracker)
                .toList();
        try (TempFolder scratch = new TempFolder()) {
            Path wav = WavWriter.writeUnclipped(scratch.file("long.wav"), recording.audio());
            Map<String, DoubleSupplier> subjects = new LinkedHashMap<>();
            for (Tracker tracker : trackers) {
                DoubleSupplier timer =
                        explained(tracker, recording, () -> tracker.backend().cpuTimer(wav, recording.settings()));
                subjects.put(tracker.name(), () -> explained(tracker, recording, timer::getAsDouble));
            }
            Rounds rounds = new Rounds("Processor time", recording.label(), subjects, roundCount, step);
            List<Speed.Ratio> ratios = new ArrayList<>();
            for (String peer : PEERS) {
                subjects.keySet().stream()
                        .filter(name -> !PEERS.contains(name))
                        .map(name -> rounds.ratio(name, peer, TARGETS.getOrDefault(List.of(name, peer), Double.NaN)))
                        .forEach(ratios::add);
            }
            return new Speed(rounds.timings(), ratios);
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
