package org.pitchbench.engine.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.contour.Vibrato;
import org.pitchbench.engine.internal.voice.Cycle;
import org.pitchbench.engine.internal.voice.Cycles;
import org.pitchbench.engine.internal.voice.Perturbation;
import org.pitchbench.engine.internal.voice.VibratoMeter;

/**
 * The measures of a voice over one stretch. One that is undefined there, as jitter is in a whisper, is NaN. Immutable.
 *
 * <pre>{@code
 * double jitter = Measures.of(audio, Estimator.standard().track(audio)).jitterPercent();
 * }</pre>
 */
public final class Measures {
    private final Stretch stretch;
    private final Track track;
    private final Contour contour;
    private final Perturbation perturbation;
    private final Optional<Vibrato> vibrato;

    /** A stretch whose cycles are being gathered. */
    private record Meter(Stretch stretch, Perturbation perturbation, VibratoMeter vibrato) {
        void add(Cycle cycle) {
            perturbation.add(cycle);
            vibrato.add(cycle);
        }
    }

    private Measures(Track track, Contour contour, Meter meter) {
        this.stretch = meter.stretch;
        this.track = track;
        this.contour = contour;
        this.perturbation = meter.perturbation;
        this.vibrato = meter.vibrato.finish();
    }

    /**
     * Measures a whole recording. The track may be any tracker's. The audio is read once more, in fixed memory.
     *
     * @throws org.pitchbench.InputException if the audio is damaged
     */
    public static Measures of(Audio audio, Track track) {
        return of(audio, track, List.of(new Stretch("", 0, audio.durationSeconds())))
                .get(0);
    }

    /** Measures each stretch, in one pass. They may overlap and come in any order, which the result keeps. */
    public static List<Measures> of(Audio audio, Track track, List<Stretch> stretches) {
        Contour contour = new Contour(track);
        List<Meter> meters = stretches.stream()
                .map(stretch -> new Meter(stretch, new Perturbation(), new VibratoMeter()))
                .toList();
        PriorityQueue<Meter> waiting =
                new PriorityQueue<>(Comparator.comparingDouble(meter -> meter.stretch.startSeconds()));
        waiting.addAll(meters);
        List<Meter> open = new ArrayList<>();
        Cycles.replay(audio, contour, cycle -> {
            while (!waiting.isEmpty() && waiting.element().stretch.startSeconds() <= cycle.middleSeconds()) {
                open.add(waiting.remove());
            }
            for (int i = open.size() - 1; i >= 0; i--) {
                if (cycle.middleSeconds() < open.get(i).stretch.endSeconds()) {
                    open.get(i).add(cycle);
                } else {
                    open.remove(i);
                }
            }
        });
        return meters.stream().map(meter -> new Measures(track, contour, meter)).toList();
    }

    /** What was measured. */
    public Stretch stretch() {
        return stretch;
    }

    /** The statistics of the track's rows in the stretch, in a new summary. */
    public PitchSummary pitch() {
        PitchSummary pitch = new PitchSummary();
        int end = contour.rowFrom(stretch.endSeconds());
        for (int row = contour.rowFrom(stretch.startSeconds()); row < end; row++) {
            pitch.accept(track.row(row));
        }
        return pitch;
    }

    /** F0 at the middles of this many equal parts of the stretch, with NaN where it is unvoiced. */
    public double[] contourHz(int points) {
        double partSeconds = (stretch.endSeconds() - stretch.startSeconds()) / points;
        double[] hz = new double[points];
        Arrays.setAll(hz, point -> contour.hzAt(stretch.startSeconds() + (point + 0.5) * partSeconds));
        return hz;
    }

    /** Local jitter: the mean change of period from one cycle to the next, over the mean period. */
    public double jitterPercent() {
        return perturbation.jitterPercent();
    }

    /** Local shimmer: the mean change of amplitude from one cycle to the next, over the mean amplitude. */
    public double shimmerPercent() {
        return perturbation.shimmerPercent();
    }

    /** The mean harmonics-to-noise ratio of the voiced frames, up to 60 dB. */
    public double hnrDb() {
        return perturbation.hnrDb();
    }

    /** The rate of the vibrato, from 3 to 10 Hz. */
    public double vibratoHz() {
        return vibrato.map(Vibrato::rateHz).orElse(Double.NaN);
    }

    /** The extent of the vibrato, to either side. */
    public double vibratoCents() {
        return vibrato.map(Vibrato::extentCents).orElse(Double.NaN);
    }
}
