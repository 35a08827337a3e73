package org.pitchbench.accuracy.internal.worker;

import java.util.List;
import java.util.Optional;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Checks a worker's rows, and rounds them to what a track file stores, so that a cached track is the same track. */
final class RowReader {
    private static final int TIME_PLACES = 6;
    private static final int VALUE_PLACES = 4;

    /** Padding may put frames a little past the end. Times in milliseconds or samples go much further. */
    private static final double OVERHANG_SECONDS = 2;

    private final int time;
    private final int f0;
    private final int confidence;
    private final int guess;
    private final double audioSeconds;
    private final Track.Builder track = Track.builder(List.of());
    private Optional<String> fault = Optional.empty();
    private double lastSeconds = Double.NEGATIVE_INFINITY;

    RowReader(List<String> columns, double audioSeconds) {
        this.time = columns.indexOf("time");
        this.f0 = columns.indexOf("f0");
        this.confidence = columns.indexOf("confidence");
        this.guess = columns.indexOf("guess");
        this.audioSeconds = audioSeconds;
    }

    /** Takes every row, even after a fault, so that the whole reply is consumed. */
    void add(double[] cells) {
        double seconds = cells[time];
        if (fault.isPresent()) {
            return;
        }
        if (!Double.isFinite(seconds) || seconds < lastSeconds) {
            fault = Optional.of("its times must be finite and must not fall, but one is " + Decimals.shortest(seconds));
        } else if (seconds > 2 * audioSeconds + OVERHANG_SECONDS) {
            fault = Optional.of("its times must be in seconds, but one is " + Decimals.shortest(seconds)
                    + " in a recording of " + Decimals.fixed(audioSeconds, 1) + " s");
        } else if (seconds >= 0) {
            double hz = rounded(cells[f0]);
            // As in MIREX files, a negative F0 is a guess, but -1 only says unvoiced.
            double guessHz = hz < -1 ? -hz : guess < 0 ? 0 : Math.max(0, rounded(cells[guess]));
            double belief = confidence < 0 ? (hz > 0 ? 1 : 0) : Math.max(0, Math.min(1, rounded(cells[confidence])));
            track.add(Decimals.round(seconds, TIME_PLACES), Math.max(0, hz), belief, guessHz);
        }
        lastSeconds = seconds;
    }

    Optional<String> fault() {
        return fault.or(() -> track.build().size() == 0 ? Optional.of("no rows") : Optional.empty());
    }

    /** Rows that a worker leaves out are unvoiced, as in a file. */
    Track track() {
        return TrackFiles.filled("its track", track.build(), audioSeconds);
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? Decimals.round(value, VALUE_PLACES) : 0;
    }
}
