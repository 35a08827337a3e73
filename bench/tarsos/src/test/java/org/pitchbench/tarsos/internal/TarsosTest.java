package org.pitchbench.tarsos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

class TarsosTest {
    private static final int RATE_HZ = 22_050;

    @ParameterizedTest
    @CsvSource({"tarsos-yin,-44,true", "tarsos-yin,-42,false", "tarsos-mpm,-44,true", "tarsos-mpm,-42,false"})
    void aToneUnderTheSilenceLevelIsUnvoiced(String name, int silenceDb, boolean voiced) {
        float[] atMinus43Db = new float[RATE_HZ / 5];
        for (int i = 0; i < atMinus43Db.length; i++) {
            atMinus43Db[i] = (float) (0.01 * Math.sin(2 * Math.PI * 220 * i / RATE_HZ));
        }

        assertThat(Estimator.of(name + ":silence=" + silenceDb)
                        .track(Audio.of(atMinus43Db, RATE_HZ))
                        .isVoiced(10))
                .isEqualTo(voiced);
    }

    @ParameterizedTest
    @CsvSource({"tarsos-yin,10", "tarsos-mpm,10", "tarsos-yin,130", "tarsos-mpm,130"})
    void followsAGlideOnTimeWhateverTheBlocks(String name, double hopMs) {
        float[] glide = new float[RATE_HZ];
        for (int i = 0; i < glide.length; i++) {
            double seconds = i / (double) RATE_HZ;
            glide[i] = (float) Math.sin(2 * Math.PI * (180 * seconds + 50 * seconds * seconds));
        }
        Settings settings = Settings.DEFAULT.withHopMs(hopMs);
        Track track = Estimator.of(name).track(Audio.of(glide, RATE_HZ), settings);
        for (Row row : track) {
            if (row.timeSeconds() > 0.05 && row.timeSeconds() < 0.95) {
                // The glide moves 0.5 Hz in 5 ms.
                assertThat(row.f0Hz()).isCloseTo(180 + 100 * row.timeSeconds(), within(0.5));
            }
        }

        List<String> streamed = new ArrayList<>();
        try (PitchStream stream = Estimator.of(name).stream(RATE_HZ, settings, row -> streamed.add(row.toString()))) {
            for (int at = 0; at < glide.length; at += 147) {
                stream.push(glide, at, 147);
            }
        }
        assertThat(track).map(Row::toString).isEqualTo(streamed);
    }
}
