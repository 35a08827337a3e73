package org.pitchbench.reference.internal.synthetic;

/** The range that a kind of performer's F0 stays in. */
public record Compass(double minHz, double maxHz) {
    public static final Compass SPEECH = new Compass(55, 450);
    public static final Compass SINGING = new Compass(65, 1_400);
    public static final Compass INSTRUMENT = new Compass(40, 2_000);

    Contour inRange(Contour f0Hz) {
        return seconds -> Math.max(minHz, Math.min(maxHz, f0Hz.at(seconds)));
    }
}
