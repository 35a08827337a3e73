package org.pitchbench.reference.internal.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A recording under construction: sounds laid on a time line, and the truth about them. */
public final class Take {

    /** Half of a 60 ms frame, which is three periods of the default lowest F0. */
    private static final double HALF_FRAME_SECONDS = 0.03;

    private static final int ROWS_PER_SECOND = 100;
    private static final double ROUNDING_SECONDS = 1e-9;
    private static final double SLOPE_STEP_SECONDS = 1e-4;
    private static final float PEAK = 0.5f;

    private record Placed(double startSeconds, Note note) {
        double endSeconds() {
            return startSeconds + note.seconds();
        }
    }

    private final float[] samples;
    private final int rateHz;
    private final List<Placed> notes = new ArrayList<>();
    private final List<Double> closureSeconds = new ArrayList<>();

    public Take(double seconds, int rateHz) {
        this.samples = new float[(int) Math.round(seconds * rateHz)];
        this.rateHz = rateHz;
    }

    public double seconds() {
        return samples.length / (double) rateHz;
    }

    public int rateHz() {
        return rateHz;
    }

    /** Adds a sound with no pitch. What lies outside the take is cut off. */
    public void addUnpitched(double startSeconds, float[] sound) {
        int start = (int) Math.round(startSeconds * rateHz);
        for (int i = Math.max(0, -start); i < Math.min(sound.length, samples.length - start); i++) {
            samples[start + i] += sound[i];
        }
    }

    /** Adds a note's sound. Where notes overlap, the one added last is the truth. */
    public void add(double startSeconds, Note note, float[] sound) {
        addUnpitched(startSeconds, sound);
        notes.add(new Placed(onSample(startSeconds), note));
    }

    /** Adds a note from a voice, with its closures. */
    public void add(double startSeconds, Note note, Voice voice) {
        add(startSeconds, note, voice.samples());
        DoubleStream.of(voice.closureSeconds())
                .map(seconds -> seconds + onSample(startSeconds))
                .filter(seconds -> seconds < seconds())
                .forEach(closureSeconds::add);
    }

    /** Adds another take of the same rate, with its notes, scaled to a peak. */
    void mix(Take other, double peak) {
        addUnpitched(0, toPeak(other.samples.clone(), peak));
        notes.addAll(other.notes);
    }

    private double onSample(double seconds) {
        return Math.round(seconds * rateHz) / (double) rateHz;
    }

    /** The sound so far, with its peak at half of full scale. */
    public Audio audio() {
        return Audio.of(toPeak(samples.clone(), PEAK), rateHz);
    }

    /** Scales a sound in place. */
    public static float[] toPeak(float[] sound, double peak) {
        float largest = Float.MIN_NORMAL;
        for (float sample : sound) {
            float size = Math.abs(sample);
            largest = size > largest ? size : largest;
        }
        double gain = peak / largest;
        for (int i = 0; i < sound.length; i++) {
            sound[i] = (float) (sound[i] * gain);
        }
        return sound;
    }

    /** The glottal closures of every voice. */
    public double[] closureSeconds() {
        return closureSeconds.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * The truth every 10 ms, with the columns {@code weight} and {@code slope} (oct/s). The weight is 0 where a 60 ms
     * frame around the row holds an end of the take or of a note.
     */
    public Track reference() {
        Track.Builder track = Track.builder(List.of(TrackFiles.WEIGHT, TrackFiles.SLOPE));
        for (long row = 0; row * rateHz <= (samples.length - 1L) * ROWS_PER_SECOND; row++) {
            double seconds = row / (double) ROWS_PER_SECOND;
            double clearSeconds = Math.min(seconds, seconds() - seconds);
            double f0Hz = 0;
            double slope = 0;
            for (Placed placed : notes) {
                double sinceStart = seconds - placed.startSeconds();
                double untilEnd = placed.endSeconds() - seconds;
                clearSeconds = Math.min(clearSeconds, Math.min(Math.abs(sinceStart), Math.abs(untilEnd)));
                if (sinceStart > -ROUNDING_SECONDS && untilEnd > ROUNDING_SECONDS) {
                    f0Hz = placed.note().f0Hz().at(sinceStart);
                    slope = octavesPerSecond(placed.note().f0Hz(), sinceStart);
                }
            }
            double weight = clearSeconds > HALF_FRAME_SECONDS - ROUNDING_SECONDS ? 1 : 0;
            track.add(seconds, f0Hz, f0Hz > 0 ? 1 : 0, 0, weight, slope);
        }
        return track.build();
    }

    private static double octavesPerSecond(Contour f0Hz, double seconds) {
        double ratio = f0Hz.at(seconds + SLOPE_STEP_SECONDS) / f0Hz.at(seconds - SLOPE_STEP_SECONDS);
        return Math.rint(1000 * StrictMath.log(ratio) / Note.LN_2 / (2 * SLOPE_STEP_SECONDS)) / 1000 + 0.0;
    }
}
