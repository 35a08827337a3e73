package org.pitchbench.engine.internal.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;

/** A FLAC file. Every pass checks each frame and the length, and the first whole pass checks the MD5 too. */
final class FlacSource implements Source {
    private final String name;
    private final Bytes bytes;
    private final FlacInfo info;
    private final long frameCount;
    private volatile boolean md5Holds;

    FlacSource(String name, Bytes bytes, FlacInfo info) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.info = info;
        this.frameCount = info.frameCount() > 0 ? info.frameCount() : pass((channels, count) -> {});
    }

    @Override
    public int sampleRateHz() {
        return info.sampleRateHz();
    }

    @Override
    public int channelCount() {
        return info.channelCount();
    }

    @Override
    public long frameCount() {
        return frameCount;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public void decode(Frames frames) throws IOException {
        pass(frames);
    }

    private long pass(Frames frames) throws IOException {
        @Nullable Md5 md5 = md5Holds || info.md5().isEmpty() ? null : new Md5((info.depthBits() + 7) / 8);
        long claimed = info.frameCount() > 0 ? info.frameCount() : Long.MAX_VALUE;
        float[][] scaled = new float[info.channelCount()][0];
        long done = 0;
        try (InputStream in = bytes.from(info.offset())) {
            FlacFrames flac = new FlacFrames(in, info);
            for (int count; done < claimed && (count = flac.next()) > 0; done += count) {
                FlacDamage.unless(count <= claimed - done, "runs past the length in the header");
                if (md5 != null) {
                    md5.add(flac.channels(), count);
                }
                scaled = scaled[0].length < count ? new float[scaled.length][count] : scaled;
                for (int channel = 0; channel < scaled.length; channel++) {
                    scale(flac.channels()[channel], scaled[channel], count);
                }
                frames.push(scaled, count);
            }
        } catch (EOFException e) {
            throw endsEarly(done);
        } catch (FlacDamage e) {
            throw Refusals.damaged(name, "is damaged: the FLAC frame at " + seconds(done) + " " + e.getMessage());
        }
        if (done < info.frameCount()) {
            throw endsEarly(done);
        }
        if (md5 != null && !md5.hex().equals(info.md5())) {
            throw Refusals.damaged(name, "is damaged: its samples fail the MD5 checksum in its FLAC header");
        }
        md5Holds = true;
        return done;
    }

    private void scale(long[] samples, float[] out, int count) {
        float unit = Math.scalb(1f, 1 - info.depthBits());
        for (int i = 0; i < count; i++) {
            out[i] = (int) samples[i] * unit;
        }
    }

    private InputException endsEarly(long done) {
        String whole = info.frameCount() > 0 ? " of " + seconds(info.frameCount()) : "";
        return Refusals.damaged(name, "is truncated: the FLAC stream ends early, after " + seconds(done) + whole);
    }

    private String seconds(long frames) {
        return Refusals.seconds(frames, info.sampleRateHz());
    }

    /** FLAC sums its samples interleaved and little-endian, in whole bytes. */
    private static final class Md5 {
        private final int sampleBytes;
        private final MessageDigest digest;
        private byte[] packed = {};

        Md5(int sampleBytes) {
            this.sampleBytes = sampleBytes;
            try {
                this.digest = MessageDigest.getInstance("MD5");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every JDK has MD5", e);
            }
        }

        void add(long[][] channels, int count) {
            int frameBytes = channels.length * sampleBytes;
            if (packed.length < count * frameBytes) {
                packed = new byte[count * frameBytes];
            }
            for (int place = 0; place < frameBytes; place++) {
                long[] samples = channels[place / sampleBytes];
                int shift = 8 * (place % sampleBytes);
                for (int i = 0; i < count; i++) {
                    packed[place + i * frameBytes] = (byte) (samples[i] >> shift);
                }
            }
            digest.update(packed, 0, count * frameBytes);
        }

        String hex() {
            return HexFormat.of().formatHex(digest.digest());
        }
    }
}
