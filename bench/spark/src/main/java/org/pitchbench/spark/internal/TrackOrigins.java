package org.pitchbench.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Settings;

/** What a track was made from, as text that changes with the recording and with the tracker's code. */
final class TrackOrigins implements Serializable {
    private static final long serialVersionUID = 1;

    private final Store store;
    private final Map<String, String> codes = new HashMap<>();

    TrackOrigins(Store store, List<Tracker> trackers, Settings settings) {
        this.store = store;
        for (Tracker tracker : trackers) {
            // What a tracker of no known version did is never taken as finished.
            String version = tracker.backend()
                    .version()
                    .orElseGet(() -> UUID.randomUUID().toString());
            // The folder's stamp has the range, but not whether a tracker was free to choose its ends.
            codes.put(
                    tracker.name(),
                    new Digest()
                            .text(version + settings.hasMinHz() + settings.hasMaxHz())
                            .shortHex());
        }
    }

    String of(String recordingsState, String variant) {
        return recordingsState + ", code " + codes.get(variant);
    }

    /** A track that this call could not make again is kept, and so is one of a release that stored no origin. */
    boolean isStale(String recording, String variant, @Nullable String origin) throws IOException {
        if (origin == null || !codes.containsKey(variant)) {
            return false;
        }
        Optional<String> state = store.state(new Path(recording));
        return state.isPresent() && !of(state.get(), variant).equals(origin);
    }
}
