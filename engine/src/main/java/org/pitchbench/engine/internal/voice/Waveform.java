package org.pitchbench.engine.internal.voice;

import java.util.function.DoubleConsumer;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.internal.contour.WorkingRate;
import org.pitchbench.engine.spi.Recording;

/** The latest part of a recording, both whole and in the low band, where a voice is strongest against noise. */
final class Waveform {
    /** Cycles are measured between these frequencies. */
    private static final double LOWEST_HZ = 20;

    private static final double HIGHEST_HZ = 2500;

    /** In samples of the low band. */
    static final int LONGEST_PERIOD = (int) (WorkingRate.HIGHEST_HZ / LOWEST_HZ);

    private static final double PASS_HZ = 3000;
    private static final double STOP_HZ = 5000;
    private static final int BLOCK_SAMPLES = 2048;

    /** How much is held on either side of a cycle that is due. */
    private static final double MARGIN_SECONDS = 4 / LOWEST_HZ;

    final int rateHz;
    final int lowRateHz;
    final SampleBuffer whole;
    final SampleBuffer low;

    /** Brings the peak to 1, so that no sum of floats leaves their range. */
    final float gain;

    private final Recording recording;
    private double durationSeconds;

    Waveform(Recording recording, int rateHz) {
        double keptSeconds = 2 * MARGIN_SECONDS + 2.0 * BLOCK_SAMPLES / rateHz;
        this.recording = recording;
        this.rateHz = rateHz;
        this.lowRateHz = WorkingRate.hzFor(rateHz);
        this.whole = new SampleBuffer((int) (keptSeconds * rateHz));
        this.low = new SampleBuffer((int) (keptSeconds * lowRateHz));
        this.gain = recording.peak() > Float.MIN_NORMAL ? (float) (1 / recording.peak()) : 1;
    }

    /** Whether a cycle of this frequency can be measured. */
    boolean suits(double hz) {
        return hz >= LOWEST_HZ && hz <= Math.min(HIGHEST_HZ, rateHz / 4.0);
    }

    /** Reads the recording once. After each block, it says up to what time cycles can now be measured, and must be. */
    void replay(DoubleConsumer untilSeconds) {
        FrontEnd frontEnd = new FrontEnd(rateHz, new Band(lowRateHz, 0, PASS_HZ, STOP_HZ), low);
        recording.replay((samples, offset, count) -> {
            for (int done = 0; done < count; done += BLOCK_SAMPLES) {
                int taken = Math.min(count - done, BLOCK_SAMPLES);
                whole.push(samples, offset + done, taken);
                frontEnd.push(samples, offset + done, taken);
                untilSeconds.accept(readySeconds());
            }
        });
        durationSeconds = whole.length() / (double) rateHz;
        float[] silence = new float[BLOCK_SAMPLES];
        while (readySeconds() < durationSeconds) {
            whole.push(silence, 0, silence.length);
            frontEnd.pad();
            untilSeconds.accept(Math.min(durationSeconds, readySeconds()));
        }
    }

    /** Known once it has been replayed. */
    double durationSeconds() {
        return durationSeconds;
    }

    private double readySeconds() {
        return low.length() / (double) lowRateHz - MARGIN_SECONDS;
    }
}
