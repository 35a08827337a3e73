package org.pitchbench.accuracy.internal.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.shared.tracker.Feed.Streamed;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.synthetic.Steps;
import org.pitchbench.scores.shared.Cents;

/** Finds out whether a stream's rows depend on the size of its blocks. */
final class BlockSizes {
    /** Short and at a low rate, since it is pushed sample by sample too. */
    static Steps phrase() {
        return new Steps(new Steps.Register(Steps.Sound.SUNG, "A3", 220), 2, 16_000);
    }

    /** The cheapest first. */
    private static final List<Integer> SAMPLES = List.of(4096, 441, 64, 1);
    // Room for sums that are taken in another order.
    private static final double SAME_SECONDS = 1e-5;
    private static final double SAME_CENTS = 0.1;
    private static final double SAME_CONFIDENCE = 0.001;

    private BlockSizes() {}

    /** The first size that fails or gives other rows; 0 if none does, and NaN if the usual size differs from itself. */
    static double firstThatDiffers(Tracker tracker, TrackerInput input, int usualSamples, Track usual) {
        for (int samples : SAMPLES) {
            if (!gives(tracker, input, samples, usual)) {
                return gives(tracker, input, usualSamples, usual) ? samples : Double.NaN;
            }
        }
        return 0;
    }

    private static boolean gives(Tracker tracker, TrackerInput input, int blockSamples, Track expected) {
        try {
            Optional<Streamed> streamed = tracker.backend().stream(input, blockSamples);
            return streamed.isPresent()
                    && areSame(expected, streamed.get().track().rows());
        } catch (TrackerFailure e) {
            return false;
        }
    }

    private static boolean areSame(Track one, Track other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(row -> Math.abs(one.timeSeconds(row) - other.timeSeconds(row)) < SAME_SECONDS
                                && Math.abs(one.confidence(row) - other.confidence(row)) < SAME_CONFIDENCE
                                && (one.f0Hz(row) == other.f0Hz(row)
                                        || Math.abs(Cents.between(one.f0Hz(row), other.f0Hz(row))) < SAME_CENTS));
    }
}
