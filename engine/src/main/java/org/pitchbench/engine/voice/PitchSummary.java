package org.pitchbench.engine.voice;

import java.util.function.Consumer;
import org.pitchbench.engine.Row;

/** The statistics of any number of rows, in the memory of one count for each cent that they span. Not thread-safe. */
public final class PitchSummary implements Consumer<Row> {
    private static final double CENT = Math.log(2) / 1200;

    private long[] countsByCent = {};
    private int lowestCent;
    private long rowCount;
    private long voicedCount;
    private double logSum;
    private double logSquareSum;
    private double minHz = Double.POSITIVE_INFINITY;
    private double maxHz;

    /** Starts with no rows. */
    public PitchSummary() {}

    @Override
    public void accept(Row row) {
        rowCount++;
        if (row.isVoiced()) {
            double log = Math.log(row.f0Hz());
            count((int) Math.round(log / CENT), 1);
            logSum += log;
            logSquareSum += log * log;
            minHz = Math.min(minHz, row.f0Hz());
            maxHz = Math.max(maxHz, row.f0Hz());
        }
    }

    /** Takes in another's rows. */
    public void add(PitchSummary other) {
        for (int bin = 0; bin < other.countsByCent.length; bin++) {
            if (other.countsByCent[bin] > 0) {
                count(other.lowestCent + bin, other.countsByCent[bin]);
            }
        }
        rowCount += other.rowCount;
        logSum += other.logSum;
        logSquareSum += other.logSquareSum;
        minHz = Math.min(minHz, other.minHz);
        maxHz = Math.max(maxHz, other.maxHz);
    }

    private void count(int cent, long rows) {
        if (cent < lowestCent || cent >= lowestCent + countsByCent.length) {
            widenTo(cent);
        }
        countsByCent[cent - lowestCent] += rows;
        voicedCount += rows;
    }

    /** By a semitone more than is needed, so that a glide does not copy at every row. */
    private void widenTo(int cent) {
        if (countsByCent.length == 0) {
            lowestCent = cent;
        }
        int lowest = cent < lowestCent ? cent - 100 : lowestCent;
        long[] wider = new long[Math.max(cent + 100, lowestCent + countsByCent.length) - lowest];
        System.arraycopy(countsByCent, 0, wider, lowestCent - lowest, countsByCent.length);
        countsByCent = wider;
        lowestCent = lowest;
    }

    /** The share of the rows that are voiced. NaN with no rows. */
    public double voicedShare() {
        return voicedCount / (double) rowCount;
    }

    /** The lowest F0 at or under which this share of the voiced rows lie, to the nearest cent. NaN if none is voiced. */
    public double quantileHz(double share) {
        if (voicedCount == 0) {
            return Double.NaN;
        }
        if (share <= 0 || share >= 1) {
            return share <= 0 ? minHz : maxHz;
        }
        int bin = 0;
        long seen = countsByCent[0];
        while (seen < share * voicedCount) {
            seen += countsByCent[++bin];
        }
        return Math.max(minHz, Math.min(maxHz, Math.exp((lowestCent + bin) * CENT)));
    }

    /** The mean of the natural logarithm of F0, over the voiced rows. */
    public double logMean() {
        return logSum / voicedCount;
    }

    /** The standard deviation of the same. */
    public double logDeviation() {
        return Math.sqrt(Math.max(0, logSquareSum / voicedCount - logMean() * logMean()));
    }

    /** The same, in semitones. */
    public double deviationSemitones() {
        return logDeviation() / (100 * CENT);
    }
}
