package org.pitchbench.reference.shared.made;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.internal.condition.Streams;
import org.pitchbench.reference.internal.egg.Delay;
import org.pitchbench.reference.internal.egg.Hum;
import org.pitchbench.reference.internal.egg.Microphone;
import org.pitchbench.reference.internal.egg.Pulses;
import org.pitchbench.reference.internal.egg.Runs;
import org.pitchbench.reference.internal.egg.Slope;

/**
 * A reference from a laryngograph, in the microphone's time. Every closure and every F0 is the laryngograph's. The
 * microphone gives the pauses in which noise is measured, one delay, and the check that the two belong together.
 */
public record Laryngograph(Labelled labelled, double delaySeconds) {
    /** Under this skewness of its slope, a signal has no pulses of one polarity. */
    private static final double LEAST_SKEW = 0.5;

    /** Sound has pulses too, but less sharp ones. */
    private static final double LEAST_OVER_SOUND = 1.2;

    private static final double LEAST_OVER_NOISE = 3;
    private static final double LEAST_UNDER_VOICE = 0.1;
    private static final double STRONG_UNDER_VOICE = 0.7;
    private static final double LEAST_COVERED = 0.8;
    private static final double MOST_IN_PAUSES = 0.25;
    private static final double MOST_LENGTH_DIFFERENCE_SECONDS = 0.25;

    /**
     * Labels a recording.
     *
     * @param name what messages call it
     * @param givenDelaySeconds how much later the sound comes than the closure, or empty to measure it
     * @throws InputException if the laryngograph signal is unusable
     */
    public static Laryngograph of(
            Object name, Audio voice, Audio egg, Settings settings, OptionalDouble givenDelaySeconds) {
        if (Math.abs(voice.durationSeconds() - egg.durationSeconds()) > MOST_LENGTH_DIFFERENCE_SECONDS) {
            throw unusable(name, "it is not as long as the recording");
        }
        Microphone microphone = new Microphone(voice, settings);
        if (!microphone.hearsVoice()) {
            throw new InputException(name, "has no voice on the microphone's channel", "Check --channel");
        }
        Audio slope = Hum.removedFrom(Slope.of(egg), microphone::isPauseAt);
        Slope.Frames frames = Slope.frames(slope);
        DoublePredicate isVoice = seconds -> !microphone.isPauseAt(seconds);
        double skew = where(frames.skews(), isVoice).average().orElse(0);
        double soundSkew =
                where(Slope.frames(Slope.of(voice)).skews(), isVoice).average().orElse(0);
        if (Math.abs(skew) < LEAST_SKEW) {
            throw unusable(name, "it has no sharp closures");
        }
        if (Math.abs(skew) < LEAST_OVER_SOUND * Math.abs(soundSkew)) {
            throw unusable(name, "it looks more like a microphone than the other channel does");
        }
        double noiseLevel = median(where(frames.levels(), microphone::isPauseAt));
        double voiceLevel = median(where(frames.levels(), isVoice));
        double leastHeight = Math.max(LEAST_OVER_NOISE * noiseLevel, LEAST_UNDER_VOICE * voiceLevel);
        double strong = Math.max(LEAST_OVER_NOISE * noiseLevel, STRONG_UNDER_VOICE * voiceLevel);
        Runs runs = new Runs(
                Pulses.in(skew < 0 ? Streams.map(slope, sample -> -sample) : slope, leastHeight, settings),
                microphone::isPauseAt);
        double[] closures = runs.closureSeconds();
        double delaySeconds = givenDelaySeconds.orElseGet(() -> Delay.seconds(voice, closures));
        double[] heard = Arrays.stream(closures)
                .map(seconds -> seconds + delaySeconds)
                .filter(seconds -> seconds >= 0 && seconds <= voice.durationSeconds())
                .toArray();
        check(name, microphone, heard);
        return new Laryngograph(
                new Labelled(
                        voice,
                        Optional.of(runs.reference(
                                Labelled.rowTimesSeconds(voice, settings),
                                delaySeconds,
                                seconds -> frames.levelAt(seconds) > strong && isVoice.test(seconds),
                                settings)),
                        Optional.of(heard)),
                delaySeconds);
    }

    private static void check(Object name, Microphone microphone, double[] closureSeconds) {
        double covered = microphone.shareCovered(closureSeconds);
        if (covered < LEAST_COVERED) {
            throw unusable(name, "it shows closures in only " + Math.round(100 * covered) + "% of the voiced sound");
        }
        double inPauses = microphone.shareInPauses(closureSeconds);
        if (inPauses > MOST_IN_PAUSES) {
            throw unusable(name, Math.round(100 * inPauses) + "% of its closures fall where no voice is heard");
        }
    }

    private static InputException unusable(Object name, String reason) {
        return new InputException(
                name,
                "its laryngograph signal is unusable, as " + reason,
                "Check --egg-channel, or label it with --from consensus");
    }

    private static DoubleStream where(double[] frames, DoublePredicate atSeconds) {
        return IntStream.range(0, frames.length)
                .filter(frame -> atSeconds.test(Slope.Frames.seconds(frame)))
                .mapToDouble(frame -> frames[frame]);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
