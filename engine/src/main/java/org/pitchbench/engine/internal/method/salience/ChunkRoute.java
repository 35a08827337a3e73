package org.pitchbench.engine.internal.method.salience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.threads.ChunkPool;

/** Scores a recording in chunks, on several threads. Each step is selected with a minute of the future in view. */
final class ChunkRoute implements Route {
    private static final int CHUNKS_AHEAD = 12;

    /** The future is read backwards once for this many chunks. */
    private static final int CHUNKS_AT_ONCE = 6;

    /** Threads share the last chunk, which is all of a short recording, in parts that outweigh their leads. */
    private static final int LEAST_PART_STEPS = 40;

    private final SalienceModel model;
    private final PitchAxis axis;
    private final int threads;
    private final InputSwing swing;
    private final ChunkScorer scorer;
    private final Context past;
    private final Context future;
    private final Selector selector;
    private final Queue<ChunkScorer> scorers = new ConcurrentLinkedQueue<>();
    private final List<Chunk> held = new ArrayList<>();
    private @Nullable ChunkPool<Chunk.Part, ChunkScorer> pool;

    /** The selector still holds its last steps. */
    private @Nullable Chunk selecting;

    private Chunk filling = Chunk.take();
    private int filled = Chunk.centre(0);
    private long firstStep;
    private long stepLimit = Long.MAX_VALUE;

    ChunkRoute(SalienceModel model, PitchAxis axis, int threads, InputSwing swing, Consumer<Step> decoder) {
        this.model = model;
        this.axis = axis;
        this.threads = threads;
        this.swing = swing;
        this.scorer = takeScorer();
        this.past = new Context(axis, false);
        this.future = new Context(axis, true);
        this.selector = new Selector(model, Chunk.FRAMING, false, decoder);
        Arrays.fill(filling.samples, 0, filled, 0);
    }

    private ChunkScorer takeScorer() {
        ChunkScorer taken = ChunkScorer.take(model, axis);
        scorers.add(taken);
        return taken;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count && needsMore(); ) {
            int taken = Math.min(count - done, filling.samples.length - filled);
            System.arraycopy(samples, offset + done, filling.samples, filled, taken);
            filled += taken;
            done += taken;
            if (filled == filling.samples.length && stepLimit - firstStep > Chunk.STEPS) {
                exchange();
            }
        }
    }

    /** Starts the next chunk with the end of this one, which its first steps reach back into. */
    private void exchange() {
        Chunk full = filling;
        int advance = Chunk.STEPS * Chunk.FRAMING.stepSamples();
        filling = Chunk.take();
        filled -= advance;
        System.arraycopy(full.samples, advance, filling.samples, 0, filled);
        start(full, Chunk.STEPS, 1);
    }

    private void start(Chunk chunk, int steps, int parts) {
        chunk.firstStep = firstStep;
        chunk.count = steps;
        for (int i = 0; i < chunk.isFaint.length; i++) {
            chunk.isFaint[i] = swing.isFaint(firstStep - Chunk.FRAMING.leadSteps() + i);
        }
        for (int i = 0; i < steps; i++) {
            chunk.leastAmplitudes[i] = swing.leastAmplitude(firstStep++);
        }
        if (pool == null && threads > 1 && steps >= 2 * LEAST_PART_STEPS) {
            pool = new ChunkPool<>(threads, scorer, this::takeScorer, ChunkScorer::score, this::hold);
        }
        for (int i = 0; i < parts; i++) {
            Chunk.Part part = new Chunk.Part(chunk, steps * i / parts, steps * (i + 1) / parts);
            if (pool == null) {
                scorer.score(part);
                hold(part);
            } else {
                pool.start(part);
            }
        }
    }

    private void hold(Chunk.Part part) {
        Chunk chunk = part.chunk();
        for (int i = part.from(); i < part.to(); i++) {
            past.describe(chunk.steps[i]);
        }
        if (part.to() == chunk.count) {
            held.add(chunk);
        }
        if (held.size() == CHUNKS_AT_ONCE + CHUNKS_AHEAD) {
            select(CHUNKS_AT_ONCE);
        }
    }

    private void select(int chunks) {
        future.forget();
        for (int index = held.size() - 1; index >= 0; index--) {
            Chunk chunk = held.get(index);
            for (int i = chunk.count - 1; i >= 0; i--) {
                if (index < chunks) {
                    future.describe(chunk.steps[i]);
                } else {
                    future.pass(chunk.steps[i]);
                }
            }
        }
        for (int index = 0; index < chunks; index++) {
            Chunk chunk = held.remove(0);
            for (int i = 0; i < chunk.count; i++) {
                selector.accept(chunk.steps[i]);
            }
            if (chunk.count < Chunk.STEPS) {
                selector.finish();
            }
            release();
            selecting = chunk;
        }
    }

    private void release() {
        if (selecting != null) {
            selecting.release();
        }
    }

    @Override
    public void stopAt(long steps) {
        stepLimit = steps;
    }

    @Override
    public boolean needsMore() {
        return stepLimit - firstStep > Chunk.STEPS || filled < Chunk.samplesFor((int) (stepLimit - firstStep));
    }

    @Override
    public void finish() {
        int steps = (int) (stepLimit - firstStep);
        start(filling, steps, Math.max(1, Math.min(threads, steps / LEAST_PART_STEPS)));
        if (pool != null) {
            pool.finish();
        }
        scorers.forEach(ChunkScorer::release);
        select(held.size());
        selector.finish();
        release();
    }
}
