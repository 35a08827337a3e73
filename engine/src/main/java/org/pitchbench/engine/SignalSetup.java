package org.pitchbench.engine;

import java.util.Optional;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Setup;

/** The settings and the facts of one signal, checked against each other. */
record SignalSetup(
        int sampleRateHz,
        Settings settings,
        boolean isLive,
        Arguments arguments,
        Optional<Recording> recording,
        Probe probe)
        implements Setup {
    SignalSetup {
        Audio.checkRate(sampleRateHz);
        if (settings.maxHz() >= sampleRateHz / 2.0) {
            throw new SettingsException(
                    "the highest F0, " + Decimals.shortest(settings.maxHz())
                            + " Hz, is not under the Nyquist frequency of audio at " + sampleRateHz + " Hz",
                    "Give a max under " + Decimals.shortest(sampleRateHz / 2.0) + " Hz");
        }
    }

    @Override
    public double minHz() {
        return settings.minHz();
    }

    @Override
    public double maxHz() {
        return settings.maxHz();
    }

    @Override
    public double hopSeconds() {
        return settings.hopMs() / 1000;
    }

    @Override
    public int threads() {
        return isLive || probe != Probe.NONE ? 1 : settings.threads();
    }
}
