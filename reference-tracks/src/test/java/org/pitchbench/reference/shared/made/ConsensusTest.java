package org.pitchbench.reference.shared.made;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Track;

class ConsensusTest {
    @Test
    void onlyUnanimousRowsAreKnownAndTheRestHoldTheMajoritysOpinion() {
        Track track = Consensus.of(
                new double[] {0, 1, 2, 3, 4, 5},
                List.of(new double[] {0, 100, 100, 100, 0, 100}, new double[] {0, 102, 200, 100, 0, 103}, new double[] {
                    0, 101, 200, 0, 100, 400
                }));
        assertThat(IntStream.range(0, 6).mapToDouble(track::f0Hz))
                .containsExactly(0.0, 101.0, 200.0, 100.0, 0.0, 103.0);
        assertThat(IntStream.range(0, 6).mapToDouble(row -> track.column(row, 0)))
                .containsExactly(1.0, 1.0, 0.0, 0.0, 0.0, 0.0);
    }
}
