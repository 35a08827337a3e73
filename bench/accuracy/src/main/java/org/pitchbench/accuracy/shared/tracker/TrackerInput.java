package org.pitchbench.accuracy.shared.tracker;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;

/** What a tracker is given: a recording, degraded already if it is to be. */
public record TrackerInput(String corpus, String recording, Audio audio, Settings settings) {}
