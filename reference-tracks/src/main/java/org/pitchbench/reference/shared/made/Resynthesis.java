package org.pitchbench.reference.shared.made;

import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.GeneratedAudio;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.internal.condition.Windows;
import org.pitchbench.reference.internal.resynthesis.FrameContour;
import org.pitchbench.reference.internal.resynthesis.Vocoder;
import org.pitchbench.reference.shared.track.TrackFiles;

/**
 * Rebuilds recordings on a known contour. No sample of the original survives, so the reference is true of the result
 * even where the contour was wrong about the original. Thread-safe.
 *
 * @param semitones how far to move the pitch. The spectral envelope stays where it is
 */
public record Resynthesis(double semitones) {
    /** The step of the track that {@link #of} takes. */
    public static final double CONTOUR_HOP_MS = 10;

    private static final double MOST_SEMITONES = 24;
    private static final double CHUNK_SECONDS = 2;

    /** Over two periods of the lowest F0 there is. */
    private static final double MARGIN_SECONDS = 0.3;

    /** Above this share of the sample rate, not even the fundamental can be made. */
    private static final double HIGHEST_F0_RATE = 0.45;

    public Resynthesis {
        if (!(Math.abs(semitones) <= MOST_SEMITONES)) {
            throw new SettingsException(
                    "the shift cannot be " + Decimals.shortest(semitones) + " semitones", "Give -24 to 24");
        }
    }

    private double ratio() {
        return StrictMath.pow(2, semitones / 12);
    }

    /** The range in which the new F0 lies. */
    public Settings moved(Settings settings) {
        return semitones == 0
                ? settings
                : settings.withRange(Math.floor(settings.minHz() * ratio()), Math.ceil(settings.maxHz() * ratio()));
    }

    /**
     * The new recording, of the same length and rate, with its reference at the settings' hop.
     *
     * @param track an estimate of the original's F0, with rows every {@link #CONTOUR_HOP_MS} from 0
     * @param seed of the noise
     */
    public Labelled of(Audio audio, Track track, Settings settings, long seed) {
        FrameContour contour = new FrameContour(track);
        int rateHz = audio.sampleRateHz();
        Track.Builder reference = Track.builder(List.of(TrackFiles.WEIGHT));
        for (double seconds : Labelled.rowTimesSeconds(audio, settings)) {
            double frames = seconds * FrameContour.FRAMES_PER_SECOND;
            double f0Hz = contour.hz(Math.round(frames)) > 0 ? Decimals.round(ratio() * contour.hzAt(frames), 4) : 0;
            if (f0Hz > HIGHEST_F0_RATE * rateHz) {
                throw new SettingsException(
                        "an F0 of " + Decimals.fixed(f0Hz, 0) + " Hz is too high for a sample rate of " + rateHz
                                + " Hz",
                        "Lower the shift");
            }
            reference.add(seconds, f0Hz, f0Hz > 0 ? 1 : 0, 0, 1);
        }
        Audio made = GeneratedAudio.of(
                rateHz,
                audio.sampleCount(),
                out -> Windows.over(
                        audio, CHUNK_SECONDS, MARGIN_SECONDS, new Vocoder(contour, ratio(), rateHz, seed, out)));
        return Labelled.of(made, reference.build());
    }
}
