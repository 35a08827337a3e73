package org.pitchbench.engine.internal.method.fused;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.model.ModelHeader;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;

class FusedModelTest {
    private final byte[] bytes = FusedModel.of("").toBytes();

    @TempDir
    Path folder;

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("model.bin"), content);
    }

    @Test
    void aWrittenModelGivesTheSameTrack() throws IOException {
        Audio audio = Audio.of(Tones.rich(8000, 0.3, t -> 120 + 200 * t), 8000);
        assertThat(Estimator.of("fused:model=" + file(bytes)).track(audio))
                .isEqualTo(Estimator.of("fused").track(audio));
    }

    @Test
    void aStoredModelOfVersion1StillTracks() {
        Path stored = Needs.projectRoot()
                .resolve("engine/src/test/resources/org/pitchbench/engine/internal/method/fused/version-1.bin");
        Track track =
                Estimator.of("fused:model=" + stored).track(Audio.of(Tones.rich(8000, 0.5, t -> 120 + 200 * t), 8000));
        assertThat(Tones.worst(Tones.errorsCents(track, 0.1, 0.4, t -> 120 + 200 * t)))
                .isLessThan(10);
    }

    @Test
    void aFileIsReadOnceUntilItChanges() throws IOException {
        String name = file(bytes).toString();
        FusedModel first = FusedModel.of(name);
        assertThat(FusedModel.of(name)).isSameAs(first);
        file(new FusedModel(new ModelHeader("corpus=other\n"), first.screen(), first.frame(), first.context())
                .toBytes());
        assertThat(FusedModel.of(name).header().values("corpus")).containsExactly("other");
    }

    @Test
    void aHiddenLayerMayBeNarrowerThanTheOutputs() throws IOException {
        FusedModel shipped = FusedModel.of("");
        Network narrow = new Network(
                List.of(new Network.Layer(ContextFeatures.FEATURES, 4), new Network.Layer(4, CandidateScorer.OUTPUTS)));
        Path file = file(new FusedModel(shipped.header(), shipped.screen(), shipped.frame(), narrow).toBytes());
        assertThat(Estimator.of("fused:model=" + file).track(Audio.of(Tones.rich(8000, 0.3, t -> 150), 8000)))
                .hasSize(30);
    }

    @Test
    void aLaterVersionIsRefusedByName() throws IOException {
        bytes[11] = 3;
        Path file = file(bytes);
        assertThatThrownBy(() -> FusedModel.of(file.toString())).hasMessageContainingAll("model.bin", "version 3");
    }

    @Test
    void anyDamageIsAnInputError() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int at = random.nextInt(trial % 4 < 2 ? 40 : bytes.length);
            byte[] damaged = Arrays.copyOf(bytes, trial % 2 == 0 ? at : bytes.length);
            if (at < damaged.length) {
                damaged[at] ^= (byte) (1 + random.nextInt(255));
            }
            Path file = file(damaged);
            assertThatThrownBy(() -> FusedModel.of(file.toString()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("model.bin");
        }
    }
}
