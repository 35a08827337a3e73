package org.pitchbench.reference.shared.made;

import java.util.Optional;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;

/** A recording with its F0 reference, its glottal closure instants in seconds, or both. */
public record Labelled(Audio audio, Optional<Track> reference, Optional<double[]> closureSeconds) {
    public static Labelled of(Audio audio, Track reference) {
        return new Labelled(audio, Optional.of(reference), Optional.empty());
    }
}
