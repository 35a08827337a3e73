package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.RangeProbe;
import org.pitchbench.engine.voice.PitchSummary;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reference.shared.track.TrackFormat;
import org.pitchbench.reference.shared.track.TrackOutput;

/** Takes recordings to their tracks, as the command {@code track} was asked to. Thread-safe. */
record RecordingTracker(
        Tracker estimator,
        AnalysisOptions analysis,
        SampleGrid grid,
        TrackOutput output,
        @Nullable SummaryTable summary) {
    /** A wrong call is refused once, and not for each recording. Only a corpus can tell whether one end of a range is. */
    private static final Settings WIDEST_RANGE = Settings.DEFAULT.withRange(10, 20_000);

    /** The one tracker that a call names, or else the default estimator. */
    static Tracker chosen(TrackerRegistry registry, AnalysisOptions analysis) {
        analysis.over(WIDEST_RANGE);
        return registry.tracker(registry.onlyVariant(Estimator.standard().variant()));
    }

    /** For a command that goes on from the track, and does not write it. */
    static RecordingTracker plain(TrackerRegistry registry, AnalysisOptions analysis) {
        return new RecordingTracker(
                chosen(registry, analysis), analysis, new SampleGrid(), new OutputOptions().forFolder(), null);
    }

    /** One recording, open and ready to be tracked once. */
    final class Take {
        private final String label;
        private final Audio audio;
        private final Settings settings;
        private final Consumer<String> warn;
        private final PitchSummary pitch = new PitchSummary();

        private Take(String label, Audio audio, Settings settings, Consumer<String> warn) {
            this.label = label;
            this.audio = audio;
            this.settings = settings;
            this.warn = warn;
        }

        Audio audio() {
            return audio;
        }

        void run(Consumer<Row> rows) {
            RangeProbe probe = new RangeProbe(grid.reachingLastRow(audio));
            TrackerInput input = new TrackerInput("", label, probe.audio(), settings);
            Consumer<Row> all = summary == null ? rows : rows.andThen(pitch);
            if (estimator.backend().estimator().isEmpty() && (output.format().isBinary() || grid.hopSamples != null)) {
                SampleGrid.onGrid(estimator.collect(input), input.audio(), settings.hopMs() / 1000)
                        .forEach(all);
            } else {
                estimator.track(input, all);
            }
            Settings used = estimator
                    .backend()
                    .estimator()
                    .map(own -> own.settingsAt(audio.sampleRateHz(), settings))
                    .orElse(settings);
            probe.hint(used).ifPresent(hint -> warn.accept(label + ": " + hint));
        }

        Track track() {
            return Tracker.collect(estimator.columns(), this::run);
        }

        /** In fixed memory, if the format can be written row by row. With no file, it is printed. */
        void write(@Nullable Path file, PrintWriter printed) {
            if (output.streams()) {
                StandardStreams.write(file, printed, out -> run(output.rows(out, estimator.columns())));
            } else {
                write(track(), file, printed);
            }
        }

        void write(Track track, @Nullable Path file, PrintWriter printed) {
            if (output.interpolates() && IntStream.range(0, track.size()).noneMatch(track::isVoiced)) {
                warn.accept(label + ": has no voiced row to interpolate from, so its interpolated F0 is 0.");
            }
            StandardStreams.write(file, printed, output, track, audio.durationSeconds());
        }

        /** Stands in for {@link #run} where the track is already written. Only CSV reads back as it was. */
        void recall(Path file) {
            if (output.format() == TrackFormat.CSV) {
                TrackFiles.read(file).forEach(pitch);
            } else {
                run(row -> {});
            }
        }

        void summariseAs(String name, @Nullable String speaker) {
            if (summary != null) {
                summary.add(name, speaker, audio.durationSeconds(), pitch);
            }
        }
    }

    /** {@code -} is standard input. */
    Take open(Path input, RecordingSetup setup, int threads, boolean keepsTrack, Consumer<String> warn) {
        Audio audio = analysis.channel != null || setup.takesTheMix()
                ? StandardStreams.audio(input, analysis.channel)
                : setup.open(input);
        Take take = take(StandardStreams.nameOf(input), audio, setup.settings(), threads, keepsTrack, warn);
        audio.warnings().forEach(warn);
        return take;
    }

    Take take(String label, Audio audio, Settings base, int threads, boolean keepsTrack, Consumer<String> warn) {
        Settings settings = grid.over(analysis.over(base), audio.sampleRateHz()).withThreads(threads);
        RowLimit.require(label, audio, settings, keepsTrack || !output.streams());
        return new Take(label, audio, settings, warn);
    }

    /** All that decides a recording's track, but for the recording itself. */
    String recipe(RecordingSetup setup) {
        Settings settings = analysis.over(setup.settings());
        return Arrays.asList(
                        settings,
                        settings.hasMinHz(),
                        settings.hasMaxHz(),
                        analysis.channel != null ? analysis.channel : setup.channelFrom1(),
                        setup.voiceOnTheRight(),
                        grid.hopSamples,
                        grid.rateHz,
                        output)
                .toString();
    }
}
