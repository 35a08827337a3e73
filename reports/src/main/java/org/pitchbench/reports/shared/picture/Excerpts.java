package org.pitchbench.reports.shared.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.RecordingDetail.ScoredContour;
import org.pitchbench.scores.shared.FrameError;

/** Cuts a scored recording down to what the page can hold: a stretch of it, with sound of a low rate. */
public final class Excerpts {
    public static final int LONGEST_SECONDS = 15;
    public static final int EXAMPLE_SECONDS = 2;

    /** The lowest rate that every browser plays. It keeps the harmonics that estimators use. */
    private static final int RATE_HZ = 8_000;

    private final String corpus;
    private final String condition;
    private final String recording;
    private final Audio audio;
    private final double[] timesSeconds;
    private final double[] referenceHz;
    private final Map<String, float[]> f0Hz = new LinkedHashMap<>();
    private final Map<String, FrameError[]> errors = new HashMap<>();

    /** The audio is what the variants heard. */
    public Excerpts(
            String corpus,
            String condition,
            String recording,
            Audio audio,
            double[] timesSeconds,
            double[] referenceHz) {
        this.corpus = corpus;
        this.condition = condition;
        this.recording = recording;
        this.audio = audio;
        this.timesSeconds = timesSeconds;
        this.referenceHz = referenceHz;
    }

    /** Adds a variant's contour, given at the reference's times. */
    public Excerpts add(String variant, IntToDoubleFunction hzOfFrame, FrameError[] errorOfFrame) {
        float[] hz = new float[timesSeconds.length];
        for (int frame = 0; frame < hz.length; frame++) {
            hz[frame] = (float) hzOfFrame.applyAsDouble(frame);
        }
        f0Hz.put(variant, hz);
        errors.put(variant, errorOfFrame);
        return this;
    }

    /** The stretch with the most errors of all variants. */
    public RecordingDetail worst() {
        int[] wrong = new int[timesSeconds.length];
        for (FrameError[] own : errors.values()) {
            Arrays.setAll(wrong, frame -> wrong[frame] + (own[frame].isWrong() ? 1 : 0));
        }
        return cut(densestStart(wrong, LONGEST_SECONDS), LONGEST_SECONDS);
    }

    /** A short stretch where a variant makes one kind of error, and if possible where its rival makes none. */
    public RecordingDetail example(FrameError part, String variant, Optional<String> rival) {
        FrameError[] own = Objects.requireNonNull(errors.get(variant));
        FrameError[] other = rival.map(errors::get).orElse(own);
        int[] telling = new int[timesSeconds.length];
        Arrays.setAll(telling, frame -> own[frame] != part ? 0 : other[frame].isWrong() ? 1 : 4);
        return cut(densestStart(telling, EXAMPLE_SECONDS), EXAMPLE_SECONDS);
    }

    /** Where to start so that the frames with the most weight lie in the middle of a stretch. */
    private double densestStart(int[] weights, int seconds) {
        double start = 0;
        long most = 0;
        long inside = 0;
        int first = 0;
        for (int last = 0; last < weights.length; last++) {
            inside += weights[last];
            while (first < last && (weights[first] == 0 || timesSeconds[last] - timesSeconds[first] > seconds)) {
                inside -= weights[first++];
            }
            if (inside > most) {
                most = inside;
                start = (timesSeconds[first] + timesSeconds[last] - seconds) / 2;
            }
        }
        return Math.max(0, Math.min(start, audio.durationSeconds() - seconds));
    }

    private RecordingDetail cut(double start, int seconds) {
        int from =
                (int) Arrays.stream(timesSeconds).filter(time -> time < start).count();
        int to = (int) Arrays.stream(timesSeconds)
                .filter(time -> time <= start + seconds)
                .count();
        List<ScoredContour> contours = new ArrayList<>();
        f0Hz.forEach((variant, hz) -> contours.add(new ScoredContour(
                variant,
                rounded(from, to, frame -> hz[frame], 2),
                Arrays.asList(Objects.requireNonNull(errors.get(variant))).subList(from, to))));
        return new RecordingDetail(
                corpus,
                condition,
                recording,
                rounded(from, to, frame -> timesSeconds[frame], 6),
                rounded(from, to, frame -> referenceHz[frame], 2),
                contours,
                sound(start, seconds));
    }

    private static List<Double> rounded(int from, int to, IntToDoubleFunction value, int places) {
        return IntStream.range(from, to)
                .mapToObj(frame -> Decimals.round(value.applyAsDouble(frame), places))
                .toList();
    }

    private RecordingDetail.Sound sound(double startSeconds, int seconds) {
        int rateHz = audio.sampleRateHz();
        float[] cut = Waveform.cut(audio, Math.round(startSeconds * rateHz), seconds * rateHz);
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
                startSeconds,
                audio.durationSeconds(),
                RATE_HZ,
                Base64.getEncoder().encodeToString(pcm.array()));
    }
}
