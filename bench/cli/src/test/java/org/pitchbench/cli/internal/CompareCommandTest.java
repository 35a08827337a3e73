package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reports.shared.data.Accuracy;

class CompareCommandTest {
    @TempDir
    Path folder;

    PhraseCorpus scoring;

    @BeforeEach
    void writeCorpus() {
        scoring = new PhraseCorpus(folder);
    }

    @Test
    void theSuiteLeavesOutNotesBeyondTheGivenRange() {
        Path output = folder.resolve("high");

        Answer answer = Answer.call("compare", "-e", "mpm", "--min", 2000, "--max", 3900, "--no-timing", "-o", output);

        assertThat(answer.err()).doesNotContain("outside the range");
        assertThat(output.resolve("files.csv"))
                .content()
                .contains(",piccolo,", ",whistle,")
                .hasLineCount(3);
    }

    @Test
    void writesARowForEachPointOfBothGrids() {
        Answer answer = scoring.compare(
                "-e",
                "yin:frame=50|60",
                "--condition",
                "white:snr=20|0",
                "--detail",
                "phrases/" + PhraseCorpus.name(2));

        assertThat(answer.status()).isZero();
        assertThat(answer.out()).contains("yin:frame=50", "yin:frame=60", "white:snr=0");
        assertThat(scoring.run().accuracy().cells()).hasSize(4);
        assertThat(scoring.run().accuracy().details().get(0).recording()).isEqualTo(PhraseCorpus.name(2));
    }

    @Test
    void blamesAShiftOnTheTrackOrOnTheCorpus() {
        String late = "late=" + scoring.tracks("late", 0.01);

        assertThat(scoring.compare("--tracks", late, "--tracks", "exact=" + scoring.tracks("exact", 0))
                        .err())
                .contains("warning: late: Its tracks are 10 ms late on phrases")
                .doesNotContain("warning: exact");
        assertThat(scoring.compare("--tracks", late, "--tracks", late).err())
                .contains("warning: phrases: 2 of 2 variants are about 10 ms late");
    }

    @Test
    void aRerunRedoesOnlyWhatIsMissingChangedOrDamaged() throws IOException {
        scoring.compare("-e", "yin");
        Accuracy first = scoring.run().accuracy();
        assertThat(scoring.compare("-e", "yin").err()).contains("Took 3 tracks");
        assertThat(scoring.run().accuracy()).isEqualTo(first);

        WavWriter.write16(scoring.corpus.resolve(PhraseCorpus.name(0) + ".wav"), Phrases.samples(9), Phrases.RATE_HZ);
        assertThat(scoring.compare("-e", "yin", "-e", "acf").err()).contains("Took 2 tracks");
        assertThat(scoring.compare("-e", "yin", "--min", "70").err()).doesNotContain("Took");

        try (Stream<Path> files = Files.walk(scoring.output.resolve(".cache"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".gz")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertThat(scoring.compare("-e", "yin").err()).doesNotContain("Took");
    }

    @Test
    void aKeptTimingSaysSo() {
        scoring.timedCompare("-e", "yin");
        Accuracy first = scoring.run().accuracy();
        scoring.timedCompare("-e", "yin");
        Accuracy second = scoring.run().accuracy();

        assertThat(first.ranking().get(0).cpuMsPerSecond())
                .isPositive()
                .isEqualTo(second.ranking().get(0).cpuMsPerSecond());
        assertThat(first.method()).doesNotContain("earlier run");
        assertThat(second.method()).contains("kept from an earlier run");
    }

    @Test
    void aBadRecordingIsListedAndTheRestAreScored() {
        scoring.write("phrases/" + PhraseCorpus.name(1) + ".wav", "<html>Not found</html>");

        Answer answer = scoring.compare("-e", "yin");

        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains("Left out " + PhraseCorpus.name(1));
        assertThat(scoring.run().accuracy().recordings()).hasSize(2);

        Stream.of(0, 2).forEach(number -> scoring.write("phrases/" + PhraseCorpus.name(number) + ".wav", ""));
        assertThat(scoring.compare("-e", "yin").err()).contains("no recording that can be scored");
        assertThat(scoring.run().accuracy().recordings())
                .as("the last report stays")
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-e nothing; 2; there is no estimator",
                "-e yin --max 5000; 2; yin refuses phrases/",
                "-e yin --detail phrases/none; 2; there is no recording",
                "--condition clean --condition clean; 2; comes twice",
                "--tracks nameless; 2; NAME=DIR",
                "--tracks a=no-such-folder; 3; no-such-folder",
                "--tracks a=src --condition white; 2; no condition can be applied",
                "--tracks a=src; 3; holds no track",
                "--command a=./no-such-program{input}; 2; there is no program",
                "--plugin no-such.jar; 3; no such file",
                "--plugin pom.xml; 3; cannot be read",
                "--time-limit 0; 2; time limit"
            })
    void refusesInALine(String words, int status, String message) {
        Answer answer = scoring.compare((Object[]) words.split(" "));

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.err()).contains(message).hasLineCount(1);
        assertThat(scoring.output.resolve("index.html")).doesNotExist();
    }

    @Test
    void reproducesThePublishedScoresOfOtherTrackers() {
        List<Object> call = new ArrayList<>(List.of("compare", "-o", scoring.output));
        call.addAll(List.of("--corpus", Needs.data("corpora/speech"), "--corpus", Needs.data("glottal")));
        call.addAll(List.of("--tracks", "praat=" + Needs.data("peers/praat")));
        call.addAll(List.of("--tracks", "reaper=" + Needs.data("peers/reaper")));

        assertThat(Answer.call(call.toArray()).out()).containsPattern("reaper +glottal +\\d+ +96\\.8");
        assertThat(scoring.f1("praat")).isCloseTo(0.805, within(0.0005));
        assertThat(scoring.f1("reaper")).isCloseTo(0.838, within(0.0005));
    }

    @Test
    void aRecordingUnderOneLongestPeriodIsListedAndNotScored() {
        WavWriter.write16(scoring.corpus.resolve("blip.wav"), new float[Phrases.RATE_HZ / 100], Phrases.RATE_HZ);
        scoring.write("phrases/blip.f0.csv", "time,f0\n0.005,440\n");
        Path tracks = folder.resolve("tracks");
        Answer.call("track", scoring.corpus, "-e", "yin", "-o", tracks);

        Answer scored = Answer.call("score", scoring.corpus, tracks, "--json");
        for (Answer answer : List.of(scored, scoring.compare("-e", "yin"))) {
            assertThat(answer.status()).isZero();
            assertThat(answer.err()).contains("blip.wav: is shorter than one period of 50 Hz");
        }
        assertThat(scoring.run().accuracy().recordings()).hasSize(PhraseCorpus.RECORDINGS);
        assertThat(scored.out()).contains("\"recordings\":" + PhraseCorpus.RECORDINGS);

        scoring.compare("-e", "yin", "--min", "101");
        assertThat(scoring.run().accuracy().recordings()).hasSize(PhraseCorpus.RECORDINGS + 1);
    }

    @Test
    void refusesABadSpeakerPatternInTwoLines() {
        Answer answer = scoring.compare("--speaker", "(");

        assertThat(answer.status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(answer.err()).contains("'(' is not a regular expression").hasLineCount(2);
    }
}
