package org.pitchbench.cli.internal;

import java.util.Optional;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Counts how much of some made references can be scored. Thread-safe. */
final class Coverage {
    /** Clean speech keeps about nine frames in ten. */
    private static final double DOUBTFUL_SHARE = 0.6;

    private long frames;
    private long known;
    private long voiced;

    /** Counts a reference that has a weight column, and says what is doubtful about it. */
    public synchronized Optional<String> add(Track reference) {
        int weight = reference.columns().indexOf(TrackFiles.WEIGHT);
        long knownBefore = known;
        long voicedBefore = voiced;
        for (int row = 0; row < reference.size(); row++) {
            if (reference.column(row, weight) != 0) {
                known++;
                voiced += reference.isVoiced(row) ? 1 : 0;
            }
        }
        frames += reference.size();
        if (voiced == voicedBefore) {
            return Optional.of("its reference has no voiced frame. Check the channel and the F0 range.");
        }
        return known - knownBefore < DOUBTFUL_SHARE * reference.size()
                ? Optional.of("only " + percent(known - knownBefore, reference.size())
                        + " of its frames are known. Check that it holds one clean voice, and the F0 range.")
                : Optional.empty();
    }

    private static String percent(long part, long whole) {
        return Decimals.fixed(100.0 * part / Math.max(1, whole), 1) + "%";
    }

    @Override
    public synchronized String toString() {
        return percent(known, frames) + " of frames are known, and " + percent(voiced, known) + " of those are voiced";
    }
}
