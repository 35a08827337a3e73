package org.pitchbench.accuracy.shared.tracker;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.InputException;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;

/** Anything that gives tracks, under the name that it has in one call. Every command runs it through this, under its time limit. */
public record Tracker(String name, Backend backend) {
    /** The track of a tracker that failed. */
    public static final Track SILENT = Track.builder(List.of()).build();

    /** Fails as {@link Backend#track(TrackerInput)} does. */
    public Track track(TrackerInput input) {
        return backend.track(input);
    }

    /**
     * Gives the rows one by one, in fixed memory where the tracker can, for a caller that counts no failures.
     *
     * @throws InputException if the tracker fails, or the recording turns out to be damaged
     */
    public void track(TrackerInput input, Consumer<Row> rows) {
        try {
            backend.track(input, rows);
        } catch (TrackerFailure e) {
            throw new InputException(
                    input.recording(),
                    name + " " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    "Check the estimator, or raise --time-limit",
                    e);
        }
    }

    /** The same as a whole track. */
    public Track collect(TrackerInput input) {
        return collect(columns(), rows -> track(input, rows));
    }

    /** The rows that a source gives to its consumer, with these columns of their own. */
    public static Track collect(List<String> columns, Consumer<Consumer<Row>> source) {
        Track.Builder track = Track.builder(columns);
        double[] own = new double[columns.size()];
        source.accept(row -> {
            Arrays.setAll(own, row::column);
            track.add(row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz(), own);
        });
        return track.build();
    }

    /** Its own columns. */
    public List<String> columns() {
        return backend.estimator().map(Estimator::columns).orElse(List.of());
    }
}
