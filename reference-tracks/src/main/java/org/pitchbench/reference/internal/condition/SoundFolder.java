package org.pitchbench.reference.internal.condition;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.RandomSource;

/** The recordings under a folder. Each is read when it is first drawn, and kept while memory allows. Thread-safe. */
final class SoundFolder implements Sounds {
    private static final int MOST_TRIES = 20;

    /** A stretch 20 dB under its whole file is a pause or padding, not the sound that the file stands for. */
    private static final double PAUSE_SHARE = 0.01;

    private final List<Path> paths;
    private final Map<Path, SoftReference<SoundFile>> read = new ConcurrentHashMap<>();

    /** Adds the recordings' paths to {@code files}. */
    SoundFolder(Path folder, List<Path> files) {
        FolderListing listing = FolderListing.of(folder);
        if (!listing.problems().isEmpty()) {
            throw new InputException(
                    folder,
                    "cannot all be listed (" + listing.problems().get(0) + ")",
                    "Give a folder that can be read");
        }
        paths = listing.files().stream().filter(AudioInputs::isAudio).toList();
        if (paths.isEmpty()) {
            throw new InputException(folder, "has no recordings", "Check the path");
        }
        files.addAll(paths);
    }

    @Override
    public Noise excerpt(Audio recording, RandomSource random) {
        for (int tries = 1; ; tries++) {
            SoundFile file = draw(random);
            Noise noise = file.excerpt(recording, random);
            if (tries == MOST_TRIES || Levels.power(noise.audio()) > PAUSE_SHARE * file.power()) {
                return noise;
            }
        }
    }

    @Override
    public Response room(int rateHz, RandomSource random) {
        return draw(random).room(rateHz, random);
    }

    private SoundFile draw(RandomSource random) {
        Path path = paths.get(random.nextInt(paths.size()));
        SoftReference<SoundFile> kept = read.get(path);
        SoundFile file = kept == null ? null : kept.get();
        if (file == null) {
            file = new SoundFile(path);
            read.put(path, new SoftReference<>(file));
        }
        return file;
    }
}
