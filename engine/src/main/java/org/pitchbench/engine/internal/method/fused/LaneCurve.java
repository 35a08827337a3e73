package org.pitchbench.engine.internal.method.fused;

/** A curve over lags for each frame of a batch, in the rows that the kernel's lanes work on. */
final class LaneCurve {
    final float[] rows;
    private final int width;
    private final int lags;

    /** The curve has this many lags, and room for {@code rowCount}. */
    LaneCurve(int width, int lags, int rowCount) {
        this.rows = new float[rowCount * width];
        this.width = width;
        this.lags = lags;
    }

    int lags() {
        return lags;
    }

    float at(int lane, int lag) {
        return rows[lag * width + lane];
    }

    /** The value between two lags, and 0 past the curve's end. */
    float between(int lane, float lag) {
        int before = (int) lag;
        return before + 1 < lags ? at(lane, before) + (lag - before) * (at(lane, before + 1) - at(lane, before)) : 0;
    }
}
