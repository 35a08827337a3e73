package org.pitchbench.tarsos.internal;

import be.tarsos.dsp.pitch.McLeodPitchMethod;
import java.util.List;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** MPM. Its time grows with the square of the buffer, so by default it gets the shortest that will do. */
public final class TarsosMpm implements Method {
    private static final Parameter CUTOFF =
            Parameter.number("cutoff", 0.97, 0.5, 1, "the first peak over this share of the highest wins");

    @Override
    public String name() {
        return "tarsos-mpm";
    }

    @Override
    public String summary() {
        return "TarsosDSP's McLeod pitch method, which reports nothing under 80 Hz";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(DetectorAnalysis.FRAME, CUTOFF, DetectorAnalysis.CONFIDENCE, DetectorAnalysis.SILENCE);
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        int size = DetectorAnalysis.frameSamples(setup);
        return new DetectorAnalysis(
                setup,
                rows,
                new McLeodPitchMethod(
                        setup.sampleRateHz(), size, setup.arguments().number(CUTOFF)),
                size,
                size / 2);
    }
}
