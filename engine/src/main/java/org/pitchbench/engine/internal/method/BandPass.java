package org.pitchbench.engine.internal.method;

import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;

/** The band-pass before analysis, as parameters that methods share. */
public final class BandPass {
    public static final Parameter BAND =
            Parameter.toggle("band", true, "band-pass and decimate first; off analyses the input as it is");
    public static final Parameter LOW =
            Parameter.number("low", 50, 10, 1000, "lower edge of the band, Hz; falls to fit the range");
    public static final Parameter HIGH =
            Parameter.number("high", 1500, 300, 30_000, "upper edge of the band, Hz; rises to fit the range");
    public static final List<Parameter> PARAMETERS = List.of(BAND, LOW, HIGH);

    /** Five samples a cycle at the band's edge let peaks be placed well between samples. */
    private static final double SAMPLES_PER_CYCLE = 16 / 3.0;

    private static final double EDGE_OVER_HIGHEST_F0 = 1.25;
    private static final double HALF_TRANSITION = 1 / 3.0;
    private static final int RATE_STEP_HZ = 1000;

    private BandPass() {}

    public static Band of(Setup setup) {
        Arguments arguments = setup.arguments();
        if (!arguments.isOn(BAND)) {
            return Band.whole(setup.sampleRateHz());
        }
        double lowHz = arguments.number(LOW);
        double highHz = arguments.number(HIGH);
        lowHz = arguments.isSet(LOW) ? lowHz : Math.min(lowHz, setup.minHz());
        highHz = arguments.isSet(HIGH) ? highHz : Math.max(highHz, EDGE_OVER_HIGHEST_F0 * setup.maxHz());
        if (lowHz >= highHz) {
            throw new SettingsException(arguments.variant() + ": the band is empty", "Give a low under high");
        }
        double leastRateHz = SAMPLES_PER_CYCLE * Math.max(highHz, setup.maxHz());
        int rateHz = (int) Math.ceil(leastRateHz / RATE_STEP_HZ - 1e-9) * RATE_STEP_HZ;
        return new Band(rateHz, lowHz, highHz * (1 - HALF_TRANSITION), highHz * (1 + HALF_TRANSITION));
    }
}
