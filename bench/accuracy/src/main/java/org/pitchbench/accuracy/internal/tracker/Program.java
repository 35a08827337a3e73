package org.pitchbench.accuracy.internal.tracker;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.worker.Workplace;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.process.Subprocess;

/** A tracker in another process, started without a shell and under a time limit, once for each recording. */
abstract class Program implements Backend {
    /** The file in a call's scratch folder that takes its standard output. */
    static final String STANDARD_OUTPUT = "stdout";

    /** The file there that a call may write its track to instead. */
    static final String OUTPUT_FILE = "track.csv";

    /** Output beyond this is a flood. It is room for a long line every 0.1 ms. */
    private static final double MOST_BYTES = 16e6;

    private static final double MOST_BYTES_PER_SECOND = 1e6;

    private static final double START_UP_SECONDS = 0.5;
    private static final int MOST_ROUNDS = 5;

    /** Linux counts in steps of 10 ms, so a fast program is run again until one measurement has taken this long. */
    private static final double ENOUGH_MS = 200;

    private final Workplace workplace;
    private final TimeLimit limit;

    Program(Workplace workplace, TimeLimit limit) {
        this.workplace = workplace;
        this.limit = limit;
    }

    /** Writes what the program needs, and gives its call. */
    abstract List<String> prepare(TrackerInput input, TempFolder scratch);

    /** Reads what the call left. */
    abstract Track collect(TrackerInput input, TempFolder scratch) throws IOException;

    @Override
    public final Track track(TrackerInput input) {
        try (TempFolder scratch = new TempFolder()) {
            run(prepare(input, scratch), input, scratch);
            try {
                return collect(input, scratch);
            } catch (InputException | IOException | IllegalArgumentException e) {
                throw new TrackerFailure("wrote no usable track (" + e.getMessage() + ")", e);
            }
        }
    }

    /** Start-up is taken to be the time of a call on the file's first half second. */
    @Override
    public final DoubleSupplier cpuTimer(Path wav, Settings settings) {
        Audio audio = Audio.open(wav);

        TrackerInput whole = new TrackerInput("", "timing", audio, settings);
        TrackerInput start = new TrackerInput("", "timing", start(audio, START_UP_SECONDS), settings);
        double seconds = audio.durationSeconds() - start.audio().durationSeconds();
        if (Double.isNaN(Subprocess.endedCpuMs()) || seconds <= 0) {
            return () -> Double.NaN;
        }
        return () -> extraCpuMs(whole, start) / seconds;
    }

    static Audio start(Audio audio, double seconds) {
        long count = Math.min(audio.sampleCount(), Math.round(seconds * audio.sampleRateHz()));
        return Audio.of(Arrays.copyOf(audio.samples(), (int) count), audio.sampleRateHz());
    }

    private double extraCpuMs(TrackerInput whole, TrackerInput start) {
        try (TempFolder wholeFiles = new TempFolder();
                TempFolder startFiles = new TempFolder()) {
            List<String> wholeCall = prepare(whole, wholeFiles);
            List<String> startCall = prepare(start, startFiles);
            double wholeMs = 0;
            double startMs = 0;
            int rounds = 0;
            for (; rounds < MOST_ROUNDS && wholeMs < ENOUGH_MS; rounds++) {
                startMs += cpuMs(startCall, start, startFiles);
                wholeMs += cpuMs(wholeCall, whole, wholeFiles);
            }
            return (wholeMs - startMs) / rounds;
        }
    }

    private double cpuMs(List<String> call, TrackerInput input, TempFolder scratch) {
        double before = Subprocess.endedCpuMs();
        run(call, input, scratch);
        return Subprocess.endedCpuMs() - before;
    }

    /** What goes wrong on our side is an {@link InputException}, and never the tracker's failure. */
    private void run(List<String> call, TrackerInput input, TempFolder scratch) {
        long mostBytes =
                (long) (MOST_BYTES + MOST_BYTES_PER_SECOND * input.audio().durationSeconds());
        try (Subprocess process = Subprocess.start(
                workplace
                        .call(call)
                        .redirectOutput(scratch.file(STANDARD_OUTPUT).toFile()),
                Duration.ofMillis(limit.millis(input)))) {
            process.limitSize(scratch.file(STANDARD_OUTPUT), mostBytes);
            process.limitSize(scratch.file(OUTPUT_FILE), mostBytes);
            int status = process.waitFor();
            // A program may cut its track short on a full disk, and still exit with 0.
            process.requireFairChance();
            if (process.flooded()) {
                throw new TrackerFailure("flooded its output with over " + mostBytes / 1_000_000 + " MB");
            }
            if (process.timedOut()) {
                throw limit.exceeded(input);
            }
            if (status != 0) {
                throw new TrackerFailure("exited with status " + status + process.complaint());
            }
        } catch (IOException e) {
            throw new InputException(
                    call.get(0), "cannot be run (" + e.getMessage() + ")", "Check that it runs by itself", e);
        }
    }
}
