package org.pitchbench.reports.shared.picture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.reports.internal.chart.LinePanel;
import org.pitchbench.reports.internal.chart.Panel;
import org.pitchbench.reports.internal.chart.Span;
import org.pitchbench.reports.shared.data.Series;

/** One frame as an estimator saw it: its place in the recording, its stages, and the surface that a path crossed. */
public final class Inspection {
    private static final double CONTEXT_SECONDS = 0.5;
    private static final int FEWEST_NEIGHBOURS = 5;
    private static final int MOST_NEIGHBOURS = 200;
    private static final int CONTEXT_HEIGHT = 270;

    private final Audio audio;
    private final Track track;
    private final int frame;
    private final Collector seen;

    private Inspection(Audio audio, Track track, int frame, Collector seen) {
        this.audio = audio;
        this.track = track;
        this.frame = frame;
        this.seen = seen;
    }

    /**
     * Tracks the whole recording, since a path depends on all of it, and keeps the stages of the frame nearest a time.
     *
     * @throws SettingsException if the time is outside the recording
     */
    public static Inspection of(Estimator estimator, Audio audio, Settings settings, double atSeconds) {
        double lengthSeconds = audio.durationSeconds();
        if (!(atSeconds >= 0 && atSeconds <= lengthSeconds) || audio.sampleCount() == 0) {
            throw new SettingsException(
                    "there is no frame at " + Decimals.shortest(atSeconds) + " s",
                    "Give a time within the recording's " + Decimals.fixed(Math.floor(1000 * lengthSeconds) / 1000, 3)
                            + " s");
        }
        double hopSeconds = settings.hopMs() / 1000;
        long lastFrame = (long) ((audio.sampleCount() - 1.0) / audio.sampleRateHz() / hopSeconds);
        int frame = (int) Math.min(lastFrame, Math.round(atSeconds / hopSeconds));
        long neighbours =
                Math.max(FEWEST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, Math.round(CONTEXT_SECONDS / hopSeconds)));
        Collector seen = new Collector(frame, neighbours);
        return new Inspection(audio, estimator.inspect(audio, settings, seen), frame, seen);
    }

    /** The frame's stages, in the method's order. */
    public List<Stage> stages() {
        return List.copyOf(seen.stages);
    }

    /** What the estimator made of the frame, such as {@code 1.250 s: 131.2 Hz, confidence 0.97}. */
    public String result() {
        StringBuilder text = new StringBuilder(Decimals.fixed(track.timeSeconds(frame), 3) + " s: ");
        text.append(track.isVoiced(frame) ? Decimals.fixed(track.f0Hz(frame), 1) + " Hz" : "unvoiced");
        text.append(", confidence ").append(Decimals.fixed(track.confidence(frame), 2));
        for (int column = 0; column < track.columns().size(); column++) {
            text.append(", ").append(track.columns().get(column)).append(' ');
            text.append(Decimals.shortest(Decimals.round(track.column(frame, column), 2)));
        }
        return text.toString();
    }

    public void write(Path file, String subject) {
        Pictures.writeRows(file, subject + " at " + result(), rows());
    }

    List<List<Panel>> rows() {
        double seconds = track.timeSeconds(frame);
        double f0Hz = track.isVoiced(frame) ? track.f0Hz(frame) : Double.NaN;
        int firstFrame = (int) Math.max(0, frame - seen.neighbours);
        int lastFrame = (int) Math.min(track.size() - 1, frame + seen.neighbours);
        Span time = Span.of(Stream.of(track.timeSeconds(firstFrame), track.timeSeconds(lastFrame)), TrackPlot.TIME, 0);
        List<List<Panel>> rows = new ArrayList<>();
        rows.add(List.of(
                TrackPlot.waveform("Waveform", audio, time, here(seconds, 0), CONTEXT_HEIGHT),
                TrackPlot.contour("Contour", track, time, TrackPlot.Scale.HZ, here(seconds, f0Hz), CONTEXT_HEIGHT)));
        List<Panel> stages = seen.stages.stream()
                .map(stage -> stage.isSurface() && track.isVoiced(frame) ? stage.withChosen(1000 / f0Hz) : stage)
                .<Panel>map(stage -> new LinePanel(StageFigures.of(stage.title(), stage)))
                .toList();
        for (int first = 0; first < stages.size(); first += 2) {
            rows.add(stages.subList(first, Math.min(stages.size(), first + 2)));
        }
        for (Map<Integer, Stage> slices : seen.surfaces.values()) {
            rows.add(List.of(StageFigures.surface(slices, firstFrame, lastFrame, track, here(seconds, 1000 / f0Hz))));
        }
        return rows;
    }

    private static List<Series> here(double x, double y) {
        return List.of(new Series("this frame", Series.Style.CHOSEN, List.of(x), List.of(y)));
    }

    /** Keeps every stage of the frame, and only the surfaces of its neighbours. Several threads may show stages. */
    private static final class Collector implements Probe {
        private final long frame;
        private final long neighbours;
        private final List<Stage> stages = new ArrayList<>();
        private final Map<String, Map<Integer, Stage>> surfaces = new TreeMap<>();

        Collector(long frame, long neighbours) {
            this.frame = frame;
            this.neighbours = neighbours;
        }

        @Override
        public boolean wants(long other) {
            return Math.abs(other - frame) <= neighbours;
        }

        @Override
        public synchronized void show(long other, Stage stage) {
            if (other == frame) {
                stages.add(stage);
            }
            if (stage.isSurface()) {
                surfaces.computeIfAbsent(stage.title(), title -> new TreeMap<>())
                        .put((int) other, stage);
            }
        }
    }
}
