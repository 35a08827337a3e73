package org.pitchbench.speed.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.scores.shared.Check;

class BoxingCheckTest {
    private static Check judged(String... bytes) {
        String output = Arrays.stream(bytes)
                .map(figure -> "bytes 9999\nbytes " + figure + "\n")
                .collect(Collectors.joining());
        return BoxingCheck.judge("start 1", List.of("yin", "warp"), new Call(0, output, ""));
    }

    @Test
    void aStartPassesOnlyIfEveryEstimatorWasMeasuredAndNoneBoxed() {
        assertThat(judged("0.0", "184.0").status()).isEqualTo(Check.Status.PASSED);
        assertThat(judged("0.0").status()).isEqualTo(Check.Status.FAILED);
        Check boxed = judged("0.0", "4096.0");
        assertThat(boxed.status()).isEqualTo(Check.Status.FAILED);
        assertThat(boxed.detail()).startsWith("warp allocates 4096 bytes a frame");
    }
}
