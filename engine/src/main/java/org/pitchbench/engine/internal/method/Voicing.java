package org.pitchbench.engine.internal.method;

import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** The voicing decision added to methods published without one: a threshold on periodicity, and one on level. */
public final class Voicing {
    public static final List<String> STATISTICS = List.of("peak");

    private static final Parameter VOICING =
            Parameter.toggle("voicing", true, "decide voicing; off calls every frame with an estimate voiced");
    private static final Parameter SILENCE = Parameter.number(
            "silence", -33, -120, 0, "level under which a frame is unvoiced, dB from the signal's peak");
    private static final String THRESHOLD = "periodicity";
    private static final double LEVEL_HALF_WIDTH_MS = 10;

    /** What is left of digital silence or DC after filtering. */
    private static final double ROUNDING_LEVEL = 1e-6;

    /** More than any voiced state and the moves to and from it can cost. */
    private static final double PROHIBITIVE_COST = 1e6;

    private final double leastPeriodicity;
    private final double leastLevel;
    private final int halfWidth;

    /** Declares a method's threshold on its own periodicity measure. */
    public static Parameter threshold(double defaultValue) {
        return Parameter.number(THRESHOLD, defaultValue, 0, 1, "periodicity under which a frame is unvoiced");
    }

    public static List<Parameter> parameters(Parameter threshold) {
        return List.of(VOICING, threshold, SILENCE);
    }

    /** Reads the level within {@code reach} samples of a frame's centre. */
    public Voicing(Arguments arguments, Parameter threshold, Band band, int reach) {
        boolean on = arguments.isOn(VOICING);
        this.leastPeriodicity = on ? arguments.number(threshold) : Double.NEGATIVE_INFINITY;
        this.leastLevel = on ? StrictMath.pow(10, arguments.number(SILENCE) / 20) : 0;
        this.halfWidth = Math.min(reach, band.samples(LEVEL_HALF_WIDTH_MS));
    }

    public double level(Frame frame) {
        return frame.relativeLevel(halfWidth);
    }

    /** Whether a frame holds nothing to analyse, even for a guess. */
    public static boolean isEmpty(double level) {
        return level < ROUNDING_LEVEL;
    }

    public boolean isLoudEnough(double level) {
        return level >= leastLevel;
    }

    /** What a path pays for an unvoiced frame, where a voiced one costs one less its periodicity. */
    public double unvoicedCost() {
        return Math.min(PROHIBITIVE_COST, 1 - leastPeriodicity);
    }

    public boolean accepts(double periodicity, double level) {
        return periodicity >= leastPeriodicity && isLoudEnough(level);
    }
}
