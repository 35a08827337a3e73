package org.pitchbench.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.engine.Settings;
import picocli.CommandLine.Option;

/** The options of both jobs. They travel to the executors. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class JobOptions implements Serializable {
    private static final long serialVersionUID = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The job's folder.")
    String output;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant or a grid. Repeatable.")
    List<String> grids = new ArrayList<>();

    @Option(names = "--min", paramLabel = "HZ", description = "Lowest F0.")
    @Nullable
    Double minHz;

    @Option(names = "--max", paramLabel = "HZ", description = "Highest F0.")
    @Nullable
    Double maxHz;

    @Option(names = "--hop", paramLabel = "MS", description = "Step between frames (default: 10).")
    double hopMs = Settings.DEFAULT.hopMs();

    @Option(names = "--channel", paramLabel = "N", description = "Channel to analyse, from 1 (default: a mix).")
    @Nullable
    Integer channel;

    @Option(names = "--per-task", paramLabel = "N", description = "Recordings in a task (default: 100).")
    int perTask = 100;

    @Option(
            names = "--per-commit",
            paramLabel = "N",
            description = "Tasks whose results are saved together (default: 20 for each core).")
    @Nullable
    Integer perCommit;

    void check() {
        if (perTask < 1 || (perCommit != null && perCommit < 1) || (channel != null && channel < 1)) {
            throw new SettingsException("--channel, --per-task and --per-commit count from 1", "Give 1 or more");
        }
    }

    List<String> variantsOr(List<String> usual) {
        return grids.isEmpty()
                ? usual
                : grids.stream().flatMap(grid -> Grid.expand(grid).stream()).toList();
    }

    Settings over(Settings base) {
        return base.withRange(minHz == null ? base.minHz() : minHz, maxHz == null ? base.maxHz() : maxHz)
                .withHopMs(hopMs);
    }
}
