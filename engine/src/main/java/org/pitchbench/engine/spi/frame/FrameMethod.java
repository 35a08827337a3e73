package org.pitchbench.engine.spi.frame;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** A method that judges each frame alone, at the input's rate. The engine cuts the frames and shares them among threads. */
public abstract class FrameMethod implements Method {
    /** Finds one frame's pitch. Each thread has its own, so it may keep scratch space, but no history. */
    @FunctionalInterface
    public interface Judge {
        /**
         * Adds one row for the frame; adding none leaves it unvoiced.
         *
         * @param frame a copy of the samples around the frame's time, with zeros beyond the signal's ends
         */
        void judge(float[] frame, Rows rows);
    }

    /** For subclasses, which {@link java.util.ServiceLoader} needs to be public with a public constructor. */
    protected FrameMethod() {}

    /** The length of a frame in samples. Sample {@code length / 2} lies at the frame's time. */
    protected abstract int frameSamples(Setup setup);

    /** Makes a judge for one thread. */
    protected abstract Judge newJudge(Setup setup);

    @Override
    public final Analysis start(Setup setup, Rows rows) {
        int length = frameSamples(setup);
        return new FrameAnalysis<>(
                setup,
                Band.whole(setup.sampleRateHz()),
                Math.max(1, length / 2),
                () -> new Analyser(newJudge(setup), length, columns().size()),
                FrameEstimate.into(rows));
    }

    private static final class Analyser implements FrameAnalyser<FrameEstimate> {
        private final Judge judge;
        private final float[] copy;
        private final int columnCount;

        Analyser(Judge judge, int length, int columnCount) {
            this.judge = judge;
            this.copy = new float[length];
            this.columnCount = columnCount;
        }

        @Override
        public FrameEstimate newResult() {
            return new FrameEstimate(columnCount);
        }

        @Override
        public void analyse(Frame frame, FrameEstimate estimate) {
            System.arraycopy(frame.samples(), frame.centre() - copy.length / 2, copy, 0, copy.length);
            estimate.clear();
            judge.judge(copy, estimate);
        }
    }
}
