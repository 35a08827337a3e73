package org.pitchbench.tarsos.internal;

import be.tarsos.dsp.pitch.McLeodPitchMethod;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** MPM with its default cutoff. Its time grows with the square of the buffer, so it gets the shortest that will do. */
public final class TarsosMpm implements Method {
    @Override
    public String name() {
        return "tarsos-mpm";
    }

    @Override
    public String summary() {
        return "TarsosDSP's McLeod pitch method, which reports nothing under 80 Hz";
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        int size = DetectorAnalysis.twoPeriods(setup);
        return new DetectorAnalysis(setup, rows, new McLeodPitchMethod(setup.sampleRateHz(), size), size, size / 2);
    }
}
