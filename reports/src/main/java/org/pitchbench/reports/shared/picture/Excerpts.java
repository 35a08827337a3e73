package org.pitchbench.reports.shared.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.ScoredContour;
import org.pitchbench.scores.shared.FrameError;

/** Cuts a scored recording down to what the page can hold: its worst stretch, with sound of a low rate. */
public final class Excerpts {
    public static final int LONGEST_SECONDS = 15;

    /** The lowest rate that every browser plays. It keeps the harmonics that estimators use. */
    private static final int RATE_HZ = 8_000;

    private Excerpts() {}

    /** The contours are given at the reference's times, and the audio is what the variants heard. */
    public static RecordingDetail of(
            String corpus,
            String condition,
            String recording,
            Audio audio,
            List<Double> timesSeconds,
            List<Double> referenceHz,
            List<ScoredContour> contours) {
        double wholeSeconds = audio.durationSeconds();
        double start = Math.max(0, Math.min(worstStart(timesSeconds, contours), wholeSeconds - LONGEST_SECONDS));
        int from = (int) timesSeconds.stream().filter(time -> time < start).count();
        int to = (int) timesSeconds.stream()
                .filter(time -> time <= start + LONGEST_SECONDS)
                .count();
        return new RecordingDetail(
                corpus,
                condition,
                recording,
                rounded(timesSeconds.subList(from, to), 6),
                rounded(referenceHz.subList(from, to), 2),
                contours.stream()
                        .map(c -> new ScoredContour(
                                c.variant(),
                                rounded(c.f0Hz().subList(from, to), 2),
                                c.errors().subList(from, to)))
                        .toList(),
                sound(audio, start, wholeSeconds));
    }

    /** Where to start so that the stretch with the most errors lies in the middle. */
    private static double worstStart(List<Double> times, List<ScoredContour> contours) {
        int[] errors = new int[times.size()];
        for (ScoredContour contour : contours) {
            Arrays.setAll(errors, frame -> errors[frame] + (contour.errors().get(frame) == FrameError.NONE ? 0 : 1));
        }
        double start = 0;
        long most = 0;
        long inside = 0;
        int first = 0;
        for (int last = 0; last < errors.length; last++) {
            inside += errors[last];
            while (first < last && (errors[first] == 0 || times.get(last) - times.get(first) > LONGEST_SECONDS)) {
                inside -= errors[first++];
            }
            if (inside > most) {
                most = inside;
                start = (times.get(first) + times.get(last) - LONGEST_SECONDS) / 2;
            }
        }
        return start;
    }

    private static List<Double> rounded(List<Double> values, int places) {
        return values.stream().map(value -> Decimals.round(value, places)).toList();
    }

    private static RecordingDetail.Sound sound(Audio audio, double startSeconds, double wholeSeconds) {
        int rateHz = audio.sampleRateHz();
        float[] cut = Waveform.cut(audio, Math.round(startSeconds * rateHz), LONGEST_SECONDS * rateHz);
        float[] samples = Resampler.resample(cut, rateHz, RATE_HZ);
        float peak = Float.MIN_NORMAL;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        ByteBuffer pcm = ByteBuffer.allocate(Short.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            pcm.putShort((short) Math.round(sample / peak * Short.MAX_VALUE));
        }
        return new RecordingDetail.Sound(
                startSeconds, wholeSeconds, RATE_HZ, Base64.getEncoder().encodeToString(pcm.array()));
    }
}
