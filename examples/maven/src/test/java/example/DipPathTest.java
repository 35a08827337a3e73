package example;

import static org.pitchbench.accuracy.assertj.PitchAssertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.Comparison;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpus;
import org.pitchbench.scores.Score;

class DipPathTest {
    @Test
    void holdsItsF1UnderNoise() {
        List<Corpus> vowels = List.of(BuiltInSuite.corpus(BuiltInSuite.VOWELS));
        assertThat(Comparison.of("dip-path", "yin")
                        .on(vowels)
                        .under("pink:snr=5")
                        .run())
                .hasScoreAtLeast("dip-path", Score.F1, 0.95)
                .findsBetter("dip-path", "yin");
    }
}
