package org.pitchbench.engine.internal.method.warp;

import java.util.List;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.engine.spi.Setup;

/**
 * The warps and the sizes for one signal. Immutable.
 *
 * @param window half the frame, in samples
 * @param terms how many of the window's samples the search sums over
 * @param lags how many lags from 0 the search measures
 * @param length how many samples a warp makes
 */
record SlopeGrid(int rateHz, LagRange range, int window, int terms, int lags, int length, List<Warp> warps) {
    static SlopeGrid of(Setup setup, Band band) {
        LagRange range = LagRange.of(setup, band.rateHz());
        int window = band.samples(Warped.frameMs(setup) / 2);
        int terms = 2 * Math.max(1, window / (2 * Lanes.STRIDE));
        int lags = (range.measuredCount() + Lanes.LAG_BLOCK - 1) / Lanes.LAG_BLOCK * Lanes.LAG_BLOCK;
        int length = Math.max(terms * Lanes.STRIDE + lags, 2 * window + 2 * CentredDip.LAGS);
        return new SlopeGrid(
                band.rateHz(),
                range,
                window,
                terms,
                lags,
                length,
                List.of(Warped.warps(setup, band, 2 * window - 1, length)));
    }

    /** The slope of the warp at an index, in steps: 0, 1, −1, 2 and so on. */
    static int steps(int index) {
        return index % 2 == 0 ? -index / 2 : (index + 1) / 2;
    }

    /** The index of the warp with this many steps, which may be past the last. */
    static int index(int steps) {
        return steps > 0 ? 2 * steps - 1 : -2 * steps;
    }

    /** Where a frame's first sample lies. */
    int start(Frame frame) {
        return frame.centre() - (window - 1);
    }

    /** How many samples are read on each side of a frame's centre. */
    int reach() {
        return length + 1 - (window - 1);
    }
}
