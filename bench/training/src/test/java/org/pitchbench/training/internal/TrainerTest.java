package org.pitchbench.training.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.made.Augmentation;
import org.pitchbench.reference.shared.synthetic.RandomScene;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Truth;

class TrainerTest {
    private static CorpusEntry singer(String speaker, long seed) {
        RandomScene scene = RandomScene.of(RandomScene.Kind.SINGING, seed);
        return CorpusEntry.of(speaker + seed, scene::audio, scene::reference).withSpeaker(speaker);
    }

    private static Corpus corpus(String name, CorpusEntry... entries) {
        return new Corpus(name, Settings.DEFAULT.withRange(60, 1500), List.of(entries));
    }

    @Test
    void aLeftOutSpeakerIsTrackedWellAndTheSeedFixesTheModel(@TempDir Path folder) {
        CorpusEntry leftOut = singer("b", 2);
        List<Corpus> corpora = List.of(corpus("songs", singer("a", 1), leftOut));
        Trainer trainer = new Trainer(new TrainingSet(corpora, 4, 7), 7, line -> {});
        CrossValidation.track(trainer, Folds.bySpeaker(corpora, 2), List.of(corpus("songs", leftOut)), folder);

        for (String kind : List.of(CrossValidation.FILE_TRACKS, CrossValidation.LIVE_TRACKS)) {
            Track track = TrackFiles.read(folder.resolve(kind).resolve("songs/b2.csv"));
            assertThat(new Truth(leftOut.reference()).count(track).score(Score.F1))
                    .isGreaterThan(0.9);
        }
        Trainer again = new Trainer(new TrainingSet(corpora, 4, 7), 7, line -> {});
        assertThat(folder.resolve("fold-2.bin")).hasBinaryContent(again.train("a"::equals));
    }

    @Test
    void aModelNamesTheSpeakersItHeardAndNoOthers() {
        List<Corpus> corpora = List.of(corpus("songs", singer("a+", 1), singer("b", 2)));
        ModelHeader header = new ModelHeader(TrainingHeader.of(corpora, "a+"::equals));
        assertThat(header.values("speakers")).containsExactly("a+");
        assertThat(List.of("a+1", "takes/a+27", "b2", "aa1"))
                .filteredOn(header::namesSpeakerOf)
                .containsExactly("a+1", "takes/a+27");
    }

    @Test
    void aSpeakerOfTwoCorporaIsInOneFold() {
        List<Corpus> corpora = List.of(
                corpus("clean", singer("a", 1), singer("b", 2), singer("a", 3)),
                corpus("more", singer("b", 4), singer("c", 5)));
        assertThat(Folds.bySpeaker(corpora, 2)).containsExactly(Set.of("a", "c"), Set.of("b"));
    }

    @Test
    void aClipsTruthFollowsItsChangesOfSpeedAndTime() {
        Track.Builder reference = Track.builder(List.of());
        for (int row = 0; row < 100; row++) {
            reference.add(row * 0.01, 150 + row);
        }
        SourceRecording source = new SourceRecording(
                Audio.of(Tones.rich(SourceRecording.RATE_HZ, 1, t -> 150 + 100 * t), SourceRecording.RATE_HZ),
                reference.build(),
                true);
        ClipMaker maker = new ClipMaker(new Augmentation(1));
        int agreeing = 0;
        for (int seed = 0; seed < 20; seed++) {
            Clip clip = maker.make(source, true, new RandomSource(seed));
            Track track = Estimator.of("acf").track(Audio.of(clip.samples(), Clip.RATE_HZ));
            int frame = track.size() - 20;
            agreeing += Math.abs(Cents.of(track.f0Hz(frame)) - clip.truthCents(frame)) < 5 ? 1 : 0;
        }
        // Rooms and loud noise spoil the rest.
        assertThat(agreeing).isGreaterThanOrEqualTo(10);
    }

    @Test
    void closuresBecomeF0() {
        Track track = SourceRecording.fromClosures(new double[] {0.1, 0.108, 0.116, 0.124, 0.3, 0.305, 0.31});
        assertThat(track.f0Hz(22)).isCloseTo(125, within(1e-6));
        assertThat(track.isVoiced(40)).isFalse();
        assertThat(track.f0Hz(61)).isCloseTo(200, within(1e-6));
    }
}
