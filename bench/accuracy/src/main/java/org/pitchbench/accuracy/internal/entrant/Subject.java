package org.pitchbench.accuracy.internal.entrant;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;

/** What a tracker is given: a recording, degraded already if it is to be. */
public record Subject(String corpus, String recording, Audio audio, Settings settings) {
    public double seconds() {
        return audio.sampleCount() / (double) audio.sampleRateHz();
    }
}
