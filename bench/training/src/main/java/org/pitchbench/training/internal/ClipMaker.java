package org.pitchbench.training.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.made.Augmentation;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Interpolator;

/** Makes a clip from a source: another voice, a pause, changes of level, a room, a noise and a microphone, by chance. */
final class ClipMaker {
    static final double LONGEST_SECONDS = 6;

    private static final int RATE_HZ = Clip.RATE_HZ;
    private static final int FRAME_SAMPLES = (int) (RATE_HZ * Clip.HOP_SECONDS);
    private static final double LOWEST_HZ = 40;
    private static final double HIGHEST_HZ = 2400;

    private final Augmentation augmentation;

    ClipMaker(Augmentation augmentation) {
        this.augmentation = augmentation;
    }

    Clip make(SourceRecording source, boolean changeSpeed, RandomSource random) {
        // Read at another rate, a voice is a larger or smaller person's.
        int readRateHz = changeSpeed && random.chance(0.75)
                ? 200 * (int) Math.round(random.logBetween(0.7, 1.45) * SourceRecording.RATE_HZ / 200)
                : SourceRecording.RATE_HZ;
        double speed = readRateHz / (double) SourceRecording.RATE_HZ;
        float[] whole = source.audio().samples();
        int count = (int) Math.min(whole.length, LONGEST_SECONDS * SourceRecording.RATE_HZ);
        int slack = whole.length - count;
        int from = slack > 0 ? random.nextInt(slack) : random.chance(0.2) ? random.nextInt(count / 4 + 1) : 0;
        float[] sound = Resampler.resample(
                Arrays.copyOfRange(whole, from, Math.min(whole.length, from + count)), readRateHz, RATE_HZ);
        int pause = random.chance(0.3) ? random.nextInt(RATE_HZ) : 0;
        float[] samples = new float[pause + sound.length];
        System.arraycopy(sound, 0, samples, pause, sound.length);

        double[] sourceSeconds = new double[samples.length / FRAME_SAMPLES];
        Arrays.setAll(
                sourceSeconds,
                frame -> from / (double) SourceRecording.RATE_HZ + speed * (frame * FRAME_SAMPLES - pause) / RATE_HZ);
        double[] truthCents = truth(source, sourceSeconds, speed);
        Arrays.fill(truthCents, 0, Math.min(truthCents.length, pause / FRAME_SAMPLES), Cents.NONE);
        if (random.chance(0.2)) {
            changeLevelInPauses(samples, truthCents, random);
        }
        return withRange(augmentation.apply(samples, random), truthCents, random);
    }

    private static double[] truth(SourceRecording source, double[] seconds, double speed) {
        Track reference = source.reference();
        double[] cents = Interpolator.of(reference).centsAt(seconds, 0);
        int weight = source.honoursWeights() ? reference.columns().indexOf(TrackFiles.WEIGHT) : -1;
        int row = 0;
        for (int frame = 0; frame < cents.length; frame++) {
            while (row < reference.size() - 1 && reference.timeSeconds(row) < seconds[frame]) {
                row++;
            }
            boolean vouched = weight < 0 || reference.size() == 0 || reference.column(row, weight) != 0;
            cents[frame] = vouched ? cents[frame] + Cents.between(1, speed) : Clip.UNKNOWN;
        }
        return cents;
    }

    /** One speaker is near the microphone and the next is far from it. */
    private static void changeLevelInPauses(float[] samples, double[] truthCents, RandomSource random) {
        double target = 1;
        double gain = 1;
        for (int i = 0; i < samples.length; i++) {
            int frame = i / FRAME_SAMPLES;
            if (i % FRAME_SAMPLES == 0
                    && frame < truthCents.length
                    && Double.isNaN(truthCents[frame])
                    && random.chance(0.02)) {
                target = random.gainBetween(-25, 0);
            }
            gain += (target - gain) / FRAME_SAMPLES;
            samples[i] *= (float) gain;
        }
    }

    private static Clip withRange(float[] samples, double[] truthCents, RandomSource random) {
        DoubleSummaryStatistics voiced = Arrays.stream(truthCents)
                .filter(Double::isFinite)
                .map(Cents::toHz)
                .summaryStatistics();
        double minHz = Math.min(random.logBetween(LOWEST_HZ, 80), 0.95 * voiced.getMin());
        double maxHz = Math.max(random.logBetween(450, 2000), 1.05 * voiced.getMax());
        return new Clip(samples, truthCents, Math.max(LOWEST_HZ, minHz), Math.min(HIGHEST_HZ, maxHz));
    }
}
