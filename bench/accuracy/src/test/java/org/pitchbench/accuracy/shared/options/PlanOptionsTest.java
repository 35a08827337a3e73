package org.pitchbench.accuracy.shared.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PlanOptionsTest {
    private static String settings(String... words) {
        PlanOptions options = CommandLine.populateCommand(new PlanOptions(), words);
        String first = options.trialSettings();
        assertThat(options.trialSettings()).as("asking changes no option").isEqualTo(first);
        return first;
    }

    @Test
    void eachSettingShowsAndNoChoiceOfTrackersOrDataDoes() {
        assertThat(Stream.of(
                                "--threads=1",
                                "--min=60",
                                "--max=900",
                                "--hop=5",
                                "--channel=2",
                                "--speaker=^a",
                                "--seed=2",
                                "--cents=20",
                                "--keep-tracks",
                                "--live",
                                "--block=2",
                                "--deadlines=30")
                        .map(PlanOptionsTest::settings))
                .doesNotHaveDuplicates();
        assertThat(settings("-e", "yin", "--python=a.py", "--corpus=a", "--condition=room", "--threads=7"))
                .isEqualTo(settings());
    }
}
