package org.pitchbench.speed.shared.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.shared.gate.SpeedTrial.Arm;

class SpeedTrialTest {
    private static final int ROUNDS = 4;
    private final Random random = new Random(1);

    private Check judge(double noise, ToDoubleFunction<Arm> time) {
        SpeedTrial.Round round = cases -> {
            Map<Arm, Double> times = new EnumMap<>(Arm.class);
            for (Arm arm : Arm.values()) {
                times.put(arm, time.applyAsDouble(arm) * Math.exp(noise * random.nextGaussian()));
            }
            return Map.of("case", times);
        };
        return new SpeedTrial(round, 1.15, ROUNDS)
                .judge(List.of("case"))
                .checks()
                .get(0);
    }

    @Test
    void catchesCodeThatIsFortyPercentSlower() {
        assertThat(IntStream.range(0, 200).mapToObj(trial -> judge(0.05, arm -> arm == Arm.BASE ? 1 : 1.4)))
                .allMatch(check -> check.status() == Status.FAILED);
    }

    @Test
    void neverFailsUnchangedCodeOnANoisyMachine() {
        assertThat(IntStream.range(0, 1000).mapToObj(trial -> judge(0.25, arm -> 1)))
                .noneMatch(check -> check.status() == Status.FAILED);
    }

    @Test
    void passesCodeThatIsFasterOrWithinTheLimit() {
        assertThat(judge(0.01, arm -> arm == Arm.BASE ? 1 : 1.1).status()).isEqualTo(Status.PASSED);
        assertThat(judge(0.01, arm -> arm == Arm.BASE ? 1 : 0.5).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void isInconclusiveWhenTheControlDiffersToo() {
        assertThat(judge(0.01, arm -> arm == Arm.CANDIDATE ? 1.4 : 1).status()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void aRatioWithinTheLimitDoesNotPassIfItsIntervalIsWide() {
        int[] bases = {0};
        Check check = judge(0, arm -> arm == Arm.BASE ? (bases[0]++ % 2 == 0 ? 0.45 : 1.9) : 1);

        assertThat(check.detail()).startsWith("1.08 (0.29 to 4.06)");
        assertThat(check.status()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void needsARerunToAgree() {
        List<Arm> forks = new ArrayList<>();
        Check check = judge(0.01, arm -> {
            forks.add(arm);
            return forks.size() <= 3 * ROUNDS && arm != Arm.BASE ? 1.4 : 1;
        });
        assertThat(check.status()).isEqualTo(Status.PASSED);
        assertThat(check.detail()).contains("rerun");
    }

    @Test
    void isInconclusiveWhenTheBaseLacksTheCode() {
        assertThat(new SpeedTrial(cases -> Map.of(), 1.15, ROUNDS)
                        .judge(List.of("new"))
                        .checks())
                .extracting(Check::status)
                .containsExactly(Status.INCONCLUSIVE);
    }
}
