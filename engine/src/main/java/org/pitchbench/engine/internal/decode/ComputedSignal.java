package org.pitchbench.engine.internal.decode;

import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.InputException;
import org.pitchbench.engine.spi.Recording;

/** Samples that the caller's code gives anew for each pass. They are checked as they go by. */
public record ComputedSignal(Recording samples, long sampleCount, int sampleRateHz) implements Signal {
    /** Marks samples that come from an {@code Audio}, and so need no second check. */
    public interface Checked extends Recording {}

    /** The peak of one pass over some samples. */
    public static double peakOf(Consumer<Blocks> replay) {
        PeakMeter meter = new PeakMeter();
        replay.accept(meter);
        return meter.peak();
    }

    @Override
    public String name() {
        return "the audio";
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public double peak() {
        return samples.peak();
    }

    @Override
    public void replay(Blocks blocks) {
        if (samples instanceof Checked) {
            samples.replay(blocks);
            return;
        }
        long[] done = {0};
        samples.replay((block, offset, count) -> {
            Refusals.requireFinite(name(), block, offset, count, done[0], sampleRateHz);
            done[0] += count;
            blocks.push(block, offset, count);
        });
        if (done[0] != sampleCount) {
            throw new InputException(
                    name(), "gave " + done[0] + " samples, not " + sampleCount, "State its true length");
        }
    }
}
