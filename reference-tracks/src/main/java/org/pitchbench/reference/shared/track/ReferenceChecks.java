package org.pitchbench.reference.shared.track;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;

/** What makes a track that reads well a doubtful reference. */
public final class ReferenceChecks {
    /** A reference's own stray rows are no reason to widen the range. */
    private static final double LEAST_SHARE_OUTSIDE = 0.02;

    /** Half a semitone, within which an estimate at the range's edge still counts as right. */
    private static final double EDGE_RATIO = 1.03;

    private ReferenceChecks() {}

    /** Refuses a reference with no rows. */
    public static Track requireRows(Object source, Track reference) {
        if (reference.size() == 0) {
            throw new InputException(
                    source,
                    "has no rows, so nothing can be scored against it",
                    "Give a reference with a time and an F0 on each line");
        }
        return reference;
    }

    /** A warning if no row has an F0. That is right for a recording with no pitch, and is otherwise a failed export. */
    public static Optional<String> unvoiced(Object source, Track reference) {
        return voicedHz(reference).findAny().isPresent()
                ? Optional.empty()
                : Optional.of(
                        source
                                + ": the reference has no F0 in any scored row, so no pitch can be scored. Check it, unless the recording has no pitch.");
    }

    /** A warning if a share of the reference lies where no estimator may answer. */
    public static Optional<String> outOfRange(Object source, Track reference, Settings settings) {
        DoubleSummaryStatistics all = voicedHz(reference).summaryStatistics();
        long outside = voicedHz(reference)
                .filter(hz -> hz < settings.minHz() / EDGE_RATIO || hz > settings.maxHz() * EDGE_RATIO)
                .count();
        if (outside == 0 || outside < LEAST_SHARE_OUTSIDE * all.getCount()) {
            return Optional.empty();
        }
        return Optional.of(source + ": " + Decimals.fixed(100.0 * outside / all.getCount(), 0)
                + "% of the reference's voiced rows lie outside the range of "
                + Decimals.shortest(settings.minHz()) + " to " + Decimals.shortest(settings.maxHz())
                + (settings.hasMinHz() && settings.hasMaxHz() ? " Hz," : " Hz, which most trackers take by default,")
                + " and count as misses. They run from "
                + Decimals.fixed(all.getMin(), 0) + " to " + Decimals.fixed(all.getMax(), 0)
                + " Hz: set --min and --max, or min and max in corpus.properties.");
    }

    private static IntStream scoredRows(Track reference) {
        int weight = reference.columns().indexOf(TrackFiles.WEIGHT);
        return IntStream.range(0, reference.size()).filter(row -> weight < 0 || reference.column(row, weight) > 0);
    }

    private static DoubleStream voicedHz(Track reference) {
        return scoredRows(reference).filter(reference::isVoiced).mapToDouble(reference::f0Hz);
    }
}
