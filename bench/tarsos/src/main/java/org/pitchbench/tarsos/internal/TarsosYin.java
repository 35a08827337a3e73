package org.pitchbench.tarsos.internal;

import be.tarsos.dsp.pitch.FastYin;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** FastYin with its default threshold, on the shortest buffer that covers the range and suits its FFT. */
public final class TarsosYin implements Method {
    @Override
    public String name() {
        return "tarsos-yin";
    }

    @Override
    public String summary() {
        return "TarsosDSP's FastYin";
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        int size = Integer.highestOneBit(DetectorAnalysis.twoPeriods(setup) - 1) * 2;
        // It compares the buffer's first half with that half one period later, so this is the middle of what it sees.
        double middlePeriod = setup.sampleRateHz() / Math.sqrt(setup.minHz() * setup.maxHz());
        int lead = size / 4 + (int) (middlePeriod / 2);
        return new DetectorAnalysis(setup, rows, new FastYin(setup.sampleRateHz(), size), size, lead);
    }
}
