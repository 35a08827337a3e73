package org.pitchbench.accuracy.internal.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Grid;

class SpellingTest {
    @Test
    void aGridGivesEveryCombination() {
        assertThat(Grid.expand("warp:slope-step=0.5|1,voicing=off,frame=40|60"))
                .containsExactly(
                        "warp:slope-step=0.5,voicing=off,frame=40",
                        "warp:slope-step=0.5,voicing=off,frame=60",
                        "warp:slope-step=1,voicing=off,frame=40",
                        "warp:slope-step=1,voicing=off,frame=60");
        assertThat(Grid.expand("yin")).containsExactly("yin");
    }

    @Test
    void eachStepOfAChainedConditionMayBeAGrid() {
        assertThat(Grid.expand("room:rt60=300|600+white:snr=+5|10"))
                .containsExactly(
                        "room:rt60=300+white:snr=+5",
                        "room:rt60=300+white:snr=10",
                        "room:rt60=600+white:snr=+5",
                        "room:rt60=600+white:snr=10");
    }

    @Test
    void aTemplateIsSplitAtSpacesOutsideQuotesAndNothingIsExpanded() {
        assertThat(CommandWords.split("py  'my tracker.py' --in=\"{input}\" '' $HOME C:\\x '>'"))
                .containsExactly("py", "my tracker.py", "--in={input}", "", "$HOME", "C:\\x", ">");
        assertThatThrownBy(() -> CommandWords.split("py {input} > {output}"))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("without a shell");
        assertThatThrownBy(() -> CommandWords.split("py 'open")).hasMessageContaining("unclosed");
    }

    @Test
    void theVersionOfCodeFollowsItsContent(@TempDir Path classes) throws IOException {
        Path file = Files.writeString(classes.resolve("A.class"), "one");
        String first = new Digest().code(classes).hex();

        Files.writeString(file, "two");
        assertThat(new Digest().code(classes).hex()).isNotEqualTo(first);
        Files.writeString(file, "one");
        assertThat(new Digest().code(classes).hex()).isEqualTo(first);
    }
}
