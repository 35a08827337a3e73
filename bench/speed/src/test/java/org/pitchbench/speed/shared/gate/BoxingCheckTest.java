package org.pitchbench.speed.shared.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.reports.shared.data.Check;

class BoxingCheckTest {
    private static Check judged(String output) {
        return BoxingCheck.judge("start 1", List.of("yin", "warp"), new Call(0, output, ""));
    }

    @Test
    void aStartPassesOnlyIfEveryEstimatorWasMeasuredAndNoneBoxed() {
        assertThat(judged("bytes 0.0\nbytes 184.0\n").status()).isEqualTo(Check.Status.PASSED);
        assertThat(judged("bytes 0.0\n").status()).isEqualTo(Check.Status.FAILED);
        Check boxed = judged("bytes 0.0\nbytes 4096.0\n");
        assertThat(boxed.status()).isEqualTo(Check.Status.FAILED);
        assertThat(boxed.detail()).startsWith("warp allocates 4096 bytes a frame");
    }
}
