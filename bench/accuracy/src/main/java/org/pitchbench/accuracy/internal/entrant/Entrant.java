package org.pitchbench.accuracy.internal.entrant;

/** A tracker under the name that it has in one comparison. */
public record Entrant(String name, Tracker tracker) {}
