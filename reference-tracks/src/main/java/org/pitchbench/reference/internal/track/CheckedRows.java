package org.pitchbench.reference.internal.track;

import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** Collects the rows that any format's reader finds, and refuses those that no track can have. */
final class CheckedRows {
    private static final double HIGHEST_HZ = 1e6;

    /** Rounding takes some programs' confidences just past 1. */
    private static final double CONFIDENCE_SLACK = 0.01;

    private final TextFile file;
    private final String placeName;
    private final Track.Builder track;
    private final int mostRows = Formats.mostRowsInMemory();
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private int count;

    /** @param placeName what the format has one of for each row, such as a line */
    CheckedRows(TextFile file, String placeName, List<String> columns) {
        this.file = file;
        this.placeName = placeName;
        this.track = Track.builder(columns);
    }

    /**
     * Adds a row as MIREX has it.
     *
     * @param signedHz F0; or 0 or NaN if unvoiced; or the negative of an unvoiced row's guess
     * @param confidence NaN if the file has none
     */
    void add(long place, double timeSeconds, double signedHz, double confidence, double... further) {
        requireInOrder(file, placeName + " " + place, lastSeconds, timeSeconds);
        if (Math.abs(signedHz) > HIGHEST_HZ) {
            throw refusal(place, "an F0 of " + signedHz + " Hz is not possible", "Give F0 in Hz");
        }
        if (confidence < -CONFIDENCE_SLACK || confidence > 1 + CONFIDENCE_SLACK) {
            throw refusal(place, "the confidence is " + confidence, "Give 0 to 1");
        }
        if (++count > mostRows) {
            throw refusal(
                    place,
                    "a track may have " + mostRows + " rows at most",
                    mostRows < Formats.MOST_ROWS ? "Split it, or raise -Xmx" : "Split it");
        }
        boolean voiced = signedHz > 0;
        track.add(
                timeSeconds + 0.0,
                voiced ? signedHz : 0,
                Double.isNaN(confidence) ? (voiced ? 1 : 0) : Math.max(0, Math.min(1, confidence)),
                signedHz < 0 ? -signedHz : 0,
                further);
        lastSeconds = timeSeconds;
    }

    static void requireInOrder(TextFile file, String place, double lastSeconds, double timeSeconds) {
        if (!(Math.abs(timeSeconds) <= ReadOptions.LATEST_SECONDS)) {
            throw file.refusal(
                    place + ": a time of " + timeSeconds + " s is not possible", "Give seconds from the start");
        }
        if (timeSeconds < lastSeconds) {
            throw file.refusal(
                    place + ": time runs backward, from " + Decimals.shortest(lastSeconds) + " to "
                            + Decimals.shortest(timeSeconds) + " s",
                    "Sort the rows by time, and title the columns if time is not the first");
        }
    }

    InputException refusal(long place, String cause, String remedy) {
        return file.refusal(placeName + " " + place + ": " + cause, remedy);
    }

    int count() {
        return count;
    }

    Track build() {
        return track.build();
    }
}
