package example;

import static org.pitchbench.accuracy.assertj.PitchAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.Comparison;
import org.pitchbench.scores.Score;

class DipPathTest {
    @Test
    void holdsItsF1UnderNoise() {
        assertThat(Comparison.of("dip-path", "yin").under("pink:snr=5").run())
                .hasScoreAtLeast("dip-path", Score.F1, 0.95)
                .findsBetter("dip-path", "yin");
    }
}
