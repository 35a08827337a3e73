package org.pitchbench.speed.shared.longfile;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.Corpus;
import org.pitchbench.speed.internal.support.Workload;

/** Recordings joined end to end, and repeated if they are too few, with the settings to track them by. */
public record LongRecording(String name, Audio audio, Settings settings) {
    /** At the rate of the corpus's first recording. */
    public static LongRecording of(Corpus corpus, int seconds) {
        return new LongRecording(
                corpus.name(),
                joined(
                        corpus.name(),
                        corpus.entries().stream()
                                .<Supplier<Audio>>map(entry -> entry::audio)
                                .toList(),
                        seconds),
                corpus.settings());
    }

    public static LongRecording generated(int seconds) {
        Audio speech = Audio.of(Workload.speech(), Workload.RATE_HZ);
        String name = "generated speech";
        return new LongRecording(name, joined(name, List.of(() -> speech), seconds), Workload.SETTINGS);
    }

    private static Audio joined(String name, List<Supplier<Audio>> parts, int seconds) {
        int rateHz = parts.isEmpty() ? 0 : parts.get(0).get().sampleRateHz();
        FloatBuffer joined = FloatBuffer.allocate(Math.multiplyExact(seconds, rateHz));
        for (int i = 0; i < parts.size() && joined.hasRemaining(); i++) {
            Audio part = parts.get(i).get();
            float[] samples = Resampler.resample(part.samples(), part.sampleRateHz(), rateHz);
            joined.put(samples, 0, Math.min(samples.length, joined.remaining()));
        }
        int once = joined.position();
        if (once == 0) {
            throw new InputException(name, "holds no audio", "Name a corpus of recordings");
        }
        while (joined.hasRemaining()) {
            joined.put(joined.array(), 0, Math.min(once, joined.remaining()));
        }
        return Audio.of(joined.array(), rateHz);
    }

    double seconds() {
        return audio.durationSeconds();
    }

    /** Such as {@code speech, 600 s}. */
    String label() {
        return name + ", " + Math.round(seconds()) + " s";
    }
}
