package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reports.shared.picture.Pictures;
import org.pitchbench.reports.shared.picture.TrackPlot;

/**
 * Tracks one recording, with the plot that only a single one can have.
 *
 * @param target null to print the track
 */
record SingleRecording(
        RecordingTracker tracker,
        Path input,
        @Nullable Path target,
        @Nullable Path plot,
        TrackPlot.Scale scale) {
    /** Refuses, before any work, what could not or should not be written. */
    void checkOutputs(@Nullable Path summary) {
        Destinations.requireUsable(input, target);
        if (plot != null) {
            Pictures.requireFormat(plot);
        }
        Destinations.requireFree(plot, Stream.of(input, target));
        Destinations.requireFree(summary, Stream.of(input, target, plot));
    }

    void run(RecordingSetup setup, PrintWriter printed, PrintWriter err) {
        RecordingTracker.Take take = tracker.open(
                input,
                setup,
                tracker.analysis().threads,
                plot != null,
                warning -> err.println("pitchbench: warning: " + warning));
        if (plot == null) {
            take.write(target, printed);
        } else {
            Track track = take.track();
            take.write(track, target, printed);
            TrackPlot.write(
                    plot, input.getFileName() + ", " + tracker.estimator().name(), take.audio(), track, scale);
        }
        take.summariseAs(FolderListing.stem(String.valueOf(input.getFileName())), setup.speaker());
    }
}
