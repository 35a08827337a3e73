package org.pitchbench.spark.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import picocli.CommandLine.Option;

/** Where a job's work goes, and in what portions. */
final class JobOptions implements Serializable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The job's folder.")
    String output;

    @Option(names = "--per-task", paramLabel = "N", description = "Recordings in a task (default: 100).")
    int perTask = 100;

    @Option(
            names = "--per-commit",
            paramLabel = "N",
            description = "Tasks whose results are saved together (default: 20 for each core).")
    @Nullable
    Integer perCommit;

    void check(@Nullable Integer channel) {
        if (perTask < 1 || (perCommit != null && perCommit < 1) || (channel != null && channel < 1)) {
            throw new SettingsException("--channel, --per-task and --per-commit count from 1", "Give 1 or more");
        }
    }
}
