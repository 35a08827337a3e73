package org.pitchbench.accuracy.internal.tracker;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.worker.Request;
import org.pitchbench.accuracy.internal.worker.StreamRequest;
import org.pitchbench.accuracy.internal.worker.Worker;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.Greeting;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** One variant of a worker. */
final class WorkerBackend implements Backend {
    /** Linux counts in steps of 10 ms, so one measurement takes at least this much. */
    private static final double MEASUREMENT_MS = 200;

    /** A slow tracker is timed on as much of the file as it gets through in this time, and on a second at least. */
    private static final double LONGEST_PASS_MS = 3000;

    /**
     * How a worker was given.
     *
     * @param call for people
     * @param code from the worker's fingerprint, if it has one, to a digest of all that it is made of, if that is known
     * @param shift present for a peer
     */
    record Origin(String call, UnaryOperator<Optional<String>> code, Optional<Parameter> shift, List<Path> files) {}

    private final Worker worker;
    private final Origin origin;
    private final TimeLimit limit;
    private final Map<Parameter, String> values = new LinkedHashMap<>();
    private final double shiftMs;
    private final String settingsDigest;

    WorkerBackend(Worker worker, Origin origin, Arguments arguments, TimeLimit limit) {
        this.worker = worker;
        this.origin = origin;
        this.limit = limit;
        worker.greeting().parameters().forEach(parameter -> values.put(parameter, arguments.text(parameter)));
        this.shiftMs = origin.shift().map(arguments::number).orElse(0.0);
        Digest digest = new Digest().text(description());
        values.forEach((parameter, value) -> {
            if (parameter.kind() == Parameter.Kind.TEXT) {
                digest.word(value);
            }
        });
        this.settingsDigest = digest.hex();
    }

    @Override
    public Track track(TrackerInput input) {
        return Shift.apply(worker.track(request(input.audio(), input.settings())), shiftMs);
    }

    @Override
    public Optional<Feed.Streamed> stream(TrackerInput input, int blockSamples) {
        return worker.stream(
                new StreamRequest(input, values, blockSamples, shiftMs / 1000, Duration.ofMillis(limit.millis(input))));
    }

    private Request request(Audio audio, Settings settings) {
        return new Request(
                audio.samples(),
                audio.sampleRateHz(),
                settings,
                values,
                Duration.ofMillis(limit.millis(new TrackerInput("", "", audio, settings))));
    }

    @Override
    public String description() {
        Greeting greeting = worker.greeting();
        return origin.call()
                + (greeting.version().isEmpty() ? "" : ", " + greeting.version())
                + (values.isEmpty()
                        ? ""
                        : values.entrySet().stream()
                                .map(value -> value.getKey().name() + "=" + value.getValue())
                                .collect(Collectors.joining(", ", " (", ")")))
                + (shiftMs == 0 ? "" : Shift.description(shiftMs));
    }

    @Override
    public Optional<String> version() {
        return origin.code()
                .apply(worker.fingerprint())
                .map(code -> new Digest().text(code).text(settingsDigest).hex());
    }

    @Override
    public List<Path> files() {
        return origin.files();
    }

    @Override
    public List<String> filesRead() {
        return worker.greeting().files();
    }

    @Override
    public boolean isOwn() {
        return origin.shift().isEmpty();
    }

    /** The first requests pay for whatever the worker loads or compiles late. */
    @Override
    public DoubleSupplier cpuTimer(Path wav, Settings settings) {
        Audio whole = Audio.open(wav);
        Audio firstSecond = Program.start(whole, 1);
        cpuMs(firstSecond, settings, 0);
        double msOfOneSecond = cpuMs(firstSecond, settings, 0);
        Audio timed = msOfOneSecond * whole.durationSeconds() > LONGEST_PASS_MS
                ? Program.start(whole, Math.max(1, LONGEST_PASS_MS / msOfOneSecond))
                : whole;
        cpuMs(timed, settings, 0);
        return () -> cpuMs(timed, settings, MEASUREMENT_MS) / timed.durationSeconds()
                + decodingMs(wav) / whole.durationSeconds();
    }

    private double cpuMs(Audio audio, Settings settings, double enoughMs) {
        return worker.cpuMs(request(audio, settings), enoughMs);
    }

    /** We decode for a worker, and every other tracker pays for that itself. */
    private static double decodingMs(Path wav) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Audio.open(wav).replay((samples, offset, count) -> {});
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6;
    }
}
