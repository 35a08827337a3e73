package org.pitchbench.engine.internal.method.salience;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.model.ModelFiles;
import org.pitchbench.engine.testing.Tones;

class SalienceModelTest {
    private static final Audio GLIDE = Audio.of(Tones.rich(8000, 0.2, t -> 120 + 200 * t), 8000);

    @TempDir
    Path folder;

    private byte[] bytes;

    @BeforeEach
    void readTheBuiltInModel() throws IOException {
        try (InputStream in = SalienceModel.class.getResourceAsStream("salience.bin")) {
            bytes = in.readAllBytes();
        }
    }

    private Track track(String name, byte[] model) throws IOException {
        return Estimator.of("salience:model=" + Files.write(folder.resolve(name), model))
                .track(GLIDE);
    }

    @Test
    void aCopyGivesTheSameTrack() throws IOException {
        assertThat(track("copy.bin", bytes)).isEqualTo(Estimator.of("salience").track(GLIDE));
    }

    @Test
    void aModelOfVersion1TracksAsItDidButHasNoLowDelay() throws URISyntaxException {
        String variant = "salience:model="
                + Path.of(getClass().getResource("version-1.bin").toURI());
        Estimator old = Estimator.of(variant);
        assertThat(old.settingsAt(8000, Settings.DEFAULT)).isEqualTo(Settings.DEFAULT.withRange(50, 1100));
        assertThat(Tones.worst(Tones.errorsCents(old.track(GLIDE), 0.05, 0.15, t -> 120 + 200 * t)))
                .isLessThan(5);
        assertThatThrownBy(() -> Estimator.of(variant + ",delay=25").track(GLIDE))
                .hasMessageContainingAll("version-1.bin", "no low delay");
    }

    @Test
    void theBuiltInModelKnowsWhoItHeard() {
        assertThat(List.of("amy_1_01", "x/bdl_a0001", "violin", "heycat_1_01", "rl002", "bassoon_00", "take"))
                .filteredOn(SalienceModel.of("").header()::namesSpeakerOf)
                .containsExactly("amy_1_01", "x/bdl_a0001", "violin");
    }

    @ParameterizedTest
    @CsvSource({
        "position lowness, lowness position, other features",
        "stem.weight, stem.weighs, no tensor network.stem.weight"
    })
    void aModelOfAnotherDesignIsRefused(String text, String changed, String cause) {
        byte[] other = new String(bytes, ISO_8859_1).replace(text, changed).getBytes(ISO_8859_1);
        ByteBuffer.wrap(other).putInt(other.length - 4, ModelFiles.checksum(other, other.length - 4));
        assertThatThrownBy(() -> track("other.bin", other)).hasMessageContainingAll("other.bin", cause);
    }

    @Test
    void aLaterVersionIsRefusedByName() {
        bytes[14] = 3;
        assertThatThrownBy(() -> track("later.bin", bytes)).hasMessageContainingAll("later.bin", "version 3");
    }

    @Test
    void anyDamageIsAnInputError() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int at = random.nextInt(trial % 4 < 2 ? 30 : bytes.length);
            byte[] damaged = Arrays.copyOf(bytes, trial % 2 == 0 ? at : bytes.length);
            if (at < damaged.length) {
                damaged[at] ^= (byte) (1 + random.nextInt(255));
            }
            assertThatThrownBy(() -> track("damaged.bin", damaged))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged.bin");
        }
    }
}
