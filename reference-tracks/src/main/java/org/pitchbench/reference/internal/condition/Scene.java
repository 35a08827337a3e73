package org.pitchbench.reference.internal.condition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.shared.RandomSource;

/** Puts one or two of coloured noise, a talker, music and ambience behind a recording, and all of it in a room. */
final class Scene implements Degradation.Effect {
    /** The edges of a hard, a middling and an easy band of SIR, each as likely. */
    private static final double[] SIR_EDGES_DB = {-6, 2, 8, 20};

    private static final double WIDEST_BALANCE_DB = 6;

    /** @param isInRoom false for a diffuse sound, which is already what a microphone heard */
    private record Background(BiFunction<Audio, RandomSource, Noise> source, boolean isInRoom) {}

    private final List<Background> backgrounds = new ArrayList<>();
    private final Arguments given;
    private final @Nullable Sounds rooms;

    /** Adds the paths of the recordings that it may draw to {@code files}. */
    Scene(Arguments given, List<Path> files) {
        this.given = given;
        backgrounds.add(new Background(Scene::colouredNoise, false));
        if (!given.isSet(Degradation.DIR)) {
            backgrounds.add(new Background(GeneratedSounds::talker, true));
            backgrounds.add(new Background(GeneratedSounds::music, true));
            rooms = null;
            return;
        }
        Path folder = Sounds.path(given, Degradation.DIR);
        for (String name : List.of("talkers", "music", "ambience")) {
            if (Files.exists(folder.resolve(name))) {
                backgrounds.add(new Background(
                        new SoundFolder(folder.resolve(name), files)::excerpt, !name.equals("ambience")));
            }
        }
        if (backgrounds.size() == 1) {
            throw new InputException(
                    folder,
                    Files.isDirectory(folder) ? "has no folder talkers, music or ambience" : "there is no such folder",
                    "Give a folder that holds one of talkers, music and ambience, or use noise:dir=");
        }
        rooms = given.isOn(Degradation.IN_ROOM) ? new SoundFolder(folder.resolve("rooms"), files) : null;
    }

    @Override
    public Audio apply(Audio audio, Track reference, Draw draw) {
        Response room = given.isOn(Degradation.IN_ROOM) ? room(audio.sampleRateHz(), draw) : null;
        Audio voice = room == null ? audio : room.apply(audio);
        Noise background = background(audio, room, draw);
        double gain = Levels.noiseGain(new FramePowers(voice).voiced(reference), activePower(background), sirDb(draw));
        return Streams.plus(voice, background, gain);
    }

    /** The very room that {@code room:dir=DIR/rooms}, or {@code room}, gives this recording. */
    private Response room(int rateHz, Draw draw) {
        return rooms == null
                ? Degradation.modelRoom(rateHz, draw.as(0))
                : rooms.room(rateHz, draw.as(Step.familyOf(Degradation.ROOM)).random());
    }

    private Noise background(Audio audio, @Nullable Response room, Draw draw) {
        RandomSource random = draw.random();
        List<Background> left = new ArrayList<>(backgrounds);
        Noise first = heard(left.remove(random.nextInt(left.size())), audio, room, draw.random("first"));
        if (random.chance(0.5)) {
            return first;
        }
        Noise second = heard(left.get(random.nextInt(left.size())), audio, room, draw.random("second"));
        double firstPower = activePower(first);
        double balanceDb = random.between(-WIDEST_BALANCE_DB, WIDEST_BALANCE_DB);
        return firstPower == 0
                ? second
                : first.plus(second, Levels.noiseGain(firstPower, activePower(second), balanceDb));
    }

    private static Noise heard(Background background, Audio audio, @Nullable Response room, RandomSource random) {
        Noise dry = background.source().apply(audio, random);
        return room != null && background.isInRoom() ? room.apply(dry) : dry;
    }

    private static double activePower(Noise noise) {
        return new FramePowers(noise.audio()).active();
    }

    private double sirDb(Draw draw) {
        if (given.isSet(Degradation.SIR)) {
            return draw.number(Degradation.SIR);
        }
        RandomSource random = draw.random(Degradation.SIR.name());
        int band = random.nextInt(SIR_EDGES_DB.length - 1);
        return random.between(SIR_EDGES_DB[band], SIR_EDGES_DB[band + 1]);
    }

    /** Anything from white to brown. */
    private static Noise colouredNoise(Audio audio, RandomSource random) {
        return Noises.coloured(audio.sampleRateHz(), audio.sampleCount(), random.between(-2, 0), random.nextLong());
    }
}
