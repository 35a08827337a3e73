package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.corpus.Pairing;
import org.pitchbench.reference.shared.track.ReadOptions;
import org.pitchbench.reference.shared.track.RowWriter;
import org.pitchbench.reference.shared.track.TextFile;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reference.shared.track.TrackFormat;

/** Takes one recording to its track, as the command {@code track} was asked to. */
record TrackWriter(
        Estimator estimator, Settings settings, @Nullable Integer channel, TrackFormat format) {
    TrackWriter withThreads(int threads) {
        return new TrackWriter(estimator, settings.withThreads(threads), channel, format);
    }

    /** {@code -} is standard input. Refuses a recording with too many rows, which are fewer if they are to be kept. */
    Audio open(Path input, boolean keepsTrack) {
        String name = input.toString().equals(StandardStreams.DASH) ? StandardStreams.INPUT_NAME : input.toString();
        Audio audio = StandardStreams.audio(input, channel);
        int mostRows = format.streams() && !keepsTrack ? TrackFiles.MOST_ROWS : TrackFiles.mostRowsInMemory();
        if (1000 * audio.durationSeconds() / settings.hopMs() > mostRows) {
            throw new InputException(
                    name,
                    "its " + Decimals.fixed(audio.durationSeconds(), 0) + " s would give over " + mostRows + " rows",
                    "Raise --hop" + (mostRows < TrackFiles.MOST_ROWS ? " or -Xmx" : "") + ", or cut the recording");
        }
        return audio;
    }

    Audio open(Path input) {
        return open(input, /* keepsTrack= */ false);
    }

    /** Refuses to replace the recording's reference. Only in CSV can that be told from an earlier output. */
    void refuseReplacingReference(Path input, Path output) {
        if (format == TrackFormat.CSV
                && Files.isRegularFile(output)
                && Pairing.couldPair(input, output)
                && holdsForeignTrack(output)) {
            throw new SettingsException(
                    output + " looks like the reference of " + input + ", and would be replaced",
                    "Choose another output, or move that file");
        }
    }

    private static boolean holdsForeignTrack(Path file) {
        try {
            TextFile text = TextFile.read(file);
            return !text.text().startsWith(RowWriter.CSV_HEADER)
                    && TrackFiles.read(text, ReadOptions.DEFAULT).size() > 0;
        } catch (InputException e) {
            return false;
        }
    }

    /** In fixed memory, if the format can be written row by row. */
    void write(Audio audio, Writer out) throws IOException {
        if (format.streams()) {
            estimator.track(audio, settings, new RowWriter(out, format, estimator.columns()));
        } else {
            write(audio, estimator.track(audio, settings), out);
        }
    }

    void write(Audio audio, Track track, Writer out) throws IOException {
        TrackFiles.write(out, track, format, audio.durationSeconds());
    }

    /**
     * Tracks raw samples from standard input, and flushes the rows of each block before it waits for the next.
     *
     * @return false if the input ended in the middle of a sample
     */
    boolean live(int rateHz, Writer out, DoubleConsumer delaySeconds) throws IOException {
        PitchStream stream = estimator.stream(rateHz, settings, new RowWriter(out, format, estimator.columns()));
        delaySeconds.accept(stream.delaySeconds());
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
        return whole;
    }

    private static void flush(Writer out) {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
