package org.pitchbench.accuracy.shared.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.TrackSource;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reports.shared.data.Notice;

/** One input, which gives each tracker's track of it from the cache where it can. Not thread-safe. */
final class CachedInput {
    private static final int COLUMNS = 4;

    /** The tracks of a longer input get a file each, so that they are never all in memory at once. */
    private static final int MOST_ROWS_BUNDLED = 6000;

    private final TrackerInput input;
    private final Cache cache;
    private final Results results;
    private final String content;
    private final Cache.@Nullable Bundle shared;

    /** The pass that makes the digest also finds damage, before that can be blamed on a tracker. */
    CachedInput(TrackerInput input, Cache cache, Results results) {
        this.input = input;
        this.cache = cache;
        this.results = results;
        this.content = "tracks " + new Digest().audio(input.audio()).hex() + " " + input.settings();
        boolean isShort =
                1000 * input.audio().durationSeconds() / input.settings().hopMs() <= MOST_ROWS_BUNDLED;
        this.shared = isShort ? cache.open(content) : null;
    }

    TrackerInput input() {
        return input;
    }

    /** With no version, the tracker runs and nothing is kept. */
    Track track(TrackSource source, @Nullable String version) {
        if (version == null) {
            return source.track(input);
        }
        String key = version + (source.seesNames() ? " " + input.recording() : "");
        Cache.Bundle bundle = shared == null ? cache.open(content + " " + key) : shared;
        Optional<double[]> kept = bundle.get(key);
        if (kept.isPresent()) {
            results.countCachedTrack();
            return unpack(kept.get());
        }
        Track track = source.track(input);
        // A worker may have shown just now that it uses a file which its version does not cover.
        if (!source.version().equals(Optional.of(version))) {
            return track;
        }
        bundle.put(
                key,
                Stream.of(track.timesSeconds(), track.f0sHz(), track.confidences(), track.guessesHz())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        if (shared == null) {
            save(bundle);
        }
        return track;
    }

    private static Track unpack(double[] columns) {
        int rows = columns.length / COLUMNS;
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < rows; row++) {
            track.add(columns[row], columns[rows + row], columns[2 * rows + row], columns[3 * rows + row]);
        }
        return track.build();
    }

    /** Call it once every tracker has had its turn. */
    void save() {
        if (shared != null) {
            save(shared);
        }
    }

    private void save(Cache.Bundle bundle) {
        if (!bundle.save()) {
            results.note(
                    Notice.Kind.WARNING,
                    "the cache",
                    "Some tracks could not be kept, which changes no score. Check the free space and permissions.");
        }
    }
}
