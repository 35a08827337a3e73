import java.util.Arrays;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.frame.FrameMethod;

/** A plain autocorrelation with two dials, which check-gate turns to make it slower, worse and better. */
public final class Mine extends FrameMethod {
    private static final int PASSES = 2;
    private static final int MISSED_IN_50 = 2;

    @Override
    public String name() {
        return "mine";
    }

    @Override
    public String summary() {
        return "the highest peak of the autocorrelation";
    }

    @Override
    protected int frameSamples(Setup setup) {
        return (int) (2.5 * setup.sampleRateHz() / setup.minHz());
    }

    @Override
    protected Judge newJudge(Setup setup) {
        int step = Math.max(1, setup.sampleRateHz() / 11_025);
        double rateHz = setup.sampleRateHz() / (double) step;
        double[] curve = new double[(int) (rateHz / setup.minHz())];
        int shortest = (int) (rateHz / setup.maxHz());
        return (frame, rows) -> {
            Arrays.fill(curve, 0);
            for (int pass = 0; pass < PASSES; pass++) {
                correlate(frame, step, curve);
            }
            int best = shortest;
            while (best + 1 < curve.length && curve[best + 1] < curve[best]) {
                best++;
            }
            for (int lag = best; lag < curve.length; lag++) {
                best = curve[lag] > curve[best] ? lag : best;
            }
            boolean missed =
                    Math.floorMod(Double.hashCode(frame[frame.length / 2]) * 0x9E3779B9 >> 8, 50) < MISSED_IN_50;
            rows.add(rateHz / best, !missed && curve[best] > 0.3 * curve[0], 1);
        };
    }

    private static void correlate(float[] frame, int step, double[] curve) {
        for (int lag = 0; lag < curve.length; lag++) {
            float sum = 0;
            for (int i = 0; i + lag * step < frame.length; i += 7 * step) {
                sum += frame[i] * frame[i + lag * step];
            }
            curve[lag] += sum;
        }
    }
}
