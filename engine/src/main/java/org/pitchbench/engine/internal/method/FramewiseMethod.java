package org.pitchbench.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** A method that band-passes, judges each frame alone, and decides voicing by two thresholds. */
public abstract class FramewiseMethod implements Method {
    /** Finds one frame's pitch. Each thread has its own. */
    public interface Judge {
        /** How many samples it reads on each side of a frame's centre. */
        int reach();

        /** Proposes an F0 with its periodicity, or leaves the estimate clear. */
        void judge(Frame frame, FrameEstimate estimate);

        /** The same for a frame too quiet to be voiced, where a cheaper guess will do. */
        default void guess(Frame frame, FrameEstimate estimate) {
            judge(frame, estimate);
        }
    }

    private final Parameter threshold;
    private final List<Parameter> parameters;

    protected FramewiseMethod(double defaultPeriodicity, Parameter... own) {
        this(Voicing.threshold(defaultPeriodicity), own);
    }

    protected FramewiseMethod(Parameter threshold, Parameter... own) {
        this.threshold = threshold;
        List<Parameter> all = new ArrayList<>(List.of(own));
        all.addAll(Voicing.parameters(threshold));
        all.addAll(BandPass.PARAMETERS);
        this.parameters = List.copyOf(all);
    }

    protected abstract Judge newJudge(Setup setup, Band band);

    protected Band band(Setup setup) {
        return BandPass.of(setup);
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final List<String> statistics() {
        return Voicing.STATISTICS;
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        return judgeEachFrame(setup, rows, threshold);
    }

    /** The analysis, with a threshold that may have another default than the declared one. */
    protected final Analysis judgeEachFrame(Setup setup, Rows rows, Parameter periodicity) {
        Band band = band(setup);
        int reach = newJudge(setup, band).reach();
        Voicing voicing = new Voicing(setup.arguments(), periodicity, band, reach);
        return new FrameAnalysis<>(
                setup,
                band,
                reach,
                () -> new Analyser(newJudge(setup, band), voicing, columns().size()),
                FrameEstimate.into(rows));
    }

    private record Analyser(Judge judge, Voicing voicing, int columnCount) implements FrameAnalyser<FrameEstimate> {
        @Override
        public FrameEstimate newResult() {
            return new FrameEstimate(columnCount);
        }

        @Override
        public void analyse(Frame frame, FrameEstimate estimate) {
            estimate.clear();
            double level = voicing.level(frame);
            if (Voicing.isEmpty(level)) {
                return;
            }
            if (voicing.isLoudEnough(level)) {
                judge.judge(frame, estimate);
                estimate.setVoiced(voicing.accepts(estimate.confidence(), level));
            } else {
                judge.guess(frame, estimate);
            }
        }
    }
}
