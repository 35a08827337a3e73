package org.pitchbench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Truth;

class MirEvalTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void matchesTheLibrarysOwnResults(int number) throws IOException {
        Path folder = Needs.data("oracles/mir_eval");
        Counts counts = new Truth(TrackFiles.read(folder.resolve("ref0" + number + ".txt")))
                .count(TrackFiles.read(folder.resolve("est0" + number + ".txt")));

        JsonNode expected = new ObjectMapper()
                .readTree(folder.resolve("output0" + number + ".json").toFile());
        assertThat(expected.properties())
                .hasSize(5)
                .allSatisfy(result -> assertThat(counts.score(Score.named(
                                result.getKey().toLowerCase(Locale.ROOT).replace(' ', '_'))))
                        .isCloseTo(result.getValue().asDouble(), within(1e-9)));
    }
}
