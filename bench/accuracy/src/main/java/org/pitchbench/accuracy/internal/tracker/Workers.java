package org.pitchbench.accuracy.internal.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.tracker.WorkerBackend.Origin;
import org.pitchbench.accuracy.internal.worker.PythonHost;
import org.pitchbench.accuracy.internal.worker.Worker;
import org.pitchbench.accuracy.internal.worker.Workplace;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Parameter;

/** Starts the workers of one registry, and stops them all when closed. */
public final class Workers implements AutoCloseable {
    /** On glides of known F0, every other adapter's times are right to within 2 ms. */
    private static final Map<String, Double> USUAL_SHIFTS_MS = Map.of("reaper", 2.0);

    /** On one core, CREPE needs more than the usual ten times a recording's length. */
    private static final Map<String, TimeLimit> USUAL_LIMITS = Map.of("crepe", new TimeLimit(120, 100));

    private final Workplace workplace;
    private final TimeLimit limit;
    private final List<Worker> started = new ArrayList<>();
    private @Nullable PythonHost host;

    public Workers(Workplace workplace, TimeLimit limit) {
        this.workplace = workplace;
        this.limit = limit;
    }

    /** A Python file's estimator is named after the file. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.py$", "");
    }

    /** The file's own fingerprint sees what it imports and reads, so declared files only add to it. */
    public TrackerFactory python(String name, Path file, Optional<String> declared) {
        Inputs.refuseFolder(file);
        if (!Files.exists(file)) {
            throw new InputException(file, "there is no such file", "Check the path");
        }
        String ours = ourCode() + declared.orElse("");
        try {
            return start(
                    name,
                    host().commandForFile(file),
                    new Origin(file.toString(), theirs -> theirs.map(ours::concat), Optional.empty(), List.of(file)));
        } catch (TrackerFailure e) {
            throw new InputException(
                    file, String.valueOf(e.getMessage()), "Mend it, or choose a Python with PITCHBENCH_PYTHON", e);
        }
    }

    public TrackerFactory peer(String name) {
        String ours = ourCode();
        Parameter shift = Shift.parameter(USUAL_SHIFTS_MS.getOrDefault(name, 0.0));
        try {
            return start(
                    name,
                    host().commandForPeer(name),
                    new Origin(name, theirs -> theirs.map(ours::concat), Optional.of(shift), List.of()));
        } catch (TrackerFailure e) {
            throw new SettingsException(name + " " + e.getMessage(), "Or choose another Python with PITCHBENCH_PYTHON");
        }
    }

    /** Either the worker's fingerprint or the user's declaration is a promise that we know what it is. */
    public TrackerFactory command(String name, String line, Optional<String> declared) {
        CommandWords command = new CommandWords(line, workplace.folder());
        String ours = ourCode() + command.digest() + declared.orElse("");
        Origin origin =
                new Origin(line, theirs -> theirs.or(() -> declared).map(ours::concat), Optional.empty(), List.of());
        try {
            return start(name, command.words(), origin);
        } catch (TrackerFailure e) {
            throw new InputException(
                    "the worker " + name,
                    String.valueOf(e.getMessage()),
                    "Check that it speaks the worker protocol; a program that runs once for each file is a --command",
                    e);
        }
    }

    private TrackerFactory start(String name, List<String> command, Origin origin) {
        TimeLimit allowed = origin.shift().isPresent() && limit.equals(TimeLimit.DEFAULT)
                ? USUAL_LIMITS.getOrDefault(name, limit)
                : limit;
        Worker worker = new Worker(name, command, workplace, limit.forLoading());
        started.add(worker);
        return new TrackerFactory(
                name,
                worker.greeting().summary(),
                Stream.concat(worker.greeting().parameters().stream(), origin.shift().stream())
                        .toList(),
                Map.of(),
                arguments -> new WorkerBackend(worker, origin, arguments, allowed));
    }

    private static String ourCode() {
        return new Digest()
                .code(Digest.placeOf(Workers.class))
                .text(PythonHost.sources().toString())
                .hex();
    }

    private PythonHost host() {
        if (host == null) {
            host = new PythonHost();
        }
        return host;
    }

    @Override
    public void close() {
        try {
            started.forEach(Worker::close);
        } finally {
            if (host != null) {
                host.close();
            }
        }
    }
}
