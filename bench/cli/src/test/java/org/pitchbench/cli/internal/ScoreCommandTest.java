package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.cli.internal.Answer.call;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
    @TempDir
    Path folder;

    PhraseCorpus scoring;

    @BeforeEach
    void writeCorpus() {
        scoring = new PhraseCorpus(folder);
    }

    private static JsonNode json(Answer answer) throws IOException {
        return new ObjectMapper().readTree(answer.out());
    }

    @Test
    void printsFractionsAndNullForWhatIsUndefined() throws IOException {
        JsonNode scores = json(call(
                "score",
                scoring.write("a.txt", "0 100\n0.01 100\n0.02 100\n"),
                scoring.write("b.txt", "0 100\n0.01 -100\n0.02 0\n"),
                "--json"));

        assertThat(scores.get("f1").asDouble()).isEqualTo(0.5);
        assertThat(scores.get("raw_pitch_accuracy").asDouble()).isEqualTo(2 / 3.0);
        assertThat(scores.get("voicing_false_alarm").isNull()).isTrue();
    }

    @Test
    void trackThenScoreEqualsCompare() throws IOException {
        Path tracks = folder.resolve("tracks");
        assertThat(call("track", scoring.corpus, "-e", "yin", "-o", tracks).status())
                .isZero();
        JsonNode scores = json(call("score", scoring.corpus, tracks, "--json"));
        scoring.compare("-e", "yin");

        assertThat(scoring.run().accuracy().cells().get(0).pooled().byName())
                .hasSize(17)
                .allSatisfy(
                        (key, value) -> assertThat(scores.get(key).asDouble()).isCloseTo(value, within(1e-12)));
    }

    @Test
    void aMissingEstimateIsNamedAndCountsAsUnvoiced() throws IOException {
        Path tracks = scoring.tracks("tracks", 0);
        Files.delete(tracks.resolve(PhraseCorpus.name(1) + ".csv"));

        Answer answer = call("score", scoring.corpus, tracks, "--json");

        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains(PhraseCorpus.name(1));
        assertThat(json(answer).get("f1").asDouble()).isEqualTo(0.8);
    }

    @Test
    void warnsOfAShiftAndRefusesAFolderAgainstAFile() {
        assertThat(call("score", scoring.corpus, scoring.tracks("early", -0.02)).err())
                .contains("20 ms early");
        assertThat(call("score", scoring.corpus, scoring.write("a.txt", "0 100\n"))
                        .status())
                .isEqualTo(Exit.WRONG_CALL);
    }
}
