package org.pitchbench.tarsos.internal;

import be.tarsos.dsp.pitch.PitchDetectionResult;
import be.tarsos.dsp.pitch.PitchDetector;
import java.util.Arrays;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Slides a buffer along the signal as TarsosDSP's dispatcher does: at the signal's own rate, with no filter. */
final class DetectorAnalysis implements Analysis {
    static final Parameter FRAME =
            Parameter.number("frame", 0, 0, 500, "length of its buffer, ms; 0 is the shortest that covers the range");
    static final Parameter CONFIDENCE =
            Parameter.number("confidence", 0, 0, 1, "the least probability of a voiced frame");
    static final Parameter SILENCE =
            Parameter.number("silence", -200, -200, 0, "a buffer under this level is unvoiced, dB from full scale");
    private static final int FEWEST_SAMPLES = 16;

    private final Setup setup;
    private final double leastProbability;
    private final double leastPower;
    private final Rows rows;
    private final PitchDetector detector;
    private final float[] buffer;
    private final int lead;
    private long bufferStart;
    private long sampleCount;
    private long frame;

    /** {@code lead} is how many samples of the buffer lie before the frame's time. */
    DetectorAnalysis(Setup setup, Rows rows, PitchDetector detector, int size, int lead) {
        this.setup = setup;
        this.leastProbability = setup.arguments().number(CONFIDENCE);
        this.leastPower = Math.pow(10, setup.arguments().number(SILENCE) / 10);
        this.rows = rows;
        this.detector = detector;
        this.buffer = new float[size];
        this.lead = lead;
        this.bufferStart = -lead;
    }

    /** The buffer that was asked for, or else the shortest that holds two periods of the lowest F0. */
    static int frameSamples(Setup setup) {
        double frameMs = setup.arguments().number(FRAME);
        double half = frameMs > 0 ? setup.sampleRateHz() * frameMs / 2000 : setup.sampleRateHz() / setup.minHz();
        return Math.max(frameMs > 0 ? FEWEST_SAMPLES : 0, 2 * (int) Math.ceil(half));
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        long blockStart = sampleCount;
        long blockEnd = blockStart + count;
        while (sampleCount < blockEnd) {
            long from = Math.max(sampleCount, bufferStart);
            sampleCount = Math.min(blockEnd, bufferStart + buffer.length);
            if (from < sampleCount) {
                int length = (int) (sampleCount - from);
                System.arraycopy(
                        samples, offset + (int) (from - blockStart), buffer, (int) (from - bufferStart), length);
            }
            if (sampleCount == bufferStart + buffer.length) {
                detect();
            }
        }
    }

    @Override
    public void finish() {
        while (frame < setup.frameCount(sampleCount)) {
            detect();
        }
    }

    private void detect() {
        PitchDetectionResult result = detector.getPitch(buffer);
        boolean voiced = result.isPitched() && result.getPitch() > 0 && Float.isFinite(result.getPitch());
        double probability = result.getProbability();
        double confidence = voiced && probability > 0 ? Math.min(1, probability) : 0;
        rows.add(
                voiced ? result.getPitch() : 0,
                voiced && confidence >= leastProbability && power() >= leastPower,
                confidence);

        frame++;
        long nextStart = Math.round(frame * setup.hopSeconds() * setup.sampleRateHz()) - lead;
        int step = (int) Math.min(buffer.length, nextStart - bufferStart);
        System.arraycopy(buffer, step, buffer, 0, buffer.length - step);
        Arrays.fill(buffer, buffer.length - step, buffer.length, 0);
        bufferStart = nextStart;
    }

    private double power() {
        double sum = 0;
        for (float sample : buffer) {
            sum += sample * sample;
        }
        return sum / buffer.length;
    }

    @Override
    public double delaySeconds() {
        return (buffer.length - lead) / (double) setup.sampleRateHz();
    }
}
