package org.pitchbench.speed.internal.longfile;

import java.nio.FloatBuffer;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Timer;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.speed.internal.support.Workload;

/** Recordings joined end to end, and repeated if they are too few, with the settings to track them by. */
public record LongRecording(String name, Audio audio, Settings settings) {
    /** At the rate of the corpus's first recording. With no corpus, it is generated speech. */
    public static LongRecording of(Optional<Corpus> corpus, int seconds) {
        String name = corpus.map(Corpus::name).orElse("generated speech");
        Iterator<Audio> parts = corpus.map(given -> given.entries().stream().map(CorpusEntry::audio))
                .orElseGet(() -> Stream.of(Audio.of(Workload.speech(), Workload.RATE_HZ)))
                .iterator();
        int rateHz = 0;
        FloatBuffer joined = FloatBuffer.allocate(0);
        while (parts.hasNext() && (rateHz == 0 || joined.hasRemaining())) {
            Audio part = parts.next();
            if (rateHz == 0) {
                rateHz = part.sampleRateHz();
                joined = FloatBuffer.allocate(Math.multiplyExact(seconds, rateHz));
            }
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
        return new LongRecording(
                name,
                Audio.of(joined.array(), rateHz),
                corpus.map(Corpus::settings).orElse(Workload.SETTINGS));
    }

    double seconds() {
        return audio.durationSeconds();
    }

    /** A subject's mean time on this recording, as a row of a report. */
    Speed.Timing timing(String group, Timer<String> timer, String subject) {
        return new Speed.Timing(
                group, subject, label(), timer.mean(subject).value(), Double.NaN, "ms per second of audio", Double.NaN);
    }

    Speed.Ratio ratio(String group, Timer<String> timer, String subject, String against, double target) {
        Timing ratio = timer.ratio(against, subject);
        return new Speed.Ratio(group, subject, against, label(), ratio.value(), ratio.interval(), target);
    }

    private String label() {
        return name + ", " + Math.round(seconds()) + " s";
    }
}
