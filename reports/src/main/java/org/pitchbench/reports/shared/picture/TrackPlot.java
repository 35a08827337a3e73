package org.pitchbench.reports.shared.picture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.reports.internal.chart.LinePanel;
import org.pitchbench.reports.internal.chart.Span;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;

/** A recording's waveform over its contour. */
public final class TrackPlot {
    /** What the contour is measured in. */
    public enum Scale {
        HZ,
        NOTES
    }

    static final Axis TIME = Axis.linear("time (s)");

    private static final int SEMITONES = 12;
    private static final int A4 = 69;
    private static final double A4_HZ = 440;
    private static final int HIGHEST_NOTE = 143;
    private static final int COLUMNS = 1500;
    private static final double LONGEST_JOINED_OCTAVES = 0.25;

    private TrackPlot() {}

    /** The audio is read in blocks, so it may have any length. */
    public static void write(Path file, String title, Audio audio, Track track, Scale scale) {
        write(file, title, audio, track, scale, List.of());
    }

    /** With a bar for each note, over the contour. */
    public static void write(Path file, String title, Audio audio, Track track, List<Note> notes) {
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (Note note : notes) {
            x.addAll(List.of(note.onsetSeconds(), note.offsetSeconds(), note.offsetSeconds()));
            y.addAll(List.of(note.midi(), note.midi(), Double.NaN));
        }
        Series onsets = new Series(
                "onsets",
                Series.Style.POINTS,
                notes.stream().map(Note::onsetSeconds).toList(),
                notes.stream().map(Note::midi).toList());
        List<Series> marks = List.of(new Series("notes", Series.Style.LINE, x, y), onsets);
        write(file, title, audio, track, Scale.NOTES, notes.isEmpty() ? List.of() : marks);
    }

    private static void write(Path file, String title, Audio audio, Track track, Scale scale, List<Series> marks) {
        Span time = Span.of(Stream.of(0.0, Math.max(1, audio.sampleCount()) / (double) audio.sampleRateHz()), TIME, 0);
        Pictures.write(
                file,
                title,
                List.of(waveform("", audio, time, List.of(), 220), contour("", track, time, scale, marks, 400)));
    }

    static LinePanel waveform(String title, Audio audio, Span time, List<Series> marks, int height) {
        long first = Math.max(0, Math.round(time.low() * audio.sampleRateHz()));
        long end = Math.min(audio.sampleCount(), Math.round(time.high() * audio.sampleRateHz()));
        List<Series> series =
                new ArrayList<>(List.of(Waveform.outline(audio, first, Math.max(0, end - first), COLUMNS)));
        series.addAll(marks);
        return new LinePanel(new Figure(title, TIME, Axis.linear("level (of full scale)"), series), time, height);
    }

    static LinePanel contour(String title, Track track, Span time, Scale scale, List<Series> marks, int height) {
        boolean notes = scale == Scale.NOTES;
        Series line = voiced("F0", track, time, notes ? TrackPlot::note : hz -> hz);
        Axis axis = notes
                ? Axis.categories(
                        "note (A4 = 440 Hz)",
                        IntStream.rangeClosed(0, HIGHEST_NOTE)
                                .mapToObj(Note::nameOf)
                                .toList())
                : Axis.linear("F0 (Hz)");
        if (line.y().stream().allMatch(y -> y.isNaN())) {
            Span usual = notes ? new Span(A4 - 2 * SEMITONES, A4) : new Span(0, A4_HZ);
            return new LinePanel(new Figure("No frame is voiced", TIME, axis, List.of()), time, usual, height);
        }
        // A steady pitch gets room around it, or its last digits would fill the picture.
        Span used = Span.of(line.y().stream(), axis, 0.06);
        double middle = (used.low() + used.high()) / 2;
        double half = Math.max((used.high() - used.low()) / 2, notes ? SEMITONES / 2.0 : 0.03 * middle);
        List<Series> series = Stream.concat(Stream.of(line), marks.stream()).toList();
        return new LinePanel(
                new Figure(title, TIME, axis, series), time, new Span(middle - half, middle + half), height);
    }

    /** The voiced frames within a time, with a gap at each pause and each leap. */
    static Series voiced(String name, Track track, Span time, DoubleUnaryOperator fromHz) {
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        // A long track is thinned to each column's lowest and highest frame.
        double columnSeconds = (time.high() - time.low()) / (4 * COLUMNS);
        int previous = -1;
        for (int row = 0; row < track.size(); ) {
            double start = track.timeSeconds(row);
            int low = row;
            int high = row;
            for (; row < track.size() && track.timeSeconds(row) - start <= columnSeconds; row++) {
                low = track.isVoiced(row) && (!track.isVoiced(low) || track.f0Hz(row) < track.f0Hz(low)) ? row : low;
                high = track.f0Hz(row) > track.f0Hz(high) ? row : high;
            }
            for (int kept : IntStream.of(low, high).distinct().sorted().toArray()) {
                if (start >= time.low() && start <= time.high()) {
                    if (previous >= 0 && isLeap(track.f0Hz(previous), track.f0Hz(kept))) {
                        x.add(track.timeSeconds(kept));
                        y.add(Double.NaN);
                    }
                    x.add(track.timeSeconds(kept));
                    y.add(track.isVoiced(kept) ? fromHz.applyAsDouble(track.f0Hz(kept)) : Double.NaN);
                    previous = kept;
                }
            }
        }
        return new Series(name, Series.Style.LINE_AND_POINTS, x, y);
    }

    private static boolean isLeap(double fromHz, double toHz) {
        return fromHz > 0 && toHz > 0 && Math.abs(Math.log(toHz / fromHz)) > LONGEST_JOINED_OCTAVES * Math.log(2);
    }

    /** The MIDI note number. */
    static double note(double hz) {
        return A4 + SEMITONES * Math.log(hz / A4_HZ) / Math.log(2);
    }
}
