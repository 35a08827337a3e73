package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;

/** Tracks raw samples from standard input, and flushes the rows of each block before it waits for the next. */
final class LiveTracker {
    private LiveTracker() {}

    static void track(Estimator estimator, RecordingTracker tracker, int rateHz, Writer out, PrintWriter err)
            throws IOException {

        Settings settings = tracker.grid().over(tracker.analysis().settings(), rateHz);
        PitchStream stream = estimator.stream(rateHz, settings, tracker.output().rows(out, estimator.columns()));
        err.println("pitchbench: each row follows its audio by at most "
                + Decimals.fixed(1000 * stream.delaySeconds(), 0) + " ms.");
        out.flush();
        boolean whole;
        try {
            whole = AudioInputs.streamRaw16(System.in, (samples, offset, count) -> {
                stream.push(samples, offset, count);
                flush(out);
            });
        } catch (IOException e) {
            throw Inputs.unreadable(StandardStreams.INPUT_NAME, e);
        }
        stream.close();
        if (!whole) {
            err.println("pitchbench: warning: standard input ended in the middle of a 16-bit sample.");
        }
    }

    private static void flush(Writer out) {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
