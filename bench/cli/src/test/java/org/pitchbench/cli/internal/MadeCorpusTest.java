package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.cli.internal.Answer.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.Comparison;
import org.pitchbench.accuracy.ComparisonResult;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.Tracks;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.ScoreText;

class MadeCorpusTest {
    @TempDir
    Path folder;

    private Path own;
    private Path made;

    @BeforeEach
    void writeRecordings() throws IOException {
        own = folder.resolve("own");
        made = folder.resolve("made");
        for (int i = 0; i < 2; i++) {
            WavWriter.write16(own.resolve("voice" + i + "/take.wav"), Phrases.samples(i), Phrases.RATE_HZ);
        }
        Files.writeString(own.resolve("corpus.properties"), "min=70\nmax=500\nspeaker=voice(\\d)\n");
    }

    @Test
    void aConsensusCorpusKeepsItsRangeAndSpeakersAndItsReportNamesTheVoters() {
        Answer answer = call("reference", own, "--from", "consensus", "-e", "yin", "-e", "mpm", "-o", made);
        assertThat(answer.status()).as(answer.err()).isZero();
        Corpus corpus = Corpora.open(made);
        assertThat(corpus.problems()).isEmpty();
        assertThat(corpus.settings().minHz()).isEqualTo(70);
        assertThat(corpus.entries().get(1).speaker()).contains("1");
        assertThat(made.resolve("voice0/take.f0.csv")).content().startsWith("time,f0,weight\n0,0,1\n");

        Path noisy = folder.resolve("noisy");
        call("degrade", "--corpus", made, "--condition", "hum:snr=40", "-o", noisy);
        ComparisonResult result = Comparison.of("yin:frame=50", "acf").on(noisy).run();
        assertThat(result.scores("acf").f1()).isGreaterThan(0.95);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("made by consensus of yin, mpm"))
                .anyMatch(warning -> warning.startsWith("noisy: yin:frame=50 helped to make"));
    }

    @Test
    void aShiftedResynthesisMovesItsReferenceAndItsRange() {
        call("reference", own, "--from", "resynthesis", "--shift", 12, "-e", "yin", "-e", "mpm", "-o", made);
        Corpus corpus = Corpora.open(made);
        assertThat(corpus.settings().maxHz()).isEqualTo(1000);
        assertThat(corpus.entries().get(0).reference().f0Hz(50)
                        / Phrases.track(0, 0).f0Hz(50))
                .isBetween(1.98, 2.02);
    }

    @Test
    void aDegradedCorpusScoresAsItsConditionDoes() {
        for (int i = 0; i < 2; i++) {
            Tracks.write(own.resolve("voice" + i + "/take.f0.csv"), Phrases.track(i, 0));
        }
        String condition = "scene:sir=0..5,room=on";
        assertThat(call("degrade", "--corpus", own, "--condition", condition, "--seed", 4, "-o", made)
                        .status())
                .isZero();
        assertThat(Comparison.of("yin").on(made).run().scores("yin"))
                .usingRecursiveComparison()
                .isEqualTo(Comparison.of("yin")
                        .on(own)
                        .under(condition)
                        .withSeed(4)
                        .run()
                        .scores("yin"));
        assertThat(Corpora.open(made).entries().get(1).speaker()).contains("1");
    }

    @Test
    void aFactorialGivesEachFactorsCost() {
        call("reference", own, "--from", "consensus", "-e", "yin", "-e", "mpm", "-o", made);
        ComparisonResult result = Comparison.of("acf")
                .on(made)
                .under("clean", "scene:sir=-3", "room", "scene:sir=-3,room=on", "hum", "room+hum", "room+telephone")
                .run();
        Path report = folder.resolve("report");
        result.writeReport(report);
        List<Table> tables = RunFolder.read(report).figureGroups().stream()
                .filter(group -> group.title().equals("The cost of each factor"))
                .flatMap(group -> group.tables().stream())
                .toList();
        assertThat(tables).map(Table::title).containsExactly("scene:sir=-3,room=on", "room+hum");
        ToDoubleFunction<String> cost =
                condition -> result.scores("acf", "made", "clean").f1()
                        - result.scores("acf", "made", condition).f1();
        double scene = cost.applyAsDouble("scene:sir=-3");
        double room = cost.applyAsDouble("room");
        double both = cost.applyAsDouble("scene:sir=-3,room=on");
        assertThat(tables.get(0).rows().get(0).subList(2, 6))
                .map(cell -> cell.replaceFirst(" .*", ""))
                .isEqualTo(DoubleStream.of(scene, room, both, both - scene - room)
                        .mapToObj(ScoreText::percent)
                        .toList());
    }

    @Test
    void aBadRecordingIsListedAndTheRestAreLabelled() throws IOException {
        Files.writeString(own.resolve("broken.wav"), "RIFF");
        Answer answer = call("reference", own, "--from", "consensus", "-e", "yin", "-e", "mpm", "-o", made);
        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains("broken.wav", "2 labelled, 1 left out");
        assertThat(call("reference", own, "--from", "egg", "-o", folder.resolve("egg"))
                        .err())
                .contains("is mono, and has no laryngograph file beside it", "0 labelled");
        assertThat(folder.resolve("egg")).doesNotExist();
    }

    @Test
    void wrongCallsWriteNothing() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("taken"));
        Files.writeString(taken.resolve("notes.txt"), "mine");
        for (Path output : List.of(own, own.resolve("inside"), folder, taken)) {
            assertThat(call("reference", own, "--from", "consensus", "-o", output)
                            .status())
                    .isEqualTo(Exit.WRONG_CALL);
        }
        for (String option : List.of("--shift=2", "--egg-channel=2", "-e=yin")) {
            assertThat(call("reference", own, "--from", "consensus", option, "-o", made)
                            .status())
                    .isEqualTo(Exit.WRONG_CALL);
        }
        assertThat(call("degrade", "--condition", "white:snr=0|10", "-o", made).err())
                .contains("is a grid");
        assertThat(made).doesNotExist();
        assertThat(taken.toFile().list()).containsExactly("notes.txt");
    }
}
