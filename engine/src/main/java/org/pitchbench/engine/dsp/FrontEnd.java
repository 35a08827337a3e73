package org.pitchbench.engine.dsp;

import java.util.Arrays;
import org.pitchbench.engine.spi.Recording.Blocks;

/**
 * Brings the input to a method's rate and band, with no shift in time.
 *
 * <p>Before its start and after its end, a filtered signal holds its first and last value. A step to zero there would
 * make the filters ring, and ringing looks like pitch.
 */
public final class FrontEnd implements Blocks {
    private static final int BLOCK_SAMPLES = 2048;

    private final Blocks first;
    private final boolean filtered;
    private final double lookaheadSeconds;
    private final float[] block = new float[BLOCK_SAMPLES];
    private long sampleCount;
    private float firstValue;
    private float lastValue;

    /** Filters what is pushed, and passes it to {@code next} at the band's rate. */
    public FrontEnd(int inputRateHz, Band band, Blocks next) {
        Blocks chain = next;
        double seconds = 0;
        if (band.tiltHz() > 0) {
            Tilt tilt = new Tilt(band.rateHz(), band.tiltHz(), chain);
            seconds += tilt.delaySamples() / (double) band.rateHz();
            chain = tilt;
        }
        if (band.lowHz() > 0) {
            HighPass highPass = new HighPass(band.rateHz(), band.lowHz(), chain);
            seconds += highPass.lookaheadSeconds();
            chain = highPass;
        }
        if (band.passHz() > 0) {
            // Past the input's Nyquist frequency lie only images of what is under it.
            double passHz = Math.min(band.passHz(), 0.45 * inputRateHz);
            double stopHz = Math.min(band.stopHz(), inputRateHz - passHz);
            Resampler resampler = new Resampler(inputRateHz, band.rateHz(), passHz, stopHz, chain);
            seconds += resampler.lookaheadSeconds();
            chain = resampler;
        } else if (band.rateHz() != inputRateHz) {
            throw new IllegalArgumentException("a change of rate needs a low-pass");
        }
        this.first = chain;
        this.filtered = !band.isWhole();
        this.lookaheadSeconds = seconds;
    }

    /** How far past an output's time the input must reach. */
    public double lookaheadSeconds() {
        return lookaheadSeconds;
    }

    /** How many input samples have come. */
    public long sampleCount() {
        return sampleCount;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        if (sampleCount == 0 && count > 0) {
            firstValue = samples[offset];
        }
        sampleCount += count;
        if (!filtered) {
            first.push(samples, offset, count);
            return;
        }
        for (int done = 0; done < count; done += BLOCK_SAMPLES) {
            int taken = Math.min(count - done, BLOCK_SAMPLES);
            System.arraycopy(samples, offset + done, block, 0, taken);
            subtract(block, taken, firstValue);
            lastValue = block[taken - 1];
            first.push(block, 0, taken);
        }
    }

    /** Goes on for one block past the end of the input. Call it until enough has come out. */
    public void pad() {
        Arrays.fill(block, lastValue);
        first.push(block, 0, BLOCK_SAMPLES);
    }

    private static void subtract(float[] samples, int count, float value) {
        for (int i = 0; i < count; i++) {
            samples[i] -= value;
        }
    }
}
