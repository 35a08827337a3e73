package org.pitchbench.speed.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.internal.gate.Slowdown.Arm;

/** The gate on a made-up machine, whose clock moves only when something is timed. */
class SpeedGateTest {
    private final Random random = new Random(1);
    private long nanos;
    private int starts;

    /** The deviations of the logarithm of a start's luck, and of a single measurement. */
    private double luck = 0.03;

    private double jitter = 0.05;

    /** Every other 3 s take twice as long, and one measurement in twenty is interrupted. */
    private double measure(double ms) {
        double spell = nanos / 3_000_000_000L % 2 + 1.0;
        double taken = ms * spell * Math.exp(jitter * random.nextGaussian()) * (random.nextInt(20) == 0 ? 5 : 1);
        nanos += (long) (1e6 * taken);
        return taken;
    }

    private SpeedGate.Findings gate(List<String> names, ToDoubleBiFunction<String, Arm> ms) {
        return new SpeedGate(SpeedGate.USUAL_LIMIT, SpeedGate.USUAL_ROUNDS, (done, planned) -> {})
                .judge(
                        names,
                        (arm, open) -> {
                            starts++;
                            return name -> {
                                double own = ms.applyAsDouble(name, arm) * Math.exp(luck * random.nextGaussian());
                                return Double.isNaN(own) ? Optional.empty() : Optional.of(() -> measure(own));
                            };
                        },
                        () -> nanos);
    }

    private Status status(ToDoubleFunction<Arm> ms) {
        return gate(List.of("mine"), (name, arm) -> ms.applyAsDouble(arm))
                .checks()
                .get(0)
                .status();
    }

    private List<Status> many(double timesAsLong) {
        return Stream.generate(() -> status(arm -> arm == Arm.OLD ? 20 : 20 * timesAsLong))
                .limit(200)
                .toList();
    }

    @Test
    void unchangedCodePassesInFewRounds() {
        assertThat(many(1))
                .doesNotContain(Status.FAILED)
                .filteredOn(Status.INCONCLUSIVE::equals)
                .as("at most one gate in twenty")
                .hasSizeLessThanOrEqualTo(10);
        assertThat(starts / 3.0 / 200).isLessThan(4.5);
    }

    @Test
    void codeThatIsFortyPercentSlowerFailsAndFasterCodePasses() {
        assertThat(many(1.4))
                .doesNotContain(Status.PASSED)
                .filteredOn(Status.INCONCLUSIVE::equals)
                .hasSizeLessThanOrEqualTo(10);
        assertThat(many(0.5)).containsOnly(Status.PASSED);
    }

    @Test
    void aVeryNoisyMachineSeldomGivesAWrongVerdict() {
        luck = 0.2;
        jitter = 0.3;
        assertThat(many(1))
                .contains(Status.INCONCLUSIVE)
                .filteredOn(Status.FAILED::equals)
                .hasSizeLessThan(3);
        assertThat(many(1.6)).filteredOn(Status.PASSED::equals).hasSizeLessThan(3);
    }

    @Test
    void cannotTellWhenTheControlDiffersToo() {
        assertThat(status(arm -> arm == Arm.NEW ? 30 : 20)).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void anUnluckyFirstRoundFailsNothing() {
        assertThat(status(arm -> starts <= 3 && arm != Arm.OLD ? 30 : 20)).isEqualTo(Status.PASSED);
    }

    @Test
    void whatASideCannotRunOrTimeIsNotAPassAndIsNotTriedAgain() {
        assertThat(status(arm -> arm == Arm.OLD ? Double.NaN : 20)).isEqualTo(Status.INCONCLUSIVE);
        assertThat(status(arm -> 0)).isEqualTo(Status.INCONCLUSIVE);
        assertThat(starts).isEqualTo(6);
    }

    @Test
    void eachNameHasItsOwnVerdictAndAFailureNamesItsLimit() {
        SpeedGate.Findings found =
                gate(List.of("quick", "slow"), (name, arm) -> arm == Arm.OLD ? 20 : name.equals("slow") ? 60 : 5);

        assertThat(found.changes())
                .extracting(OldAgainstNew.SpeedChange::verdict)
                .containsExactly("faster", "slower");
        assertThat(found.changes().get(1).timeRatio()).isCloseTo(3, within(0.3));
        assertThat(found.checks().get(1).detail()).contains("--limit allows 1.15");
    }

    @Test
    void aSlowTrackerGetsFewTurns() {
        jitter = 0;
        luck = 0;
        status(arm -> 3000);
        // Three turns of three sides in a round, each of 3 to 6 s but for interruptions.
        assertThat(nanos / 1e9 / (starts / 3.0)).isBetween(27.0, 100.0);
    }
}
