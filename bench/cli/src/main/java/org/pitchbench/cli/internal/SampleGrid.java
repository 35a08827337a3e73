package org.pitchbench.cli.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Interpolator;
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

    /** Another program chooses its own times. Where rows must lie on the grid, it is read there as the scores read it. */
    static Track onGrid(Track track, Audio audio, double hopSeconds) {
        double hops = (audio.sampleCount() - 1.0) / audio.sampleRateHz() / hopSeconds;
        double[] seconds = new double[(int) Math.max(0, Math.floor(hops + 1e-7) + 1)];
        Arrays.setAll(seconds, row -> Decimals.round(row * hopSeconds, 6));
        double[] cents = Interpolator.of(track).centsAt(seconds, 0);
        Track.Builder even = Track.builder(List.of());
        for (int row = 0, nearest = 0; row < seconds.length; row++) {
            while (nearest + 1 < track.size()
                    && track.timeSeconds(nearest) + track.timeSeconds(nearest + 1) < 2 * seconds[row]) {
                nearest++;
            }
            even.add(seconds[row], Cents.toHz(cents[row]), track.size() == 0 ? 0 : track.confidence(nearest), 0);
        }
        return even.build();
    }
}
