package org.pitchbench.accuracy.internal.tracker;

import java.util.List;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Parameter;

/** The parameter that every peer has, which moves its times. */
final class Shift {
    private Shift() {}

    static Parameter parameter(double usualMs) {
        return Parameter.number("shift", usualMs, -100, 100, "ms added to its times");
    }

    /** Rows that would come before the start are dropped. */
    static Track apply(Track track, double ms) {
        Track.Builder moved = Track.builder(List.of());
        for (int row = 0; row < track.size(); row++) {
            double seconds = Decimals.round(track.timeSeconds(row) + ms / 1000, 6);
            if (seconds >= 0) {
                moved.add(seconds, track.f0Hz(row), track.confidence(row), track.guessHz(row));
            }
        }
        return moved.build();
    }

    static String description(double ms) {
        return "; " + Decimals.shortest(ms) + " ms added to its times";
    }
}
