package org.pitchbench.reference.internal.condition;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.reference.shared.RandomSource;

/** Recorded noises or impulse responses, of which each recording draws one. Thread-safe. */
interface Sounds {
    /** A stretch as long as the recording. */
    Noise excerpt(Audio recording, RandomSource random);

    Response room(int rateHz, RandomSource random);

    /** The step's file or its folder. Their paths are added to {@code files}. */
    static Sounds named(Arguments given, List<Path> files) {
        if (given.isSet(Degradation.FILE) && given.isSet(Degradation.DIR)) {
            throw new SettingsException(given.variant() + " names both a file and a folder", "Give one of them");
        }
        if (given.isSet(Degradation.DIR)) {
            return new SoundFolder(path(given, Degradation.DIR), files);
        }
        Path file = path(given, Degradation.FILE);
        files.add(file);
        return new SoundFile(file);
    }

    static Path path(Arguments given, Parameter parameter) {
        String name = given.text(parameter);
        boolean isFile = parameter == Degradation.FILE;
        String what = isFile ? "file" : "folder";
        String remedy = "Write " + Arguments.nameOf(given.variant()) + (isFile ? ":file=NAME.wav" : ":dir=FOLDER");
        if (name.isEmpty()) {
            throw new SettingsException(given.variant() + " names no " + what, remedy);
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new SettingsException(given.variant() + " names no possible " + what, remedy);
        }
    }
}
