package org.pitchbench.engine.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class ChunkPoolTest {
    /** Each repetition meets the helpers of the one before. */
    @RepeatedTest(3)
    void chunksComeInOrderAndEachAnalyserStaysWithTheThreadThatMadeIt() {
        List<Integer> delivered = new ArrayList<>();
        ChunkPool<Integer, Thread> pool = new ChunkPool<>(
                4,
                Thread.currentThread(),
                Thread::currentThread,
                (maker, chunk) -> assertThat(maker).isSameAs(Thread.currentThread()),
                delivered::add);

        IntStream.range(0, 2000).forEach(pool::start);
        pool.finish();

        assertThat(delivered).isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }

    @Test
    void aFailureReachesTheCallerAfterTheChunksBeforeIt() {
        List<Integer> delivered = new ArrayList<>();
        ChunkPool<Integer, String> pool =
                new ChunkPool<>(2, "", () -> "", (analyser, chunk) -> Math.floorDiv(1, chunk), delivered::add);

        List.of(2, 1, 0, 3).forEach(pool::start);

        assertThatThrownBy(pool::finish).isInstanceOf(ArithmeticException.class);
        assertThat(delivered).containsExactly(2, 1);
    }
}
