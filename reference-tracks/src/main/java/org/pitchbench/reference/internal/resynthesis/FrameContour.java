package org.pitchbench.reference.internal.resynthesis;

import org.pitchbench.engine.Track;

/** F0 in frames of 5 ms, joined by straight lines. A frame that is not voiced parts one run from the next. */
public final class FrameContour {
    public static final int FRAMES_PER_SECOND = 200;

    /** More than this in 10 ms is a new note or a tracker's slip, not a glide: three semitones. */
    private static final double JUMP_RATIO = 1.19;

    private static final int FEWEST_ROWS = 3;

    private final double[] hz;

    /** Smooths a track whose rows are 10 ms apart, and drops its shortest runs. */
    public FrameContour(Track track) {
        hz = new double[2 * track.size()];
        for (int first = 0, last = 0; first < track.size(); first = ++last) {
            while (last + 1 < track.size() && isGlide(track.f0Hz(last), track.f0Hz(last + 1))) {
                last++;
            }
            if (last - first + 1 < FEWEST_ROWS) {
                continue;
            }
            for (int row = first; row <= last; row++) {
                hz[2 * row] = row == first || row == last
                        ? track.f0Hz(row)
                        : (track.f0Hz(row - 1) + 2 * track.f0Hz(row) + track.f0Hz(row + 1)) / 4;
                if (row > first) {
                    hz[2 * row - 1] = (hz[2 * row - 2] + hz[2 * row]) / 2;
                }
            }
        }
    }

    private static boolean isGlide(double fromHz, double toHz) {
        return toHz < fromHz * JUMP_RATIO && fromHz < toHz * JUMP_RATIO;
    }

    /** 0 for a frame that is not voiced, or lies outside the recording. */
    public double hz(long frame) {
        return frame < 0 || frame >= hz.length ? 0 : hz[(int) frame];
    }

    /** F0 at a place counted in frames. Between a run's end and the next frame it holds; elsewhere outside it is 0. */
    public double hzAt(double frames) {
        long before = (long) Math.floor(frames);
        double from = hz(before);
        double to = hz(before + 1);
        return from > 0 && to > 0 ? from + (frames - before) * (to - from) : Math.max(from, to);
    }
}
