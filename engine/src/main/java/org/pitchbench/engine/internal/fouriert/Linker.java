package org.pitchbench.engine.internal.fouriert;

/** Links the maxima of one spectrum to those of the next: two that are close, and each other's nearest, form a line. */
public final class Linker {
    private static final double WIDEST_STEP_BARK = 0.25;

    private double[] earlierBark = {};
    private long[] earlierLines = {};
    private long lineCount;

    /** The number of the line that each maximum continues or starts. */
    public long[] link(Maxima maxima) {
        double[] bark = new double[maxima.count()];
        for (int i = 0; i < bark.length; i++) {
            bark[i] = Bark.of(maxima.hz(i));
        }
        long[] lines = new long[bark.length];
        int earlier = 0;
        for (int i = 0; i < bark.length; i++) {
            earlier = nearest(earlierBark, earlier, bark[i]);
            boolean continues = earlier < earlierBark.length
                    && Math.abs(earlierBark[earlier] - bark[i]) <= WIDEST_STEP_BARK
                    && nearest(bark, Math.max(0, i - 1), earlierBark[earlier]) == i;
            lines[i] = continues ? earlierLines[earlier] : lineCount++;
        }
        earlierBark = bark;
        earlierLines = lines;
        return lines;
    }

    private static int nearest(double[] rising, int from, double value) {
        int at = from;
        while (at + 1 < rising.length && Math.abs(rising[at + 1] - value) < Math.abs(rising[at] - value)) {
            at++;
        }
        return at;
    }
}
