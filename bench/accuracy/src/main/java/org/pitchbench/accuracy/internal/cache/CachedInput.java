package org.pitchbench.accuracy.internal.cache;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;

/** One input, which gives each tracker's track of it from the cache where it can. Not thread-safe. */
public final class CachedInput {
    private static final int COLUMNS = 4;

    /** The tracks of a longer input get a file each, so that they are never all in memory at once. */
    private static final int MOST_ROWS_BUNDLED = 6000;

    private final TrackerInput input;
    private final Cache cache;
    private final String audioDigest;
    private final String content;
    private final Cache.@Nullable Bundle shared;
    private int cachedTracks;
    private boolean saved = true;

    /** The pass that makes the digest also finds damage, before that can be blamed on a tracker. */
    public CachedInput(TrackerInput input, Cache cache) {
        this.input = input;
        this.cache = cache;
        this.audioDigest = new Digest().audio(input.audio()).hex();
        this.content = "tracks " + audioDigest + " " + Cache.describe(input.settings());
        boolean isShort =
                1000 * input.audio().durationSeconds() / input.settings().hopMs() <= MOST_ROWS_BUNDLED;
        this.shared = isShort ? cache.open(content) : null;
    }

    public TrackerInput input() {
        return input;
    }

    public String audioDigest() {
        return audioDigest;
    }

    public int cachedTracks() {
        return cachedTracks;
    }

    /** With no version, the tracker runs and nothing is kept. */
    public Track track(Tracker tracker, @Nullable String version) {
        Backend backend = tracker.backend();
        if (version == null) {
            return tracker.track(input);
        }
        SpotCheck check = cache.checkOf(version);
        int generation = check.generation();
        String key = version + " " + generation + (backend.seesNames() ? " " + input.recording() : "");
        Cache.Bundle bundle = shared == null ? cache.open(content + " " + key) : shared;
        Optional<double[]> kept = bundle.get(key);
        if (kept.isPresent()) {
            if (backend.isOwn()
                    && !check.trusts(generation, () -> Arrays.equals(kept.get(), pack(tracker.track(input))))) {
                return track(tracker, version);
            }
            cachedTracks++;
            return unpack(kept.get());
        }
        Track track = tracker.track(input);
        // A worker may have shown just now that it uses a file which its version does not cover.
        if (!backend.version().equals(Optional.of(version))) {
            return track;
        }
        bundle.put(key, pack(track));
        if (shared == null) {
            saved &= bundle.save();
        }
        return track;
    }

    private static double[] pack(Track track) {
        return Stream.of(track.timesSeconds(), track.f0sHz(), track.confidences(), track.guessesHz())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static Track unpack(double[] columns) {
        int rows = columns.length / COLUMNS;
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < rows; row++) {
            track.add(columns[row], columns[rows + row], columns[2 * rows + row], columns[3 * rows + row]);
        }
        return track.build();
    }

    /** Call it once every tracker has had its turn. False if the disk refused any track. */
    public boolean save() {
        return (shared == null || shared.save()) && saved;
    }
}
