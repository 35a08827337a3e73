package org.pitchbench.cli.internal;

import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Recording;
import picocli.CommandLine.Option;

/** The options that put rows where a speech pipeline's frames are: {@code 1 + n // hop} of them, for n samples. */
final class SampleGrid {
    @Option(
            names = "--hop-samples",
            paramLabel = "N",
            description = "Step in samples, for exactly 1 + samples // N rows.")
    @Nullable
    Integer hopSamples;

    @Option(
            names = "--hop-rate",
            paramLabel = "HZ",
            description = "The rate that those samples count at (default: the recording's).")
    @Nullable
    Integer rateHz;

    void check(boolean hopMsGiven) {
        if (hopSamples == null ? rateHz != null : hopMsGiven) {
            throw new SettingsException(
                    hopSamples == null
                            ? "--hop-rate is the rate of --hop-samples"
                            : "--hop and --hop-samples both set the step",
                    hopSamples == null ? "Add --hop-samples N" : "Give one of them");
        }
        if ((hopSamples != null && hopSamples < 1) || (rateHz != null && rateHz < 1)) {
            throw new SettingsException("--hop-samples and --hop-rate count from 1", "Give 1 or more");
        }
    }

    Settings over(Settings settings, int audioRateHz) {
        return hopSamples == null
                ? settings
                : settings.withHopMs(1000.0 * hopSamples / (rateHz == null ? audioRateHz : rateHz));
    }

    /** An estimator's last row is at the last sample or before it. The grid's can be just after, so silence is added. */
    Audio reachingLastRow(Audio audio) {
        if (hopSamples == null) {
            return audio;
        }
        long gridRateHz = rateHz == null ? audio.sampleRateHz() : rateHz;
        long resampledCount = divideUp(audio.sampleCount() * gridRateHz, audio.sampleRateHz());
        long lastRowSample = divideUp(resampledCount / hopSamples * hopSamples * audio.sampleRateHz(), gridRateHz);
        float[] silence = new float[(int) Math.max(0, lastRowSample + 1 - audio.sampleCount())];
        Recording padded = new Recording() {
            @Override
            public double peak() {
                return audio.peak();
            }

            @Override
            public void replay(Blocks blocks) {
                audio.replay(blocks);
                blocks.push(silence, 0, silence.length);
            }
        };
        return silence.length == 0
                ? audio
                : Audio.of(padded, audio.sampleCount() + silence.length, audio.sampleRateHz());
    }

    private static long divideUp(long count, long by) {
        return -Math.floorDiv(-count, by);
    }
}
