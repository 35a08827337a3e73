package org.pitchbench.accuracy.shared.tracker;

/** A source of tracks, under the name that it has in one comparison. */
public record Tracker(String name, TrackSource source) {}
