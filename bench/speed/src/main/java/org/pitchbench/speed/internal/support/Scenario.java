package org.pitchbench.speed.internal.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * How JMH runs a whole estimator. Its text labels the timing, and takes it to the fork.
 *
 * @param blockMs null to track the recording as a whole
 */
public record Scenario(
        int rateHz, Settings settings, @Nullable Double blockMs) {
    /** The text of {@link #USUAL}, which no label shows. */
    public static final String USUAL_TEXT = "20000 Hz, from 50 Hz, to 600 Hz, hop 10 ms";

    public static final Scenario USUAL = new Scenario(Workload.RATE_HZ, Workload.SETTINGS, null);

    private static final Pattern TEXT = Pattern.compile(
            "(\\d+) Hz(?:, from (\\S+) Hz)?(?:, to (\\S+) Hz)?, hop (\\S+) ms(?:, blocks of (\\S+) ms)?");

    /** Between the two voices of the workload. */
    private static final double SPEECH_HZ = 170;

    /** The reverse of {@link #toString}. */
    public static Scenario parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        Settings settings = Settings.DEFAULT.withHopMs(Double.parseDouble(parts.group(4)));
        if (parts.group(2) != null && parts.group(3) != null) {
            settings = settings.withRange(Double.parseDouble(parts.group(2)), Double.parseDouble(parts.group(3)));
        } else if (parts.group(2) != null) {
            settings = settings.withMinHz(Double.parseDouble(parts.group(2)));
        } else if (parts.group(3) != null) {
            settings = settings.withMaxHz(Double.parseDouble(parts.group(3)));
        }
        return new Scenario(
                Integer.parseInt(parts.group(1)),
                settings,
                parts.group(5) == null ? null : Double.valueOf(parts.group(5)));
    }

    /** The workload at this rate. It is transposed into a range that it would miss, since unvoiced frames cost less. */
    public Audio audio() {
        boolean inRange = settings.minHz() < SPEECH_HZ && SPEECH_HZ < settings.maxHz();
        double factor = inRange ? 1 : Math.sqrt(settings.minHz() * settings.maxHz()) / SPEECH_HZ;
        int playedHz = 1000 * (int) Math.ceil(factor * Workload.RATE_HZ / 1000);
        float[] speech =
                playedHz == rateHz ? Workload.speech() : Resampler.resample(Workload.speech(), playedHz, rateHz);
        float[] samples = new float[Workload.SECONDS * rateHz];
        for (int at = 0; at < samples.length; at += speech.length) {
            System.arraycopy(speech, 0, samples, at, Math.min(speech.length, samples.length - at));
        }
        return Audio.of(samples, rateHz);
    }

    @Override
    public String toString() {
        return rateHz + " Hz"
                + (settings.hasMinHz() ? ", from " + Decimals.shortest(settings.minHz()) + " Hz" : "")
                + (settings.hasMaxHz() ? ", to " + Decimals.shortest(settings.maxHz()) + " Hz" : "")
                + ", hop " + Decimals.shortest(settings.hopMs()) + " ms"
                + (blockMs == null ? "" : ", blocks of " + Decimals.shortest(blockMs) + " ms");
    }
}
