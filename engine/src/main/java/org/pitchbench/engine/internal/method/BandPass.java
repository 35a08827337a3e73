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

    private BandPass() {}

    public static Band of(Setup setup) {
        Arguments arguments = setup.arguments();
        if (!arguments.isOn(BAND)) {
            return Band.whole(setup.sampleRateHz());
        }
        double lowHz = arguments.isSet(LOW) ? arguments.number(LOW) : Band.lowEdgeHz(setup);
        double highHz = arguments.isSet(HIGH) ? arguments.number(HIGH) : Band.highEdgeHz(setup);
        if (lowHz >= highHz) {
            throw new SettingsException(arguments.variant() + ": the band is empty", "Give a low under high");
        }
        return Band.between(setup, lowHz, highHz);
    }
}
