package org.pitchbench.accuracy.shared.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.process.Subprocess;

/** A tracker in another process, started without a shell and under a time limit, once for each recording. */
abstract class Program implements TrackSource {
    /** The file in a call's scratch folder that takes its standard output. */
    static final String STANDARD_OUTPUT = "stdout";

    private static final int QUOTED_BYTES = 150;

    private static final double START_UP_SECONDS = 0.5;
    private static final int MOST_ROUNDS = 10;
    /** Linux counts in steps of 10 ms, so a fast program is timed again until it has taken this long. */
    private static final double ENOUGH_MS = 600;

    private final TimeLimit limit;

    Program(TimeLimit limit) {
        this.limit = limit;
    }

    /** Writes what the program needs, and gives its call. */
    abstract List<String> prepare(TrackerInput input, TempFolder scratch);

    /** Reads what the call left. */
    abstract Track collect(TrackerInput input, TempFolder scratch) throws IOException;

    /** Where a program is, by its path or on the PATH. */
    static Optional<Path> locate(String program) {
        Stream<String> folders = program.contains("/") || program.contains(File.separator)
                ? Stream.of("")
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
        try {
            return folders.flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
                    .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                    .map(Path::toAbsolutePath)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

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
    public final double cpuMsPerSecond(Path wav, Settings settings) {
        Audio audio = Audio.open(wav);
        int startSamples = (int) Math.min(audio.sampleCount(), Math.round(START_UP_SECONDS * audio.sampleRateHz()));
        TrackerInput whole = new TrackerInput("", "timing", audio, settings);
        TrackerInput start = new TrackerInput(
                "", "timing", Audio.of(Arrays.copyOf(audio.samples(), startSamples), audio.sampleRateHz()), settings);
        if (Double.isNaN(childrenCpuMs())
                || whole.audio().durationSeconds() <= start.audio().durationSeconds()) {
            return Double.NaN;
        }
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
            return wholeMs > startMs
                    ? (wholeMs - startMs)
                            / rounds
                            / (whole.audio().durationSeconds() - start.audio().durationSeconds())
                    : Double.NaN;
        }
    }

    private double cpuMs(List<String> call, TrackerInput input, TempFolder scratch) {
        double before = childrenCpuMs();
        run(call, input, scratch);
        return childrenCpuMs() - before;
    }

    /** The user and system time of every child that has ended, on all its threads. Java has no call for that. */
    private static double childrenCpuMs() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            String[] fromThirdField = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return 10.0 * (Long.parseLong(fromThirdField[13]) + Long.parseLong(fromThirdField[14]));
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    private void run(List<String> call, TrackerInput input, TempFolder scratch) {
        try (Subprocess process = Subprocess.start(
                new ProcessBuilder(call)
                        .redirectOutput(scratch.file(STANDARD_OUTPUT).toFile()),
                Duration.ofMillis(limit.millis(input)))) {
            int status = process.waitFor();
            if (process.timedOut()) {
                throw limit.exceeded(input);
            }
            if (status != 0) {
                throw new TrackerFailure("exited with status " + status + complaint(process.errors()));
            }
        } catch (IOException e) {
            throw new TrackerFailure("could not be run (" + e.getMessage() + ")", e);
        }
    }

    /** Both ends of it, since some programs give the cause first and others last. */
    private static String complaint(Path errors) throws IOException {
        try (InputStream in = Files.newInputStream(errors)) {
            long skipped = Math.max(0, Files.size(errors) - 2 * QUOTED_BYTES);
            ByteArrayOutputStream ends = new ByteArrayOutputStream();
            ends.write(in.readNBytes(QUOTED_BYTES));
            in.skipNBytes(skipped);
            ends.write((skipped > 0 ? " ... " : "").getBytes(UTF_8));
            ends.write(in.readNBytes(QUOTED_BYTES));
            String words = ends.toString(UTF_8).strip().replaceAll("\\s+", " ");
            return words.isEmpty() ? "" : " (" + words + ")";
        }
    }
}
