package org.pitchbench.reference;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Mutations;

class CorporaTest {
    private static final String REFERENCE = "time,f0\n0,0\n0.5,100\n0.99,0\n";

    @TempDir
    Path folder;

    private void recordings(String... names) {
        for (String name : names) {
            WavWriter.write16(folder.resolve(name), new float[8000], 8000);
        }
    }

    private void files(String text, String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        }
    }

    private CorpusEntry onlyEntry() {
        List<Corpus> corpora = Corpora.openAll(folder);
        assertThat(corpora)
                .extracting(Corpus::name)
                .containsExactly(folder.getFileName().toString());
        assertThat(corpora.get(0).problems()).isEmpty();
        assertThat(corpora.get(0).entries()).hasSize(1);
        return corpora.get(0).entries().get(0);
    }

    @Test
    void whatHasNoPartnerIsListed() throws IOException {
        recordings("a.wav", "a.mp3", "deep/b.WAV", "lonely.wav", "._a.wav", "__MACOSX/a.wav");
        files(REFERENCE, "a.f0.csv", "deep/B.F0.CSV", "orphan.f0.csv", "README.txt", "out/lonely.csv");
        files("an estimate", "a.csv");

        Corpus corpus = Corpora.open(folder);

        assertThat(corpus.entries()).extracting(CorpusEntry::name).containsExactly("a", "deep/b");
        assertThat(corpus.entries().get(0).reference().f0Hz(1)).isEqualTo(100);
        assertThat(corpus.entries().get(0).audioPath()).contains(folder.resolve("a.wav"));
        assertThat(corpus.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("lonely.wav: has no reference"),
                        problem -> assertThat(problem).contains("a.mp3: has the same reference as"),
                        problem -> assertThat(problem).contains("orphan.f0.csv: has no recording"));
    }

    @Test
    void aFolderOfCorporaKeepsEachOnesRangeAndListsTheRest() throws IOException {
        recordings("speech/ann_1.wav", "marks/b.wav", "noise/rain.wav");
        files(REFERENCE, "speech/ann_1.f0.csv");
        files("time\n0.25\n", "marks/b.gci.csv");
        files("\uFEFFMIN = 60\r\nmax=400\r\nspeaker=^(\\w+)_\r\n", "speech/corpus.properties");

        List<Corpus> corpora = Corpora.openAll(folder);

        assertThat(corpora).extracting(Corpus::name).containsExactly("marks", "speech");
        assertThat(corpora.get(0).problems()).singleElement().asString().contains("rain.wav: has no reference");
        assertThat(corpora.get(0).entries().get(0).hasReference()).isFalse();
        assertThat(corpora.get(0).entries().get(0).closures().orElseThrow()).containsExactly(0.25);
        assertThat(corpora.get(1).settings()).hasToString("60 to 400 Hz every 10 ms");
        assertThat(corpora.get(1).entries().get(0).speaker()).contains("ann");
        assertThat(Corpora.open(folder.resolve("speech"), new CorpusOptions(null, Pattern.compile("^.")))
                        .entries()
                        .get(0)
                        .speaker())
                .contains("a");
    }

    @Test
    void aChoiceBetweenTwoReferencesIsNotSilent() throws IOException {
        recordings("audio/a.wav");
        files(REFERENCE, "annotations/a.csv", "pitch/a.csv");

        assertThat(Corpora.open(folder).problems()).singleElement().asString().contains("pitch/a.csv: could also be");
    }

    @Test
    void ptdbTug() throws IOException {
        recordings("FEMALE/MIC/F01/mic_F01_sa1.wav", "FEMALE/LAR/F01/lar_F01_sa1.wav");
        files("0.0 0.0 1.0 0.1\n200.0 1.0 9.0 0.9\n".repeat(47), "FEMALE/REF/F01/ref_F01_sa1.f0");

        assertThat(onlyEntry().speaker()).contains("F01");
        assertThat(onlyEntry().reference().timeSeconds(1)).isEqualTo(0.032);
    }

    @Test
    void mir1kIsItsRightChannel() throws IOException {
        recordings("UndividedWavfile/amy_1.wav");
        WavWriter.write16(folder.resolve("Wavfile/amy_1_01.wav"), new float[] {0.25f, 0.5f, 0.25f, -0.5f}, 16_000);
        files("0\n69\n", "PitchLabel/amy_1_01.pv");
        files("la la", "Lyrics/amy_1_01.txt", "UnvoicedFrameLabel/amy_1_01.unv");
        assertThat(onlyEntry().audio().samples()).hasSize(4);

        Path wav = folder.resolve("Wavfile/amy_1_01.wav");
        byte[] stereo = Files.readAllBytes(wav);
        stereo[22] = 2;
        stereo[32] = 4;
        Files.write(wav, stereo);

        assertThat(onlyEntry().audio().samples()).containsExactly(0.5f, -0.5f);
        assertThat(onlyEntry().speaker()).contains("amy");
        assertThat(onlyEntry().reference().f0Hz(1)).isEqualTo(440);
    }

    @Test
    void fdaInItsOwnArchive() throws IOException {
        files("header\f0 100\n20 100\n=\n", "rl/rl001.fx", "rl/rl001.lar");
        Files.write(
                folder.resolve("rl/rl001.sig"),
                ByteBuffer.allocate(4000).putShort((short) 0x4000).array());

        assertThat(onlyEntry().audio().sampleRateHz()).isEqualTo(20_000);
        assertThat(onlyEntry().audio().samples()).startsWith(0.5f, 0);
        assertThat(onlyEntry().reference().size()).isEqualTo(7);
        assertThat(onlyEntry().speaker()).contains("rl");
    }

    @ParameterizedTest
    @CsvSource({
        "Audio/vocadito_1.wav, Annotations/F0/vocadito_1_f0.csv, Annotations/Notes/vocadito_1_notesA1.csv",
        "audio_stems/A_B_STEM_01.RESYN.wav, annotation_stems/A_B_STEM_01.RESYN.csv, annotation_stems/._A.RESYN.csv"
    })
    void referencesInAFolderBesideTheAudio(String recording, String reference, String other) throws IOException {
        recordings(recording);
        files("0,0\n0.5,100\n", reference, other, "metadata.csv");

        assertThat(onlyEntry().reference().f0Hz(1)).isEqualTo(100);
    }

    @Test
    void aSparseReferenceIsFilledToTheEndAndAShortOneDrawsAWarning() throws IOException {
        recordings("short.wav", "sparse.wav");
        files("0,0\n0.1,100\n", "short.f0.csv");
        files("0.1,100\n0.2,100\n", "sparse.f0.csv");

        assertThat(Corpora.open(folder).entries())
                .map(entry -> entry.warnings(entry.audio(), entry.reference()))
                .satisfiesExactly(
                        warnings -> assertThat(warnings)
                                .singleElement()
                                .asString()
                                .contains("lasts 1.00 s, but its reference lasts 0.10 s"),
                        warnings -> assertThat(warnings).isEmpty());
    }

    @Test
    void badPropertiesAndEmptyFoldersAreBadInput() throws IOException {
        assertThatThrownBy(() -> Corpora.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no recording");
        recordings("a.wav");
        files(REFERENCE, "a.f0.csv");
        files("fmin=60\n", "corpus.properties");
        assertThatThrownBy(() -> Corpora.open(folder)).hasMessageContainingAll("'fmin'", "nearest is 'min'");
        files("Speakers=.\n", "corpus.properties");
        assertThatThrownBy(() -> Corpora.open(folder)).hasMessageContaining("nearest is 'speaker'");
        files("min=700\nmax=600\n", "corpus.properties");
        assertThatThrownBy(() -> Corpora.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("corpus.properties");

        Mutations.survive("properties", "min=60\nmax=600\nchannel=1\nspeaker=^(\\w+)_\n".getBytes(UTF_8), bytes -> {
            Files.write(folder.resolve("corpus.properties"), bytes);
            Corpora.open(folder);
        });
    }

    @Test
    void anEntrySaysHowItWasMade() throws IOException {
        recordings("a.wav");
        files(REFERENCE, "a.f0.csv");
        files("min=60\nreference=consensus\nreference.voters=yin warp\n", "corpus.properties");

        assertThat(onlyEntry().withSpeaker("ann").provenance())
                .isEqualTo(Map.of("reference", "consensus", "reference.voters", "yin warp"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Wavfile/10161_chorus.wav | PitchLabel/10161_chorus.pv | 57~ | Lyrics/10161_chorus.lab | 60 to 1100 |",
                "Audio/vocadito_1.wav | Annotations/F0/vocadito_1_f0.csv | 0,220~ | vocadito_metadata.csv | 60 to 1100 |",
                "audio_stems/A_B_STEM_01.RESYN.wav | annotation_stems/A_B_STEM_01.RESYN.csv | 0,220~ | a.txt | 30 to 2100 | A",
                "audio/A_B_STEM_08.wav | pitch/A_B_STEM_08.csv | 0,220~ | medleydb_pitch_metadata.json | 30 to 2100 | A",
                "Deblas/01-D_Ann.wav | Deblas/01-D_Ann.f0.Corrected | 0 0.1 440 220~ | Deblas/01-D_Ann.notes.Corrected | 60 to 1100 | Ann",
                "audio_wav_22050_mono/DCS_LI_Take04_B2_LRX.wav | annotations_csv_F0_manual/DCS_LI_Take04_B2_LRX.csv | 0,220~ | audio_wav_22050_mono/DCS_LI_Take04_B2_DYN.wav | 60 to 1200 | B2",
                "audio_mono-mic/03_BN3_solo_mic.wav | annotation/03_BN3_solo.jams | {\"annotations\": [{\"namespace\": \"pitch_hz\", \"data\": [{\"time\": 0, \"value\": 220}]}]} | audio_mono-mic/03_BN3_comp_mic.wav | 70 to 1400 | 03"
            })
    void whatMirdataDownloadsPairsAsItLiesWithItsOwnRange(
            String recording, String reference, String text, String other, String range, String speaker)
            throws IOException {
        recordings(recording);
        files(text.replace('~', '\n').repeat(reference.endsWith(".pv") ? 31 : 1), reference, other);

        assertThat(onlyEntry().reference().f0Hz(0)).isEqualTo(220);
        assertThat(onlyEntry().speaker().orElse(null)).isEqualTo(speaker);
        assertThat(Corpora.open(folder).settings().toString()).startsWith(range);
    }

    @Test
    void ourOwnEstimateBesideTheAudioIsNoReference() throws IOException {
        recordings("a.wav");
        files("time,f0,confidence,guess\n0.000000,0.0000,0.0000,0.0000\n0.010000,300.0000,0.9312,0.0000\n", "a.csv");
        assertThatThrownBy(() -> Corpora.open(folder)).hasMessageContaining("only estimates that pitchbench wrote");

        files(REFERENCE, "a.txt");
        Corpus corpus = Corpora.open(folder);

        assertThat(corpus.entries().get(0).reference().f0Hz(1)).isEqualTo(100);
        assertThat(corpus.problems()).singleElement().asString().contains("a.csv: is an estimate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.f0.csv", "a.txt", "a.PitchTier", "a.est", "a.jams"})
    void whatMayBeOurOwnEstimateDrawsAWarning(String name) {
        recordings("a.wav");
        Tracks.write(
                folder.resolve(name),
                Track.builder(List.of()).add(0, 200, 0.9, 0).add(0.01, 0).build());

        assertThat(Corpora.open(folder).problems())
                .singleElement()
                .asString()
                .contains(name + ": was written by pitchbench");
    }

    @Test
    void aReferenceThatIsEmptyUnvoicedOrOutOfRangeIsNotScoredInSilence() throws IOException {
        recordings("a.wav", "b.wav", "c.wav");
        files("time,f0\n", "a.f0.csv");
        files("time,f0\n0,\n0.99,\n", "b.f0.csv");
        files("time,f0\n0,0\n0.2,41\n0.4,49.5\n0.6,100\n0.8,100\n0.99,0\n", "c.f0.csv");
        List<CorpusEntry> entries = Corpora.open(folder).entries();

        assertThatThrownBy(entries.get(0)::reference).hasMessageContaining("a.f0.csv: has no rows");
        assertThat(entries.subList(1, 3))
                .map(entry -> String.join("", entry.warnings(entry.audio(), entry.reference(), Settings.DEFAULT)))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("has no F0"),
                        warning -> assertThat(warning).contains("25% of the reference", "from 41 to 100 Hz"));
    }

    @Test
    void aTrackOfOursNeverHidesAReference() throws IOException {
        recordings("a.wav");
        files(REFERENCE, "a.csv");
        Tracks.write(
                folder.resolve("a.PitchTier"),
                Track.builder(List.of()).add(0, 200).add(0.01, 200).build());

        assertThat(Corpora.open(folder).entries().get(0).reference().f0Hz(1)).isEqualTo(100);
    }

    @Test
    void aSingerOfTonasIsOneSpeakerUnderAnySpelling() throws IOException {
        for (String name : List.of(
                "Deblas/01-D_AMairena", "Martinetes1/24-M1_AMairena-Martinete", "Martinetes1/38-M1_AntonioMairena")) {
            recordings(name + ".wav");
            files("0 0.1 440 220\n", name + ".f0.Corrected");
        }
        assertThat(Corpora.open(folder).entries())
                .extracting(entry -> entry.speaker().orElseThrow())
                .containsExactly("AMairena", "AMairena", "AMairena");

        Files.writeString(
                folder.resolve("TONAS-Metadata.txt"),
                String.join(
                        "\r\n",
                        "01-D_AMairena.wav\tDebla\tOne\tAnn",
                        "24-M1_AMairena-Martinete.wav\tM1\tTwo\tBob",
                        "38-M1_AntonioMairena.wav\tM1\tThree\tAnn"),
                UTF_16);
        assertThat(Corpora.open(folder).entries())
                .extracting(entry -> entry.speaker().orElseThrow())
                .containsExactly("Ann", "Bob", "Ann");
    }
}
