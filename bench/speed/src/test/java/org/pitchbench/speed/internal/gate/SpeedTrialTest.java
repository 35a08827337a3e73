package org.pitchbench.speed.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.internal.data.Check;
import org.pitchbench.reports.internal.data.Check.Status;
import org.pitchbench.speed.internal.gate.SpeedTrial.Arm;

class SpeedTrialTest {
    private static final int ROUNDS = 4;
    private final Random random = new Random(1);

    private Check judge(double noise, ToDoubleFunction<Arm> time) {
        SpeedTrial.Fork fork =
                (arm, cases) -> Map.of("case", time.applyAsDouble(arm) * Math.exp(noise * random.nextGaussian()));
        return new SpeedTrial(fork, 1.15, ROUNDS, random).judge(List.of("case")).get(0);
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
    void needsARerunToAgree() {
        List<Arm> forks = new ArrayList<>();
        Check check = judge(0.01, arm -> {
            forks.add(arm);
            return forks.size() <= 3 * ROUNDS && arm != Arm.BASE ? 1.4 : 1;
        });
        assertThat(check.status()).isEqualTo(Status.PASSED);
        assertThat(check.detail()).contains("rerun");
        assertThat(IntStream.range(0, 3 * ROUNDS).mapToObj(round -> forks.subList(3 * round, 3 * round + 3)))
                .allSatisfy(round -> assertThat(round).containsExactlyInAnyOrder(Arm.values()))
                .map(round -> round.get(0))
                .contains(Arm.values());
    }

    @Test
    void isInconclusiveWhenTheBaseLacksTheCode() {
        SpeedTrial.Fork fork = (arm, cases) -> arm == Arm.BASE ? Map.of() : Map.of("new", 1.0);
        assertThat(new SpeedTrial(fork, 1.15, ROUNDS, random).judge(List.of("new")))
                .extracting(Check::status)
                .containsExactly(Status.INCONCLUSIVE);
    }
}
