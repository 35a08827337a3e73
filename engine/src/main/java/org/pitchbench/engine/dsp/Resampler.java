package org.pitchbench.engine.dsp;

import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.spi.Recording.Blocks;

/** Low-passes and changes the rate, by any ratio. Output {@code n} lies at time {@code n / outputRateHz} exactly. */
public final class Resampler implements Blocks {
    private static final int BLOCK_SAMPLES = 2048;

    private final Kernel kernel = Kernels.create();
    private final PhaseTable table;
    private final int inputRateHz;
    private final int exactPhases;
    private final int wholeStep;
    private final int phaseStep;
    private final @Nullable Polyphase polyphase;
    private final Blocks next;
    private final float[] input;
    private final float[] output = new float[BLOCK_SAMPLES];
    private int filled;
    private int firstTap;
    private int phase;

    /** Keeps what lies under {@code passHz}, and lowers what lies over {@code stopHz} by 60 dB. */
    public Resampler(int inputRateHz, int outputRateHz, double passHz, double stopHz, Blocks next) {
        int common = greatestCommonDivisor(inputRateHz, outputRateHz);
        this.inputRateHz = inputRateHz;
        this.exactPhases = outputRateHz / common;
        this.wholeStep = inputRateHz / outputRateHz;
        this.phaseStep = inputRateHz / common % exactPhases;
        this.table = PhaseTable.of(exactPhases, passHz / inputRateHz, stopHz / inputRateHz);
        this.next = next;
        this.input = new float[table.taps + wholeStep + BLOCK_SAMPLES];
        this.filled = table.tapsBefore();
        int cycle = inputRateHz / common;
        this.polyphase = Polyphase.suits(cycle, exactPhases) ? new Polyphase(kernel, table, cycle, input.length) : null;
    }

    /** A whole signal at another rate, keeping nine tenths of the band that both rates can hold. */
    public static float[] resample(float[] samples, int inputRateHz, int outputRateHz) {
        if (inputRateHz == outputRateHz) {
            return samples.clone();
        }
        double nyquistHz = Math.min(inputRateHz, outputRateHz) / 2.0;
        FloatBuffer result = FloatBuffer.allocate(
                Math.toIntExact((samples.length * (long) outputRateHz + inputRateHz - 1) / inputRateHz));
        Resampler resampler = new Resampler(
                inputRateHz,
                outputRateHz,
                0.9 * nyquistHz,
                nyquistHz,
                (block, offset, count) -> result.put(block, offset, Math.min(count, result.remaining())));
        resampler.push(samples, 0, samples.length);
        resampler.push(new float[resampler.table.taps], 0, resampler.table.taps);
        return result.array();
    }

    /** How far past an output's time the input must reach. */
    public double lookaheadSeconds() {
        return table.taps / 2.0 / inputRateHz;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            if (filled == input.length) {
                int spent = Math.min(firstTap, filled);
                System.arraycopy(input, spent, input, 0, filled - spent);
                filled -= spent;
                firstTap -= spent;
            }
            int taken = Math.min(count - done, input.length - filled);
            System.arraycopy(samples, offset + done, input, filled, taken);
            filled += taken;
            done += taken;
            while (firstTap + table.taps <= filled) {
                next.push(output, 0, polyphase == null ? filter() : filter(polyphase));
            }
        }
    }

    private int filter() {
        int taps = table.taps;
        int made = 0;
        while (made < output.length && firstTap + taps <= filled) {
            int row = table.phases == exactPhases ? phase : phase * table.phases / exactPhases;
            output[made++] = kernel.dot(input, firstTap, table.weights, row * taps, taps);
            firstTap += wholeStep;
            phase += phaseStep;
            if (phase >= exactPhases) {
                phase -= exactPhases;
                firstTap++;
            }
        }
        return made;
    }

    private int filter(Polyphase byRows) {
        int cycle = wholeStep * exactPhases + phaseStep;
        int places = (filled - table.taps - firstTap + 1) * exactPhases - phase;
        int count = Math.min(output.length, (places + cycle - 1) / cycle);
        byRows.filter(input, firstTap, filled, phase, count, output);
        firstTap += (phase + count * cycle) / exactPhases;
        phase = (phase + count * cycle) % exactPhases;
        return count;
    }

    private static int greatestCommonDivisor(int a, int b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
