package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.notes.Notes;
import org.pitchbench.reference.NoteFiles;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reports.shared.picture.Pictures;
import org.pitchbench.reports.shared.picture.TrackPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Finds the notes of a voice or an instrument, as CSV or MIDI.", sortOptions = false)
final class NotesCommand extends Subcommand {
    enum Format {
        CSV,
        MID
    }

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings or folders; - is standard input.")
    List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write (default: print one input's CSV).")
    @Nullable
    String output;

    @Option(names = "--format", paramLabel = "F", description = "csv or mid (default: by the extension, or csv).")
    @Nullable
    Format format;

    @Option(names = "--midi", paramLabel = "FILE", description = "Also write a MIDI file.")
    @Nullable
    Path midi;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the notes on the contour, as PNG or SVG.")
    @Nullable
    Path plot;

    @Mixin
    AnalysisOptions analysis;

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        Route route = Route.of(inputs, output);
        refuseIf(route.many() && (plot != null || midi != null), "--plot and --midi take one recording", "Give one");
        refuseIf(route.many() && route.target() == null, "several recordings cannot be printed", "Give -o a folder");
        refuseIf(format == Format.MID && route.target() == null, "MIDI cannot be printed", "Name a file with -o");
        String extension = format == Format.MID ? ".mid" : ".csv";
        try (TrackerRegistry registry = own.registry()) {
            RecordingTracker tracker = RecordingTracker.plain(registry, analysis);
            if (!route.many()) {
                findOne(tracker, route.fileFor(inputs, extension));
                return Exit.SUCCESS;
            }
            Batch batch = new Batch(inputs, route.target(), extension, err());
            return batch.run("notes", analysis.threads, null, (job, setup, threads, warn) -> {
                RecordingTracker.Take take = tracker.open(job.input(), setup, threads, /* keepsTrack= */ true, warn);
                write(Notes.find(take.audio(), take.track()), job.output());
                return true;
            });
        }
    }

    private void findOne(RecordingTracker tracker, @Nullable Path target) {
        Path input = inputs.get(0);
        if (target != null && format != null && NoteFiles.isMidi(target) != (format == Format.MID)) {
            warn(target + ": is named for another format, so it will not be read back.");
        }
        if (plot != null) {
            Pictures.requireFormat(plot);
        }
        Destinations.requireFree(target, Stream.of(input));
        Destinations.requireFree(midi, Stream.of(input, target));
        Destinations.requireFree(plot, Stream.of(input, target, midi));
        RecordingTracker.Take take = tracker.open(
                input, RecordingSetup.alone(input, null), analysis.threads, /* keepsTrack= */ true, this::warn);
        Track track = take.track();
        List<Note> notes = Notes.find(take.audio(), track);
        write(notes, target);
        if (midi != null) {
            NoteFiles.writeMidi(midi, notes);
        }
        if (plot != null) {
            TrackPlot.write(
                    plot, input.getFileName() + ", " + tracker.estimator().name(), take.audio(), track, notes);
        }
    }

    private void write(List<Note> notes, @Nullable Path file) {
        if (file != null && (format == null ? NoteFiles.isMidi(file) : format == Format.MID)) {
            NoteFiles.writeMidi(file, notes);
        } else {
            StandardStreams.write(file, out(), out -> NoteFiles.writeCsv(out, notes));
        }
    }
}
