package org.pitchbench.scores.shared;

import java.util.stream.IntStream;
import org.pitchbench.engine.Track;

/** A reference, ready to score any number of estimates. Its frames are the rows whose weight is not 0. Immutable. */
public final class Truth {
    private final Track track;
    private final int[] rows;
    private final double[] seconds;
    private final double[] cents;
    private final double toleranceCents;

    public Truth(Track reference) {
        this(reference, Cents.HIT_LIMIT);
    }

    public Truth(Track reference, double toleranceCents) {
        this.toleranceCents = toleranceCents;
        int weight = reference.columns().indexOf("weight");
        this.track = reference;
        this.rows = IntStream.range(0, reference.size())
                .filter(row -> weight < 0 || reference.column(row, weight) != 0)
                .toArray();
        this.seconds = Interpolator.column(rows.length, frame -> reference.timeSeconds(rows[frame]));
        this.cents = Interpolator.column(rows.length, frame -> Cents.of(reference.f0Hz(rows[frame])));
    }

    /** Everything that the scores need. */
    public Counts count(Track estimate) {
        return count(sample(Interpolator.of(estimate), 0)).plus(MirEvalCounter.count(this, estimate));
    }

    /** The counts for every score but mir_eval's, from the result of {@link #sample}. */
    public Counts count(double[] estimateCents) {
        Counts.Builder counts = new Counts.Builder();
        for (int frame = 0; frame < cents.length; frame++) {
            counts.addFrame(cents[frame], estimateCents[frame], toleranceCents);
        }
        return counts.build();
    }

    /** The counts of one version's samples over the frames that another version's get right too. */
    public Counts countCommonHits(double[] estimateCents, double[] otherCents) {
        Counts.Builder counts = new Counts.Builder();
        for (int frame = 0; frame < cents.length; frame++) {
            double errorCents = estimateCents[frame] - cents[frame];
            if (isHit(errorCents) && isHit(otherCents[frame] - cents[frame])) {
                counts.add(Counts.Count.COMMON_HITS, 1).add(Counts.Count.COMMON_HIT_CENTS, Math.abs(errorCents));
            }
        }
        return counts.build();
    }

    /** An estimate's pitch at each frame, in {@link Cents}, once it is moved later by a shift. */
    public double[] sample(Interpolator estimate, double shiftSeconds) {
        return estimate.centsAt(seconds, shiftSeconds);
    }

    /** The whole reference, with the rows that are not scored. */
    public Track track() {
        return track;
    }

    /** How near an estimate must be to count as a hit. */
    public double toleranceCents() {
        return toleranceCents;
    }

    public boolean isHit(double errorCents) {
        return Cents.isHit(errorCents, toleranceCents);
    }

    public int frames() {
        return rows.length;
    }

    /** A frame's row in {@link #track()}. */
    public int row(int frame) {
        return rows[frame];
    }

    public double seconds(int frame) {
        return seconds[frame];
    }

    public double cents(int frame) {
        return cents[frame];
    }
}
