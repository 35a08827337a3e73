package org.pitchbench.speed.internal.longfile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.pitchbench.accuracy.shared.tracker.Timer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.track.RowWriter;
import org.pitchbench.reference.shared.track.TrackFormat;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.shared.Check;

/** Time on the clock for one long file, from WAV to CSV, on one thread and on two. */
public final class ThreadGain {
    private static final double TARGET = 1.7;
    private static final String GROUP = "Time on the clock";
    private static final int WARM_UP_ROUNDS = 2;

    private ThreadGain() {}

    public static Run addTo(
            Run run, List<Estimator> estimators, LongRecording recording, int roundCount, Runnable step) {
        List<Speed.Timing> timings = new ArrayList<>();
        List<Speed.Ratio> ratios = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        try (TempFolder scratch = new TempFolder()) {
            Path wav = WavWriter.writeUnclipped(scratch.file("long.wav"), recording.audio());
            Path byOne = scratch.file("one.csv");
            Path byTwo = scratch.file("two.csv");
            for (Estimator estimator : estimators) {
                String one = estimator + ", 1 thread";
                String two = estimator + ", 2 threads";
                Map<String, DoubleSupplier> subjects = new LinkedHashMap<>();
                subjects.put(one, () -> time(estimator, recording, 1, wav, byOne));
                subjects.put(two, () -> time(estimator, recording, 2, wav, byTwo));
                Timer.turns(subjects, WARM_UP_ROUNDS, () -> {});
                Timer<String> timer = Timer.turns(subjects, roundCount, step);
                subjects.keySet().forEach(subject -> timings.add(recording.timing(GROUP, timer, subject)));
                boolean hasTarget = List.of("fused", "salience").contains(estimator.variant());
                ratios.add(recording.ratio(GROUP, timer, two, one, hasTarget ? TARGET : Double.NaN));
                checks.add(sameBytes(estimator, byOne, byTwo));
            }
        }
        return run.withSpeed(new Speed(timings, ratios)).plusChecks(checks);
    }

    private static double time(Estimator estimator, LongRecording recording, int threads, Path wav, Path csv) {
        long start = System.nanoTime();
        // Row by row, as the track command writes.
        WholeFile.writeText(
                csv,
                out -> estimator.track(
                        Audio.open(wav),
                        recording.settings().withThreads(threads),
                        new RowWriter(out, TrackFormat.CSV, estimator.columns())));
        return (System.nanoTime() - start) / 1e6 / recording.seconds();
    }

    private static Check sameBytes(Estimator estimator, Path byOne, Path byTwo) {
        try {
            long at = Files.mismatch(byOne, byTwo);
            return new Check(
                    "threads",
                    estimator.variant(),
                    at < 0 ? Check.Status.PASSED : Check.Status.FAILED,
                    at < 0 ? "the same " + Files.size(byOne) + " bytes" : "the tracks differ from byte " + at);
        } catch (IOException e) {
            throw Inputs.unreadable(byOne, e);
        }
    }
}
