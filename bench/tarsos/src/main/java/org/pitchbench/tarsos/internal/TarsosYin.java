package org.pitchbench.tarsos.internal;

import be.tarsos.dsp.pitch.FastYin;
import java.util.List;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** FastYin, by default on the shortest buffer that covers the range and suits its FFT. */
public final class TarsosYin implements Method {
    private static final Parameter THRESHOLD =
            Parameter.number("threshold", 0.2, 0.01, 1, "the first dip under this wins");

    @Override
    public String name() {
        return "tarsos-yin";
    }

    @Override
    public String summary() {
        return "TarsosDSP's FastYin";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(DetectorAnalysis.FRAME, THRESHOLD, DetectorAnalysis.CONFIDENCE, DetectorAnalysis.SILENCE);
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        int wanted = DetectorAnalysis.frameSamples(setup);
        int size =
                setup.arguments().number(DetectorAnalysis.FRAME) > 0 ? wanted : Integer.highestOneBit(wanted - 1) * 2;
        // It compares the buffer's first half with that half one period later, so this is the middle of what it sees.
        double middlePeriod = setup.sampleRateHz() / Math.sqrt(setup.minHz() * setup.maxHz());
        int lead = size / 4 + (int) (Math.min(middlePeriod, size / 2.0) / 2);
        return new DetectorAnalysis(
                setup,
                rows,
                new FastYin(setup.sampleRateHz(), size, setup.arguments().number(THRESHOLD)),
                size,
                lead);
    }
}
