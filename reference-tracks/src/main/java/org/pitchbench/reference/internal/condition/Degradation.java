package org.pitchbench.reference.internal.condition;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** The kinds of step in a condition, with their parameters. */
public enum Degradation {
    CLEAN,
    WHITE,
    PINK,
    NOISE,
    ROOM,
    TELEPHONE,
    CLIP,
    GAIN;

    /** One step, ready to run on any thread. It leaves its input unchanged. */
    @FunctionalInterface
    public interface Step {
        float[] apply(float[] samples, int rateHz, UniformRandomProvider random);
    }

    public static final Parameter SEED = Parameter.integer("seed", 0, 0, Integer.MAX_VALUE, "chooses another draw");
    public static final Parameter FILE = Parameter.text("file", "", "a recorded noise or impulse response");

    private static final Parameter SNR = Parameter.number("snr", 10, -60, 120, "signal against noise, dB");
    private static final Parameter RT60 = Parameter.number("rt60", 600, 20, 10_000, "reverberation time, ms");
    private static final Parameter DRR = Parameter.number("drr", 0, -30, 40, "direct against reverberant, dB");
    private static final Parameter LEVEL = Parameter.number("level", -12, -80, 0, "limit, dB from the peak");
    private static final Parameter DB = Parameter.number("db", -20, -120, 120, "change of level, dB");

    public static Degradation named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new SettingsException("there is no condition '" + name + "'", "Choose from " + words(", ")));
    }

    public static String words(String separator) {
        return Arrays.stream(values()).map(Degradation::word).collect(Collectors.joining(separator));
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Parameter> parameters() {
        return switch (this) {
            case CLEAN, TELEPHONE -> List.of();
            case WHITE, PINK -> List.of(SNR, SEED);
            case NOISE -> List.of(FILE, SNR, SEED);
            case ROOM -> List.of(FILE, RT60, DRR, SEED);
            case CLIP -> List.of(LEVEL);
            case GAIN -> List.of(DB);
        };
    }

    public Step prepare(Arguments given) {
        double snrDb = given.number(SNR);
        return switch (this) {
            case CLEAN -> (samples, rateHz, random) -> samples;
            case WHITE -> (samples, rateHz, random) -> Levels.mix(samples, Noises.white(samples.length, random), snrDb);
            case PINK ->
                (samples, rateHz, random) ->
                        Levels.mix(samples, Noises.coloured(samples.length, rateHz, -1, random), snrDb);
            case NOISE -> {
                SoundFile file = new SoundFile(path(given));
                yield (samples, rateHz, random) ->
                        Levels.mix(samples, Noises.excerpt(file.at(rateHz), samples.length, random), snrDb);
            }
            case ROOM -> room(given);
            case TELEPHONE -> (samples, rateHz, random) -> Filters.telephone(samples, rateHz);
            case CLIP -> (samples, rateHz, random) -> Levels.clip(samples, given.number(LEVEL));
            case GAIN -> (samples, rateHz, random) -> Levels.gain(samples, given.number(DB));
        };
    }

    private static Step room(Arguments given) {
        if (!given.isSet(FILE)) {
            return (samples, rateHz, random) -> Room.model(given.number(RT60) / 1000, given.number(DRR), rateHz, random)
                    .apply(samples);
        }
        if (given.isSet(RT60) || given.isSet(DRR) || given.isSet(SEED)) {
            throw new SettingsException(
                    given.variant() + ": rt60, drr and seed belong to the room model", "Give them or a file, not both");
        }
        SoundFile file = new SoundFile(path(given));
        return (samples, rateHz, random) -> Room.measured(file.at(rateHz)).apply(samples);
    }

    public static Path path(Arguments given) {
        String name = given.text(FILE);
        String remedy = "Write " + Arguments.nameOf(given.variant()) + ":file=NAME.wav";
        if (name.isEmpty()) {
            throw new SettingsException(given.variant() + " names no file", remedy);
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new SettingsException(given.variant() + " names no possible file", remedy);
        }
    }
}
