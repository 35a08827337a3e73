package org.pitchbench.reference.internal.condition;

import java.util.Arrays;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.spi.Recording.Blocks;

/**
 * Convolves a signal of known length by overlap-add, in memory that depends on the response alone. It passes on as
 * many samples as it is given, the last of them as soon as the last arrives.
 */
final class Convolver implements Blocks {
    private final RealFft fft;
    private final float[] filter;
    private final float[] block;
    private final float[] sum;
    private final int step;
    private final Blocks next;
    private long unread;
    private long unwritten;
    private int toSkip;
    private int filled;

    /** @param origin the response's sample that stands for no delay */
    Convolver(float[] response, int origin, long length, Blocks next) {
        fft = new RealFft(response.length + (int) Math.min(length, 2L * response.length));
        filter = Arrays.copyOf(response, fft.size());
        fft.forward(filter);
        block = new float[fft.size()];
        sum = new float[fft.size()];
        step = fft.size() - response.length + 1;
        this.next = next;
        unread = length;
        unwritten = length;
        toSkip = origin;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, step - filled);
            System.arraycopy(samples, offset + done, block, filled, taken);
            done += taken;
            filled += taken;
            unread -= taken;
            if (filled == step || unread == 0) {
                addBlock();
                passOn(unread == 0 ? sum.length : step);
            }
        }
    }

    private void addBlock() {
        Arrays.fill(block, filled, block.length, 0);
        filled = 0;
        fft.forward(block);
        fft.multiply(block, filter);
        fft.inverse(block);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += block[i];
        }
    }

    private void passOn(int finished) {
        int skipped = Math.min(toSkip, finished);
        int count = (int) Math.min(finished - skipped, unwritten);
        toSkip -= skipped;
        unwritten -= count;
        next.push(sum, skipped, count);
        System.arraycopy(sum, finished, sum, 0, sum.length - finished);
        Arrays.fill(sum, sum.length - finished, sum.length, 0);
    }
}
