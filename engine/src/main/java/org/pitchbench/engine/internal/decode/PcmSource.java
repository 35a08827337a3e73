package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Uncompressed samples in any container. A file that ends early is read as far as it goes, with a warning. */
final class PcmSource implements Source {
    private static final int BLOCK_SAMPLES = 16_384;

    private final String name;
    private final Bytes bytes;
    private final PcmLayout layout;
    private final int channelCount;
    private final int sampleRateHz;
    private final int frameBytes;
    private final long frameCount;
    private final List<String> warnings;

    PcmSource(String name, Bytes bytes, PcmLayout layout, List<String> earlierWarnings) {
        Refusals.requireWithinLimits(name, layout.channels(), layout.rateHz());
        this.name = name;
        this.bytes = bytes;
        this.layout = layout;
        this.channelCount = (int) layout.channels();
        this.sampleRateHz = (int) Math.round(layout.rateHz());
        this.frameBytes = channelCount * layout.encoding().byteCount;
        long present = (bytes.size() - layout.offset()) / frameBytes;
        long claimed = layout.byteCount() < 0 ? present : layout.byteCount() / frameBytes;
        if (layout.offset() > bytes.size() || (present == 0 && claimed > 0)) {
            throw Refusals.cutHeader(name);
        }
        this.frameCount = Math.min(present, claimed);
        List<String> all = new ArrayList<>(earlierWarnings);
        String used = Refusals.seconds(frameCount, sampleRateHz);
        if (present < claimed) {
            all.add(name + ": is truncated, with " + present + " of the " + claimed
                    + " samples that its header claims. Using the " + used + " that are there.");
        } else if (layout.strayBytes() > 0) {
            all.add(name + ": has " + layout.strayBytes() + " unexplained bytes after the audio that its header claims."
                    + " Using those " + used + "; if the recording was longer, repair its header.");
        }
        this.warnings = List.copyOf(all);
    }

    @Override
    public int sampleRateHz() {
        return sampleRateHz;
    }

    @Override
    public int channelCount() {
        return channelCount;
    }

    @Override
    public long frameCount() {
        return frameCount;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void decode(Frames frames) throws IOException {
        int blockFrames = (int) Math.min(BLOCK_SAMPLES / channelCount, frameCount);
        SampleConverter converter = new SampleConverter(layout.encoding(), layout.order(), blockFrames * channelCount);
        float[][] channels = new float[channelCount][blockFrames];
        float[] interleaved = channelCount == 1 ? channels[0] : new float[blockFrames * channelCount];
        try (InputStream in = bytes.from(layout.offset())) {
            for (long done = 0; done < frameCount; done += blockFrames) {
                int count = (int) Math.min(blockFrames, frameCount - done);
                if (in.readNBytes(converter.input(), 0, count * frameBytes) < count * frameBytes) {
                    throw new IOException("it became shorter while it was being read");
                }
                converter.convert(interleaved, count * channelCount);
                for (int channel = 0; channel < channelCount; channel++) {
                    if (channelCount > 1) {
                        pick(interleaved, channel, channels[channel], count);
                    }
                    if (layout.encoding().isFloat()) {
                        Refusals.requireFinite(name, channels[channel], count, done, sampleRateHz);
                    }
                }
                frames.push(channels, count);
            }
        }
    }

    private void pick(float[] interleaved, int channel, float[] out, int count) {
        int step = channelCount;
        for (int i = 0, at = channel; i < count; i++, at += step) {
            out[i] = interleaved[at];
        }
    }
}
