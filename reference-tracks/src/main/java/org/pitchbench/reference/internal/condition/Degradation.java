package org.pitchbench.reference.internal.condition;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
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
    GAIN,
    HUM,
    SCENE;

    static final Parameter SEED = Parameter.integer("seed", 0, 0, Integer.MAX_VALUE, "chooses another draw");
    static final Parameter FILE = Parameter.text("file", "", "a recorded noise or impulse response");
    static final Parameter DIR = Parameter.text("dir", "", "a folder from which each recording draws");
    static final Parameter RT60 = Parameter.number("rt60", 600, 20, 10_000, "reverberation time, ms");
    static final Parameter DRR = Parameter.number("drr", 0, -30, 40, "direct against reverberant, dB");
    static final Parameter SIR = Parameter.number("sir", 5, -60, 120, "voiced frames against the background, dB");
    static final Parameter IN_ROOM = Parameter.toggle("room", false, "puts the scene in a room");

    private static final Parameter SNR = Parameter.number("snr", 10, -60, 120, "signal against noise, dB");
    private static final Parameter HUM_SNR = Parameter.number("snr", 30, -60, 120, "signal against hum, dB");
    private static final Parameter HZ = Parameter.number("hz", 50, 10, 450, "mains frequency, Hz");
    private static final Parameter LEVEL = Parameter.number("level", -12, -80, 0, "limit, dB from the peak");
    private static final Parameter DB = Parameter.number("db", -20, -120, 120, "change of level, dB");

    /** What a step does, with its files at hand. It runs on any thread. */
    @FunctionalInterface
    interface Effect {
        Audio apply(Audio audio, Track reference, Draw draw);
    }

    static Degradation named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new SettingsException("there is no condition '" + name + "'", "Choose from " + words(", ")));
    }

    public static String words(String separator) {
        return Arrays.stream(values()).map(Degradation::word).collect(Collectors.joining(separator));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Parameter> parameters() {
        return switch (this) {
            case CLEAN, TELEPHONE -> List.of();
            case WHITE, PINK -> List.of(SNR, SEED);
            case NOISE -> List.of(FILE, DIR, SNR, SEED);
            case ROOM -> List.of(FILE, DIR, RT60, DRR, SEED);
            case CLIP -> List.of(LEVEL);
            case GAIN -> List.of(DB);
            case HUM -> List.of(HZ, HUM_SNR, SEED);
            case SCENE -> List.of(DIR, SIR, IN_ROOM, SEED);
        };
    }

    /** @param files is given each file that the effect may read */
    Effect prepare(Arguments given, List<Path> files) {
        return switch (this) {
            case CLEAN -> (audio, reference, draw) -> audio;
            case WHITE ->
                adding(SNR, (audio, draw) -> Noises.white(audio.sampleRateHz(), audio.sampleCount(), draw.seed()));
            case PINK ->
                adding(
                        SNR,
                        (audio, draw) -> Noises.coloured(audio.sampleRateHz(), audio.sampleCount(), -1, draw.seed()));
            case NOISE -> {
                Sounds noises = Sounds.named(given, files);
                yield adding(SNR, (audio, draw) -> noises.excerpt(audio, draw.random()));
            }
            case ROOM -> room(given, files);
            case TELEPHONE ->
                (audio, reference, draw) ->
                        Filters.telephone(audio.sampleRateHz()).apply(audio);
            case CLIP -> (audio, reference, draw) -> Levels.clip(audio, draw.number(LEVEL));
            case GAIN ->
                (audio, reference, draw) -> {
                    double factor = Levels.amplitude(draw.number(DB));
                    return Streams.map(audio, sample -> sample * factor);
                };
            case HUM ->
                adding(
                        HUM_SNR,
                        (audio, draw) ->
                                Noises.hum(audio.sampleRateHz(), audio.sampleCount(), draw.number(HZ), draw.random()));
            case SCENE -> new Scene(given, files);
        };
    }

    private static Effect adding(Parameter snr, BiFunction<Audio, Draw, Noise> noise) {
        return (audio, reference, draw) -> Levels.mix(audio, noise.apply(audio, draw), draw.number(snr));
    }

    private static Effect room(Arguments given, List<Path> files) {
        if (!given.isSet(FILE) && !given.isSet(DIR)) {
            return (audio, reference, draw) ->
                    modelRoom(audio.sampleRateHz(), draw).apply(audio);
        }
        if (given.isSet(RT60) || given.isSet(DRR) || (given.isSet(SEED) && given.isSet(FILE))) {
            throw new SettingsException(
                    given.variant() + ": rt60, drr and seed belong to the room model", "Give them or a file, not both");
        }
        Sounds rooms = Sounds.named(given, files);
        return (audio, reference, draw) ->
                rooms.room(audio.sampleRateHz(), draw.random()).apply(audio);
    }

    static Response modelRoom(int rateHz, Draw draw) {
        return Room.model(draw.number(RT60) / 1000, draw.number(DRR), rateHz, draw.random())
                .response();
    }
}
