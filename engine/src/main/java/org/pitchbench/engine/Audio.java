package org.pitchbench.engine;

import java.io.InputStream;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.decode.AudioFiles;
import org.pitchbench.engine.internal.decode.ComputedSignal;
import org.pitchbench.engine.internal.decode.MemorySignal;
import org.pitchbench.engine.internal.decode.Signal;
import org.pitchbench.engine.spi.Recording;

/**
 * A mono recording that can be read again and again, in blocks. Its samples are finite. Thread-safe.
 *
 * <p>A file is not loaded: each pass decodes it in fixed memory, with full scale at 1. So leave it in place, and expect
 * damage past its header to raise {@link InputException} when the samples are read. There is nothing to close.
 */
public final class Audio implements Recording {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int LONGEST_UNPROVEN = 1 << 22;

    private final Signal signal;

    private Audio(Signal signal) {
        this.signal = signal;
    }

    /** Samples in memory, at any scale. The array is not copied, so leave it unchanged. */
    public static Audio of(float[] samples, int sampleRateHz) {
        checkRate(sampleRateHz);
        return new Audio(new MemorySignal(samples, sampleRateHz));
    }

    /** Samples that are computed for each pass and never held. Each pass must give the same {@code sampleCount}. */
    public static Audio of(Recording samples, long sampleCount, int sampleRateHz) {
        checkRate(sampleRateHz);
        return new Audio(new ComputedSignal(samples, sampleCount, sampleRateHz));
    }

    /**
     * A mix of a file's channels, in which a voice on one channel only, or in opposite polarity on two, survives. The
     * format is known by its bytes: WAV, AIFF, AU, SPHERE or FLAC, or any other if {@code ffmpeg} is on the PATH.
     *
     * @throws InputException if the file is missing, is not audio, or has a damaged header
     */
    public static Audio open(Path file) {
        return new Audio(AudioFiles.open(file, OptionalInt.empty()));
    }

    /** One channel of a file, counted from 1. */
    public static Audio open(Path file, int channelFrom1) {
        return new Audio(AudioFiles.open(file, channel(channelFrom1)));
    }

    /**
     * Reads a stream to its end, in any format that {@link #open(Path)} takes, and leaves it open. Over 4 MiB, its
     * bytes wait in a temporary file that goes when the audio does.
     *
     * @param name what messages call it
     */
    public static Audio read(InputStream in, String name) {
        return new Audio(AudioFiles.read(in, name, OptionalInt.empty()));
    }

    /** One channel of a stream, counted from 1. */
    public static Audio read(InputStream in, String name, int channelFrom1) {
        return new Audio(AudioFiles.read(in, name, channel(channelFrom1)));
    }

    private static OptionalInt channel(int channelFrom1) {
        if (channelFrom1 < 1) {
            throw new SettingsException("there is no channel " + channelFrom1, "Count channels from 1");
        }
        return OptionalInt.of(channelFrom1);
    }

    static void checkRate(int sampleRateHz) {
        if (sampleRateHz < Signal.LOWEST_RATE_HZ || sampleRateHz > Signal.HIGHEST_RATE_HZ) {
            throw new SettingsException(
                    "the sample rate cannot be " + sampleRateHz + " Hz",
                    "Give " + Signal.LOWEST_RATE_HZ + " to " + Signal.HIGHEST_RATE_HZ + " Hz");
        }
    }

    /** Samples a second. */
    public int sampleRateHz() {
        return signal.sampleRateHz();
    }

    /** The length in samples. */
    public long sampleCount() {
        return signal.sampleCount();
    }

    /** How many channels the file has that this was mixed or picked from; 1 if it comes from no file. */
    public int fileChannelCount() {
        return signal.channelCount();
    }

    /** The length in seconds. */
    public double durationSeconds() {
        return sampleCount() / (double) sampleRateHz();
    }

    /** What was wrong with the file but did not stop it being read, such as a cut-off end. Each names the file. */
    public List<String> warnings() {
        return signal.warnings();
    }

    /** A copy of every sample. For a long recording, {@link #replay} needs far less memory. */
    public float[] samples() {
        long count = sampleCount();
        if (count > LONGEST_UNPROVEN) {
            // A pass that keeps nothing proves the header's length before that much is allocated.
            signal.replay((block, offset, size) -> {});
        }
        if (count > LONGEST_ARRAY || count * Float.BYTES > Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    signal.name(), "its " + count + " samples do not fit in memory", "Cut it, or raise -Xmx");
        }
        FloatBuffer all = FloatBuffer.allocate((int) count);
        signal.replay(all::put);
        return all.array();
    }

    @Override
    public double peak() {
        return signal.peak();
    }

    @Override
    public void replay(Blocks blocks) {
        signal.replay(blocks);
    }
}
