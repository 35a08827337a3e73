package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;

/** One channel of a source, or a mix of all, decoded again for each pass. What a first pass learns is kept. */
final class DecodedSignal implements Signal {
    private final String name;
    private final Source source;
    private float @Nullable [] weights;
    private double peak = Double.NaN;

    DecodedSignal(String name, Source source, OptionalInt channelFrom1) {
        this.name = name;
        this.source = source;
        int channelCount = source.channelCount();
        if (channelFrom1.isPresent() || channelCount == 1) {
            int channel = channelFrom1.orElse(1);
            if (channel > channelCount) {
                throw new InputException(
                        name,
                        "has no channel " + channel,
                        channelCount == 1 ? "It is mono: choose none" : "Choose from 1 to " + channelCount);
            }
            weights = new float[channelCount];
            weights[channel - 1] = 1;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int sampleRateHz() {
        return source.sampleRateHz();
    }

    @Override
    public long sampleCount() {
        return source.frameCount();
    }

    @Override
    public int channelCount() {
        return source.channelCount();
    }

    @Override
    public List<String> warnings() {
        return source.warnings();
    }

    @Override
    public synchronized double peak() {
        float[] mix = weights();
        if (Double.isNaN(peak)) {
            PeakMeter meter = new PeakMeter();
            decode(new Mixer(mix, meter));
            peak = meter.peak();
        }
        return peak;
    }

    @Override
    public void replay(Blocks blocks) {
        decode(new Mixer(weights(), blocks));
    }

    private synchronized float[] weights() {
        if (weights == null) {
            ChannelSurvey survey = new ChannelSurvey(source.channelCount(), source.sampleRateHz());
            decode(survey);
            weights = survey.weights();
            peak = survey.peakOf(weights);
        }
        return weights;
    }

    private void decode(Source.Frames frames) {
        try {
            source.decode(frames);
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }
}
