package example;

import java.util.List;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.frame.FrameMethod;

/** The average magnitude difference function: the period is the first lag at which a frame nearly repeats. */
public final class Amdf extends FrameMethod {
    private static final Parameter THRESHOLD =
            Parameter.number("threshold", 0.3, 0.01, 1, "largest difference that counts as a repeat");

    @Override
    public String name() {
        return "amdf";
    }

    @Override
    public String summary() {
        return "first deep dip of the average magnitude difference";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(THRESHOLD);
    }

    @Override
    protected int frameSamples(Setup setup) {
        return 2 * longestLag(setup);
    }

    @Override
    protected Judge newJudge(Setup setup) {
        double threshold = setup.arguments().number(THRESHOLD);
        int shortest = (int) (setup.sampleRateHz() / setup.maxHz());
        int longest = longestLag(setup);
        return (frame, rows) -> {
            int best = shortest;
            double least = 1;
            for (int lag = shortest; lag <= longest; lag++) {
                double difference = difference(frame, lag);
                if (difference < least) {
                    least = difference;
                    best = lag;
                } else if (least < threshold && difference > threshold) {
                    break;
                }
            }
            rows.add(setup.sampleRateHz() / (double) best, least < threshold, 1 - least);
        };
    }

    private static int longestLag(Setup setup) {
        return (int) Math.ceil(setup.sampleRateHz() / setup.minHz());
    }

    /** From 0 for an exact repeat to 1. The two stretches lie evenly about the frame's centre, which is its time. */
    private static double difference(float[] frame, int lag) {
        int length = frame.length / 2;
        int start = (length - lag) / 2;
        float apart = 0;
        float size = 0;
        for (int i = start; i < start + length; i++) {
            apart += Math.abs(frame[i] - frame[i + lag]);
            size += Math.abs(frame[i]) + Math.abs(frame[i + lag]);
        }
        return size == 0 ? 1 : apart / size;
    }
}
